// Eta: cached templates, no `with`. The recursive part is a function in the template,
// which is faster than include().
import { Eta } from 'eta';
import { javaScriptValues } from '../workloads/crowd.js';
import { compileWorkloads } from '../workloads/index.js';
import { ABOUT, ACTIONS, ARTICLE, FOOTER_LINKS, HEAD, tight } from '../workloads/markup.js';
import './helpers.js';

const sources = {
  card: tight`
    <div class="card"><img src="<%= it.avatar %>" alt="<%= it.name %>"/><h2><%= it.name %></h2>
    <p class="role"><%= it.role %></p><p><%= it.bio %></p><a href="<%= it.url %>"><%= it.followers %> followers</a></div>`,
  catalog: tight`
    <section class="catalog"><h1><%= it.title %></h1><ul>
    <% for (const p of it.products) { %>
      <li class="product" data-id="<%= p.id %>"><a href="<%= p.url %>" title="<%= p.name %>"><%= p.name %></a><p><%= p.description %></p>
      <% if (p.inStock) { %><span class="price"><%= p.price %></span><% } else { %><span class="sold-out">Sold out</span><% } %>
      <ul class="tags"><% for (const tag of p.tags) { %><li><%= tag %></li><% } %></ul></li>
    <% } %></ul></section>`,
  table: tight`
    <table><tbody><% for (const r of it.rows) { %>
      <tr><td><%= r.id %></td><td><%= r.name %></td><td><%= r.email %></td><td><%= r.city %></td>
      <td><%= r.team %></td><td><%= r.age %></td><td><%= r.orders %></td><td><%= r.points %></td></tr>
    <% } %></tbody></table>`,
  header: tight`
    <header><nav><% for (const link of it.nav) { %><a href="<%= link.url %>"><%= link.label %></a><% } %></nav>
    <p>Signed in as <%= it.user %></p></header>`,
  sidebar: tight`
    <aside>${ABOUT}<ul><% for (const link of it.related) { %><li><a href="<%= link.url %>"><%= link.label %></a></li><% } %></ul></aside>`,
  footer: `<footer>${FOOTER_LINKS}<p>Copyright <%= it.year %></p></footer>`,
  layout: tight`
    <!DOCTYPE html><html lang="en"><head>${HEAD}<title><%= it.title %></title></head><body>
    <%~ include('@header') %><main><%~ it.body %></main><%~ include('@sidebar') %><%~ include('@footer') %></body></html>`,
  site: tight`
    <% layout('@layout') %>
    <% function comment(c) { %>
      <li class="comment" id="c<%= c.id %>"><div class="comment-head"><b><%= c.author %></b><span><%= c.votes %> votes</span></div>
      <p><%= c.body %></p>${ACTIONS}
      <% if (c.replies.length) { %><ul class="replies"><% for (const reply of c.replies) comment(reply) %></ul><% } %></li>
    <% } %>
    <h1><%= it.title %></h1>${ARTICLE}<ul class="comments"><% for (const c of it.comments) comment(c) %></ul>`,
  invoice: tight`
    <% let total = 0 %><h1>Invoice <%= it.number %></h1><p><%= it.customer.toUpperCase() %></p><table><tbody>
    <% for (const line of it.lines) { const amount = line.price * line.qty; total += amount %>
      <tr><td><%= line.sku.toUpperCase() %></td><td><%= line.description %></td><td><%= line.tags.join(', ') %></td><td><%= line.qty %></td>
      <td><%= line.price.toFixed(2) %></td><td><%= amount.toFixed(2) %></td><td><%= total.toFixed(2) %></td></tr>
    <% } %></tbody></table><p class="total">Total <%= total.toFixed(2) %></p>`,
};

const eta = new Eta({ cache: true, debug: false, autoEscape: true, autoTrim: false, useWith: false });
const options = { async: false };

export function compile(source) {
  const template = eta.compile(source);
  return (data) => template.call(eta, data, options);
}

for (const name of ['header', 'sidebar', 'footer', 'layout']) eta.loadTemplate(`@${name}`, sources[name]);

export const dialect = {
  ...javaScriptValues((expression) => `<%= ${expression} %>`),
  raw: (expression) => `<%~ ${expression} %>`,
  page: (names, body) => `<% const { ${names.join(', ')} } = it %>${body}`,
  bind: (name, expression) => `<% const ${name} = ${expression} %>`,
  loop: (list, body, item = 'row') => `<% for (const ${item} of ${list}) { %>${body}<% } %>`,
  when: (test, body) => `<% if (${test}) { %>${body}<% } %>`,
  macro: (name, parameters, body) => `<% function ${name}(${parameters}) { %>${body}<% } %>`,
  call: (name, values) => `<% ${name}(${Object.values(values)}) %>`,
};

export const renderers = compileWorkloads(compile, sources, dialect);
