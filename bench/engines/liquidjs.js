// LiquidJS: parsed once, cached partials, renderSync. It interprets; there is no compiled form.
import { Liquid } from 'liquidjs';
import { compileWorkloads } from '../workloads/index.js';
import { ABOUT, ACTIONS, ARTICLE, FOOTER_LINKS, HEAD, tight } from '../workloads/markup.js';

const sources = {
  card: tight`
    <div class="card"><img src="{{avatar}}" alt="{{name}}"/><h2>{{name}}</h2>
    <p class="role">{{role}}</p><p>{{bio}}</p><a href="{{url}}">{{followers}} followers</a></div>`,
  catalog: tight`
    <section class="catalog"><h1>{{title}}</h1><ul>
    {% for p in products %}
      <li class="product" data-id="{{p.id}}"><a href="{{p.url}}" title="{{p.name}}">{{p.name}}</a><p>{{p.description}}</p>
      {% if p.inStock %}<span class="price">{{p.price}}</span>{% else %}<span class="sold-out">Sold out</span>{% endif %}
      <ul class="tags">{% for tag in p.tags %}<li>{{tag}}</li>{% endfor %}</ul></li>
    {% endfor %}</ul></section>`,
  table: tight`
    <table><tbody>{% for r in rows %}
      <tr><td>{{r.id}}</td><td>{{r.name}}</td><td>{{r.email}}</td><td>{{r.city}}</td>
      <td>{{r.team}}</td><td>{{r.age}}</td><td>{{r.orders}}</td><td>{{r.points}}</td></tr>
    {% endfor %}</tbody></table>`,
  header: tight`
    <header><nav>{% for link in nav %}<a href="{{link.url}}">{{link.label}}</a>{% endfor %}</nav><p>Signed in as {{user}}</p></header>`,
  sidebar: `<aside>${ABOUT}<ul>{% for link in related %}<li><a href="{{link.url}}">{{link.label}}</a></li>{% endfor %}</ul></aside>`,
  footer: `<footer>${FOOTER_LINKS}<p>Copyright {{year}}</p></footer>`,
  comment: tight`
    <li class="comment" id="c{{c.id}}"><div class="comment-head"><b>{{c.author}}</b><span>{{c.votes}} votes</span></div>
    <p>{{c.body}}</p>${ACTIONS}
    {% if c.replies.size > 0 %}<ul class="replies">{% for reply in c.replies %}{% render 'comment', c: reply %}{% endfor %}</ul>{% endif %}</li>`,
  layout: tight`
    <!DOCTYPE html><html lang="en"><head>${HEAD}<title>{{title}}</title></head><body>{% render 'header', nav: nav, user: user %}
    <main>{% block %}{% endblock %}</main>{% render 'sidebar', related: related %}{% render 'footer', year: year %}</body></html>`,
  site: tight`
    {% layout 'layout' %}<h1>{{title}}</h1>${ARTICLE}
    <ul class="comments">{% for c in comments %}{% render 'comment', c: c %}{% endfor %}</ul>`,
  invoice: tight`
    {% assign total = 0 %}<h1>Invoice {{number}}</h1><p>{{customer | upcase}}</p><table><tbody>
    {% for line in lines %}{% assign amount = line.price | times: line.qty %}{% assign total = total | plus: amount %}
      <tr><td>{{line.sku | upcase}}</td><td>{{line.description}}</td><td>{{line.tags | join: ', '}}</td><td>{{line.qty}}</td>
      <td>{{line.price | money}}</td><td>{{amount | money}}</td><td>{{total | money}}</td></tr>
    {% endfor %}</tbody></table><p class="total">Total {{total | money}}</p>`,
};

const liquid = new Liquid({ cache: true, outputEscape: 'escape', templates: sources, relativeReference: false });
liquid.registerFilter('money', (amount) => amount.toFixed(2));

function compile(source) {
  const template = liquid.parse(source);
  return (data) => liquid.renderSync(template, data);
}

export const renderers = compileWorkloads(compile, sources);
