// The best hand-written renderer we found that returns UTF-8 bytes.
// Static text is fastest as constants stored eight bytes at a time, which nobody can read, so the
// `put` macro spells those out. The result is in .generated/bench/by-hand-bytes.js after any run.
import { importGenerated } from '../support/generated.js';
import { ABOUT, ACTIONS, ARTICLE, FOOTER_LINKS, HEAD } from '../workloads/markup.js';

const LONGEST_INLINE = 320;
const chunks = [];

/** Code that writes static ASCII text. It may write 7 bytes too many, which the next write covers. */
function putStatic(markup) {
  if (!markup) return '';
  let code = '';
  if (markup.length > LONGEST_INLINE) {
    code = `bytes.set(CHUNK_${chunks.length}, p); `;
    chunks.push(`const CHUNK_${chunks.length} = new TextEncoder().encode(${JSON.stringify(markup)});`);
  } else {
    const padded = Buffer.from(markup + ' '.repeat(7));
    for (let i = 0; i < markup.length; i += 8) code += `view.setFloat64(p + ${i}, ${padded.readDoubleLE(i)}, true); `;
  }
  return `${code}p += ${markup.length};`;
}

/** Code that writes markup in which {writer expression} marks a value. */
const put = (markup) =>
  markup
    .split(/\{(.*?)\}/)
    .map((part, i) => (i % 2 ? `p = ${part.replace(' ', '(p, ')});` : putStatic(part)))
    .join('\n');

const functions = `
export function card(d) {
  let p = start();
  ${put(
    '<div class="card"><img src="{attr d.avatar}" alt="{attr d.name}"/><h2>{text d.name}</h2><p class="role">{text d.role}</p>' +
      '<p>{text d.bio}</p><a href="{attr d.url}">{text d.followers} followers</a></div>',
  )}
  return finish(p);
}

export function catalog({ title, products }) {
  let p = start();
  ${put('<section class="catalog"><h1>{text title}</h1><ul>')}
  for (let i = 0; i < products.length; i++) {
    const x = products[i];
    ${put('<li class="product" data-id="{attr x.id}"><a href="{attr x.url}" title="{attr x.name}">{text x.name}</a><p>{text x.description}')}
    if (x.inStock) { ${put('</p><span class="price">{text x.price}</span><ul class="tags">')} }
    else { ${put('</p><span class="sold-out">Sold out</span><ul class="tags">')} }
    for (let j = 0; j < x.tags.length; j++) { ${put('<li>{text x.tags[j]}</li>')} }
    ${put('</ul></li>')}
  }
  ${put('</ul></section>')}
  return finish(p);
}

export function table({ rows }) {
  let p = start();
  ${put('<table><tbody>')}
  for (let i = 0; i < rows.length; i++) {
    const r = rows[i];
    ${put(
      '<tr><td>{text r.id}</td><td>{text r.name}</td><td>{text r.email}</td><td>{text r.city}</td>' +
        '<td>{text r.team}</td><td>{text r.age}</td><td>{text r.orders}</td><td>{text r.points}</td></tr>',
    )}
  }
  ${put('</tbody></table>')}
  return finish(p);
}

function header(p, { nav, user }) {
  ${put('<header><nav>')}
  for (const link of nav) { ${put('<a href="{attr link.url}">{text link.label}</a>')} }
  ${put('</nav><p>Signed in as {text user}</p></header>')}
  return p;
}

function sidebar(p, { related }) {
  ${put(`<aside>${ABOUT}<ul>`)}
  for (const link of related) { ${put('<li><a href="{attr link.url}">{text link.label}</a></li>')} }
  ${put('</ul></aside>')}
  return p;
}

function footer(p, { year }) {
  ${put(`<footer>${FOOTER_LINKS}<p>Copyright {text year}</p></footer>`)}
  return p;
}

function comments(p, list) {
  for (let i = 0; i < list.length; i++) {
    const c = list[i];
    ${put(
      '<li class="comment" id="c{attr c.id}"><div class="comment-head"><b>{text c.author}</b>' +
        '<span>{text c.votes} votes</span></div><p>{text c.body}',
    )}
    if (c.replies.length) { ${put(`</p>${ACTIONS}<ul class="replies">{comments c.replies}</ul></li>`)} }
    else { ${put(`</p>${ACTIONS}</li>`)} }
  }
  return p;
}

export function site(d) {
  let p = start();
  ${put(
    `<!DOCTYPE html><html lang="en"><head>${HEAD}<title>{text d.title}</title></head><body>{header d}<main><h1>{text d.title}</h1>` +
      `${ARTICLE}<ul class="comments">{comments d.comments}</ul></main>{sidebar d}{footer d}</body></html>`,
  )}
  return finish(p);
}

export function invoice({ number, customer, lines }) {
  let p = start();
  let total = 0;
  ${put('<h1>Invoice {text number}</h1><p>{upper customer}</p><table><tbody>')}
  for (let i = 0; i < lines.length; i++) {
    const line = lines[i];
    const amount = line.price * line.qty;
    total += amount;
    ${put('<tr><td>{upper line.sku}</td><td>{text line.description}</td><td>')}
    for (let j = 0; j < line.tags.length; j++) {
      if (j) { ${put(', ')} }
      ${put('{text line.tags[j]}')}
    }
    ${put('</td><td>{text line.qty}</td><td>{money line.price}</td><td>{money amount}</td><td>{money total}</td></tr>')}
  }
  ${put('</tbody></table><p class="total">Total {money total}</p>')}
  return finish(p);
}`;

const source = `import * as runtime from '${new URL('hand-written/bytes.js', import.meta.url)}';
const { attr, finish, money, start, text, upper, scratch: { bytes, view } } = runtime;
${chunks.join('\n')}
${functions}`;

export const renderers = await importGenerated('by-hand-bytes.js', source);
