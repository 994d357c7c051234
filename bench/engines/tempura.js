// tempura: compile() with custom blocks as partials.
// In 0.4.1 nested #each loops share one variable, $$a, so the inner loop breaks the outer one.
// The outer loop sets it back with #var, the cheapest way round.
import * as tempura from 'tempura';
import { javaScriptValues } from '../workloads/crowd.js';
import { compileWorkloads } from '../workloads/index.js';
import { ABOUT, ACTIONS, ARTICLE, FOOTER_LINKS, HEAD, tight } from '../workloads/markup.js';
import './helpers.js';

const sources = {
  card: tight`
    {{#expect avatar, name, role, bio, url, followers}}
    <div class="card"><img src="{{avatar}}" alt="{{name}}"/><h2>{{name}}</h2>
    <p class="role">{{role}}</p><p>{{bio}}</p><a href="{{url}}">{{followers}} followers</a></div>`,
  catalog: tight`
    {{#expect title, products}}<section class="catalog"><h1>{{title}}</h1><ul>
    {{#each products as p, i}}
      <li class="product" data-id="{{p.id}}"><a href="{{p.url}}" title="{{p.name}}">{{p.name}}</a><p>{{p.description}}</p>
      {{#if p.inStock}}<span class="price">{{p.price}}</span>{{#else}}<span class="sold-out">Sold out</span>{{/if}}
      <ul class="tags">{{#each p.tags as tag, j}}<li>{{tag}}</li>{{/each}}{{#var $$a = products}}</ul></li>
    {{/each}}</ul></section>`,
  table: tight`
    {{#expect rows}}<table><tbody>{{#each rows as r}}
      <tr><td>{{r.id}}</td><td>{{r.name}}</td><td>{{r.email}}</td><td>{{r.city}}</td>
      <td>{{r.team}}</td><td>{{r.age}}</td><td>{{r.orders}}</td><td>{{r.points}}</td></tr>
    {{/each}}</tbody></table>`,
  header: tight`
    {{#expect nav, user}}<header><nav>{{#each nav as link}}<a href="{{link.url}}">{{link.label}}</a>{{/each}}</nav>
    <p>Signed in as {{user}}</p></header>`,
  sidebar: tight`
    {{#expect related}}<aside>${ABOUT}<ul>{{#each related as link}}<li><a href="{{link.url}}">{{link.label}}</a></li>{{/each}}</ul></aside>`,
  footer: `{{#expect year}}<footer>${FOOTER_LINKS}<p>Copyright {{year}}</p></footer>`,
  comment: tight`
    {{#expect c}}<li class="comment" id="c{{c.id}}"><div class="comment-head"><b>{{c.author}}</b><span>{{c.votes}} votes</span></div>
    <p>{{c.body}}</p>${ACTIONS}
    {{#if c.replies.length}}<ul class="replies">{{#each c.replies as reply}}{{#comment c=reply}}{{/each}}</ul>{{/if}}</li>`,
  content: tight`
    {{#expect title, comments}}<h1>{{title}}</h1>${ARTICLE}<ul class="comments">{{#each comments as c}}{{#comment c=c}}{{/each}}</ul>`,
  site: tight`
    {{#expect title, nav, user, comments, related, year}}
    <!DOCTYPE html><html lang="en"><head>${HEAD}<title>{{title}}</title></head><body>{{#header nav=nav user=user}}
    <main>{{#content title=title comments=comments}}</main>{{#sidebar related=related}}{{#footer year=year}}</body></html>`,
  invoice: tight`
    {{#expect number, customer, lines}}{{#var total = 0}}<h1>Invoice {{number}}</h1><p>{{customer.toUpperCase()}}</p><table><tbody>
    {{#each lines as line}}{{#var amount = line.price * line.qty}}{{#var total = total + amount}}
      <tr><td>{{line.sku.toUpperCase()}}</td><td>{{line.description}}</td><td>{{line.tags.join(', ')}}</td><td>{{line.qty}}</td>
      <td>{{line.price.toFixed(2)}}</td><td>{{amount.toFixed(2)}}</td><td>{{total.toFixed(2)}}</td></tr>
    {{/each}}</tbody></table><p class="total">Total {{total.toFixed(2)}}</p>`,
};

const blocks = { header: null, sidebar: null, footer: null, comment: null, content: null };
export const compile = (source) => tempura.compile(source, { blocks });
for (const name of Object.keys(blocks)) blocks[name] = compile(sources[name]);

export const dialect = {
  ...javaScriptValues((expression) => `{{${expression}}}`),
  raw: (expression) => `{{{${expression}}}}`,
  page: (names, body) => `{{#expect ${names.join(', ')}}}${body}`,
  bind: (name, expression) => `{{#var ${name} = ${expression}}}`,
  loop: (list, body, item = 'row') =>
    `{{#each ${list} as ${item}, ${item}At}}${body}${body.includes('{{#each') ? `{{#var $$a = ${list}}}` : ''}{{/each}}`,
  when: (test, body) => `{{#if ${test}}}${body}{{/if}}`,
  macro(name, parameters, body) {
    blocks[name] = compile(dialect.page(parameters, body));
    return '';
  },
  call: (name, values) =>
    `{{#${name} ${Object.entries(values)
      .map((entry) => entry.join('='))
      .join(' ')}}}`,
};

export const renderers = compileWorkloads(compile, sources, dialect);
