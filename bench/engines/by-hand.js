// The best hand-written renderer we found that returns a string.
// Static text is merged across if/else edges, because each piece costs about the same, whatever its length.
import * as shared from '../workloads/markup.js';
import { attr, money, text } from './hand-written/strings.js';

/** Makes a joined constant one flat string, and one-byte if it can be, like a literal in compiled code. */
const literal = (s) => JSON.parse(JSON.stringify(s));

const PAGE_START = literal(`<!DOCTYPE html><html lang="en"><head>${shared.HEAD}<title>`);
const AFTER_HEADING = literal(`</h1>${shared.ARTICLE}<ul class="comments">`);
const SIDEBAR_START = literal(`<aside>${shared.ABOUT}<ul>`);
const FOOTER_START = literal(`<footer>${shared.FOOTER_LINKS}<p>Copyright `);
const LEAF_END = literal(`</p>${shared.ACTIONS}</li>`);
const REPLIES_START = literal(`</p>${shared.ACTIONS}<ul class="replies">`);

const card = (d) =>
  '<div class="card"><img src="' +
  attr(d.avatar) +
  '" alt="' +
  attr(d.name) +
  '"/><h2>' +
  text(d.name) +
  '</h2><p class="role">' +
  text(d.role) +
  '</p><p>' +
  text(d.bio) +
  '</p><a href="' +
  attr(d.url) +
  '">' +
  text(d.followers) +
  ' followers</a></div>';

function catalog({ title, products }) {
  let out = '<section class="catalog"><h1>' + text(title) + '</h1><ul>';
  for (let i = 0; i < products.length; i++) {
    const p = products[i];
    out =
      out +
      '<li class="product" data-id="' +
      attr(p.id) +
      '"><a href="' +
      attr(p.url) +
      '" title="' +
      attr(p.name) +
      '">' +
      text(p.name) +
      '</a><p>' +
      text(p.description);
    if (p.inStock) out = out + '</p><span class="price">' + text(p.price) + '</span><ul class="tags">';
    else out += '</p><span class="sold-out">Sold out</span><ul class="tags">';
    const { tags } = p;
    for (let j = 0; j < tags.length; j++) out = out + (j ? '</li><li>' : '<li>') + text(tags[j]);
    out += tags.length ? '</li></ul></li>' : '</ul></li>';
  }
  return out + '</ul></section>';
}

function table({ rows }) {
  let out = '<table><tbody>';
  for (let i = 0; i < rows.length; i++) {
    const r = rows[i];
    out =
      out +
      (i ? '</td></tr><tr><td>' : '<tr><td>') +
      text(r.id) +
      '</td><td>' +
      text(r.name) +
      '</td><td>' +
      text(r.email) +
      '</td><td>' +
      text(r.city) +
      '</td><td>' +
      text(r.team) +
      '</td><td>' +
      text(r.age) +
      '</td><td>' +
      text(r.orders) +
      '</td><td>' +
      text(r.points);
  }
  return out + (rows.length ? '</td></tr></tbody></table>' : '</tbody></table>');
}

function header({ nav, user }) {
  let out = '<header><nav>';
  for (const link of nav) out = out + '<a href="' + attr(link.url) + '">' + text(link.label) + '</a>';
  return out + '</nav><p>Signed in as ' + text(user) + '</p></header>';
}

function sidebar({ related }) {
  let out = SIDEBAR_START;
  for (const link of related) out = out + '<li><a href="' + attr(link.url) + '">' + text(link.label) + '</a></li>';
  return out + '</ul></aside>';
}

const footer = ({ year }) => FOOTER_START + text(year) + '</p></footer>';

function appendComments(out, comments) {
  for (let i = 0; i < comments.length; i++) {
    const c = comments[i];
    out =
      out +
      '<li class="comment" id="c' +
      attr(c.id) +
      '"><div class="comment-head"><b>' +
      text(c.author) +
      '</b><span>' +
      text(c.votes) +
      ' votes</span></div><p>' +
      text(c.body);
    out = c.replies.length ? appendComments(out + REPLIES_START, c.replies) + '</ul></li>' : out + LEAF_END;
  }
  return out;
}

function site(d) {
  const out =
    PAGE_START + text(d.title) + '</title></head><body>' + header(d) + '<main><h1>' + text(d.title) + AFTER_HEADING;
  return appendComments(out, d.comments) + '</ul></main>' + sidebar(d) + footer(d) + '</body></html>';
}

function invoice({ number, customer, lines }) {
  let total = 0;
  let out = '<h1>Invoice ' + text(number) + '</h1><p>' + text(customer.toUpperCase()) + '</p><table><tbody>';
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    const amount = line.price * line.qty;
    total += amount;
    out = out + '<tr><td>' + text(line.sku.toUpperCase()) + '</td><td>' + text(line.description) + '</td><td>';
    for (let j = 0; j < line.tags.length; j++) out = (j ? out + ', ' : out) + text(line.tags[j]);
    out =
      out +
      '</td><td>' +
      text(line.qty) +
      '</td><td>' +
      money(line.price) +
      '</td><td>' +
      money(amount) +
      '</td><td>' +
      money(total) +
      '</td></tr>';
  }
  return out + '</tbody></table><p class="total">Total ' + money(total) + '</p>';
}

export const renderers = { card, catalog, table, site, invoice };
