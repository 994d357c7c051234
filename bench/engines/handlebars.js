// Handlebars: precompiled, with knownHelpersOnly and without @data tracking.
import Handlebars from 'handlebars';
import { compileWorkloads } from '../workloads/index.js';
import { ABOUT, ACTIONS, ARTICLE, FOOTER_LINKS, HEAD, tight } from '../workloads/markup.js';

export const sources = {
  card: tight`
    <div class="card"><img src="{{avatar}}" alt="{{name}}"/><h2>{{name}}</h2>
    <p class="role">{{role}}</p><p>{{bio}}</p><a href="{{url}}">{{followers}} followers</a></div>`,
  catalog: tight`
    <section class="catalog"><h1>{{title}}</h1><ul>
    {{#each products}}
      <li class="product" data-id="{{id}}"><a href="{{url}}" title="{{name}}">{{name}}</a><p>{{description}}</p>
      {{#if inStock}}<span class="price">{{price}}</span>{{else}}<span class="sold-out">Sold out</span>{{/if}}
      <ul class="tags">{{#each tags}}<li>{{this}}</li>{{/each}}</ul></li>
    {{/each}}</ul></section>`,
  table: tight`
    <table><tbody>{{#each rows}}
      <tr><td>{{id}}</td><td>{{name}}</td><td>{{email}}</td><td>{{city}}</td>
      <td>{{team}}</td><td>{{age}}</td><td>{{orders}}</td><td>{{points}}</td></tr>
    {{/each}}</tbody></table>`,
  header: `<header><nav>{{#each nav}}<a href="{{url}}">{{label}}</a>{{/each}}</nav><p>Signed in as {{user}}</p></header>`,
  sidebar: `<aside>${ABOUT}<ul>{{#each related}}<li><a href="{{url}}">{{label}}</a></li>{{/each}}</ul></aside>`,
  footer: `<footer>${FOOTER_LINKS}<p>Copyright {{year}}</p></footer>`,
  comment: tight`
    <li class="comment" id="c{{id}}"><div class="comment-head"><b>{{author}}</b><span>{{votes}} votes</span></div>
    <p>{{body}}</p>${ACTIONS}{{#if replies}}<ul class="replies">{{#each replies}}{{> comment}}{{/each}}</ul>{{/if}}</li>`,
  content: `<h1>{{title}}</h1>${ARTICLE}<ul class="comments">{{#each comments}}{{> comment}}{{/each}}</ul>`,
  site: tight`
    <!DOCTYPE html><html lang="en"><head>${HEAD}<title>{{title}}</title></head><body>
    {{> header}}<main>{{> content}}</main>{{> sidebar}}{{> footer}}</body></html>`,
  invoice: tight`
    <h1>Invoice {{number}}</h1><p>{{upper customer}}</p><table><tbody>
    {{#with (tally lines)}}{{#each lines}}
      <tr><td>{{upper sku}}</td><td>{{description}}</td><td>{{join tags}}</td><td>{{qty}}</td>
      <td>{{money price}}</td><td>{{money (times price qty)}}</td><td>{{money (add .. price qty)}}</td></tr>
    {{/each}}</tbody></table><p class="total">Total {{money total}}</p>{{/with}}`,
};

const helpers = {
  money: (amount) => amount.toFixed(2),
  upper: (text) => text.toUpperCase(),
  join: (items) => items.join(', '),
  times: (a, b) => a * b,
  tally: (lines) => ({ lines, total: 0 }),
  add: (tally, price, qty) => (tally.total += price * qty),
};
Handlebars.registerHelper(helpers);

const precompile = (source) =>
  Handlebars.precompile(source, {
    data: false,
    knownHelpersOnly: true,
    knownHelpers: Object.fromEntries(Object.keys(helpers).map((name) => [name, true])),
  });

export const compile = (source) => Handlebars.template(new Function(`return ${precompile(source)}`)());

for (const name of ['header', 'sidebar', 'footer', 'comment', 'content'])
  Handlebars.registerPartial(name, compile(sources[name]));

export const renderers = compileWorkloads(compile, sources);
