// The workloads in Backslash, written as its users would: spread fields, `\in`, includes, a layout macro.
import { ABOUT, ACTIONS, ARTICLE, FOOTER_LINKS, HEAD, tight } from '../markup.js';

export const classic = {
  card: tight`
    <div class="card"><img src="\avatar" alt="\name"/><h2>\name</h2>
    <p class="role">\role</p><p>\bio</p><a href="\url">{\followers} followers</a></div>`,
  catalog: tight`
    <section class="catalog"><h1>\title</h1><ul>
    \for products {
      <li class="product" data-id="\id"><a href="\url" title="\name">\name</a><p>\description</p>
      \if inStock {<span class="price">\price</span>} \else {<span class="sold-out">Sold out</span>}
      <ul class="tags">\for \in tag tags {<li>\tag</li>}</ul></li>
    }</ul></section>`,
  table: tight`
    <table><tbody>\for \in r rows {
      <tr><td>\r.id</td><td>\r.name</td><td>\r.email</td><td>\r.city</td>
      <td>\r.team</td><td>\r.age</td><td>\r.orders</td><td>\r.points</td></tr>
    }</tbody></table>`,
  site: tight`
    \include "_layout"
    \def thread list {\for list {
      <li class="comment" id="c\id"><div class="comment-head"><b>\author</b><span>{\votes} votes</span></div>
      <p>\body</p>${ACTIONS}
      \if \nonEmpty \replies {<ul class="replies">\thread \replies</ul>}</li>
    }}
    \layout {<h1>\title</h1>${ARTICLE}<ul class="comments">\thread \comments</ul>}`,
  invoice: tight`
    \def money x {\round \x scale: 2}
    \set total 0<h1>Invoice \var "number"</h1><p>\customer | upcase</p><table><tbody>
    \for lines {\set amount \* \price \qty\set total \+ \total \amount
      <tr><td>\sku | upcase</td><td>\description</td><td>\tags | join ", "</td><td>\qty</td>
      <td>\money \price</td><td>\money \amount</td><td>\money \total</td></tr>
    }</tbody></table><p class="total">Total \money \total</p>`,
};

export const modern = {
  card: classic.card.replace('{\\followers}', '\\followers'),
  catalog: classic.catalog.replace('\\in tag tags', 'tag in tags'),
  table: classic.table.replace('\\in r rows', 'r in rows'),
  site: classic.site.replace('\\nonEmpty \\replies', 'replies').replace('"_layout"', '"_layout"\n'),
  invoice: tight`
    \def money x {\x | round scale: 2}{\set total 0}<h1>Invoice \number</h1><p>\customer | upcase</p><table><tbody>
    \for lines {{\set amount price | * qty}{\set total total | + amount}
      <tr><td>\sku | upcase</td><td>\description</td><td>\tags | join ", "</td><td>\qty</td>
      <td>\money price</td><td>\money amount</td><td>\money total</td></tr>
    }</tbody></table><p class="total">Total \money total</p>`,
};

/** These read the same in both editions. */
export const partials = {
  _layout: tight`
    \def layout main {<!DOCTYPE html><html lang="en"><head>${HEAD}<title>\title</title></head><body>
    \include "_header"<main>\main</main>\include "_sidebar"\include "_footer"</body></html>}`,
  _header: tight`
    <header><nav>\for nav {<a href="\url">\label</a>}</nav><p>Signed in as \user</p></header>`,
  _sidebar: tight`<aside>${ABOUT}<ul>\for related {<li><a href="\url">\label</a></li>}</ul></aside>`,
  _footer: tight`<footer>${FOOTER_LINKS}<p>Copyright \year</p></footer>`,
};
