// art-template: native syntax with plain loops (faster than {{each}}), no debug code.
// Partials are precompiled and reached through `imports`, which is faster than include().
import art from 'art-template';
import { javaScriptValues } from '../workloads/crowd.js';
import { compileWorkloads } from '../workloads/index.js';
import { ABOUT, ACTIONS, ARTICLE, FOOTER_LINKS, HEAD, tight } from '../workloads/markup.js';
import { h } from './helpers.js';

const sources = {
  card: tight`
    <div class="card"><img src="<%= avatar %>" alt="<%= name %>"/><h2><%= name %></h2>
    <p class="role"><%= role %></p><p><%= bio %></p><a href="<%= url %>"><%= followers %> followers</a></div>`,
  catalog: tight`
    <section class="catalog"><h1><%= title %></h1><ul>
    <% for (var i = 0; i < products.length; i++) { var p = products[i] %>
      <li class="product" data-id="<%= p.id %>"><a href="<%= p.url %>" title="<%= p.name %>"><%= p.name %></a><p><%= p.description %></p>
      <% if (p.inStock) { %><span class="price"><%= p.price %></span><% } else { %><span class="sold-out">Sold out</span><% } %>
      <ul class="tags"><% for (var j = 0; j < p.tags.length; j++) { %><li><%= p.tags[j] %></li><% } %></ul></li>
    <% } %></ul></section>`,
  table: tight`
    <table><tbody><% for (var i = 0; i < rows.length; i++) { var r = rows[i] %>
      <tr><td><%= r.id %></td><td><%= r.name %></td><td><%= r.email %></td><td><%= r.city %></td>
      <td><%= r.team %></td><td><%= r.age %></td><td><%= r.orders %></td><td><%= r.points %></td></tr>
    <% } %></tbody></table>`,
  header: tight`
    <header><nav><% for (var i = 0; i < nav.length; i++) { %><a href="<%= nav[i].url %>"><%= nav[i].label %></a><% } %></nav>
    <p>Signed in as <%= user %></p></header>`,
  sidebar: tight`
    <aside>${ABOUT}<ul>
    <% for (var i = 0; i < related.length; i++) { %><li><a href="<%= related[i].url %>"><%= related[i].label %></a></li><% } %></ul></aside>`,
  footer: `<footer>${FOOTER_LINKS}<p>Copyright <%= year %></p></footer>`,
  comment: tight`
    <li class="comment" id="c<%= id %>"><div class="comment-head"><b><%= author %></b><span><%= votes %> votes</span></div>
    <p><%= body %></p>${ACTIONS}
    <% if (replies.length) { %>
      <ul class="replies"><% for (var i = 0; i < replies.length; i++) { %><%- parts.comment(replies[i]) %><% } %></ul>
    <% } %></li>`,
  content: tight`
    <h1><%= title %></h1>${ARTICLE}
    <ul class="comments"><% for (var i = 0; i < comments.length; i++) { %><%- parts.comment(comments[i]) %><% } %></ul>`,
  site: tight`
    <!DOCTYPE html><html lang="en"><head>${HEAD}<title><%= title %></title></head><body>
    <%- parts.header($data) %><main><%- parts.content($data) %></main><%- parts.sidebar($data) %><%- parts.footer($data) %></body></html>`,
  invoice: tight`
    <% var total = 0 %><h1>Invoice <%= number %></h1><p><%= customer.toUpperCase() %></p><table><tbody>
    <% for (var i = 0; i < lines.length; i++) { var line = lines[i], amount = line.price * line.qty; total += amount %>
      <tr><td><%= line.sku.toUpperCase() %></td><td><%= line.description %></td><td><%= line.tags.join(', ') %></td><td><%= line.qty %></td>
      <td><%= line.price.toFixed(2) %></td><td><%= amount.toFixed(2) %></td><td><%= total.toFixed(2) %></td></tr>
    <% } %></tbody></table><p class="total">Total <%= total.toFixed(2) %></p>`,
};

const parts = {};
Object.assign(art.defaults.imports, { parts, h, Math, Date, encodeURIComponent });

export const compile = (source) =>
  art.compile(source, { escape: true, debug: false, compileDebug: false, minimize: false });

for (const name of ['header', 'sidebar', 'footer', 'comment', 'content']) parts[name] = compile(sources[name]);

export const dialect = {
  ...javaScriptValues((expression) => `<%= ${expression} %>`),
  raw: (expression) => `<%- ${expression} %>`,
  page: (_names, body) => body,
  bind: (name, expression) => `<% var ${name} = ${expression} %>`,
  loop: (list, body, item = 'row') =>
    `<% for (var ${item}At = 0; ${item}At < ${list}.length; ${item}At++) { var ${item} = ${list}[${item}At] %>${body}<% } %>`,
  when: (test, body) => `<% if (${test}) { %>${body}<% } %>`,
  macro(name, _parameters, body) {
    parts[name] = compile(body);
    return '';
  },
  call: (name, values) => `<%- parts.${name}({ ${Object.entries(values).map((entry) => entry.join(': '))} }) %>`,
};

export const renderers = compileWorkloads(compile, sources, dialect);
