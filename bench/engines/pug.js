// Pug: no debug code, `self` instead of `with`, mixins for the layout and partials.
import pug from 'pug';
import { javaScriptValues } from '../workloads/crowd.js';
import { compileWorkloads } from '../workloads/index.js';
import { ABOUT, ACTIONS, ARTICLE, FOOTER_LINKS, HEAD } from '../workloads/markup.js';

export const sources = {
  card: `
.card
  img(src=self.avatar alt=self.name)
  h2= self.name
  p.role= self.role
  p= self.bio
  a(href=self.url) #{self.followers} followers`,
  catalog: `
section.catalog
  h1= self.title
  ul
    each p in self.products
      li.product(data-id=p.id)
        a(href=p.url title=p.name)= p.name
        p= p.description
        if p.inStock
          span.price= p.price
        else
          span.sold-out Sold out
        ul.tags
          each tag in p.tags
            li= tag`,
  table: `
table
  tbody
    each r in self.rows
      tr
        td= r.id
        td= r.name
        td= r.email
        td= r.city
        td= r.team
        td= r.age
        td= r.orders
        td= r.points`,
  site: `
mixin header(nav, user)
  header
    nav
      each link in nav
        a(href=link.url)= link.label
    p Signed in as #{user}
mixin sidebar(related)
  aside
    | ${ABOUT}
    ul
      each link in related
        li: a(href=link.url)= link.label
mixin footer(year)
  footer
    | ${FOOTER_LINKS}
    p Copyright #{year}
mixin comment(c)
  li.comment(id='c' + c.id)
    .comment-head
      b= c.author
      span #{c.votes} votes
    p= c.body
    | ${ACTIONS}
    if c.replies.length
      ul.replies
        each reply in c.replies
          +comment(reply)
mixin layout(page)
  html(lang='en')
    head
      | ${HEAD}
      title= page.title
    body
      +header(page.nav, page.user)
      main
        block
      +sidebar(page.related)
      +footer(page.year)
doctype html
+layout(self)
  h1= self.title
  | ${ARTICLE}
  ul.comments
    each c in self.comments
      +comment(c)`,
  invoice: `
- var total = 0
h1 Invoice #{self.number}
p= self.customer.toUpperCase()
table
  tbody
    each line in self.lines
      - var amount = line.price * line.qty; total += amount
      tr
        td= line.sku.toUpperCase()
        td= line.description
        td= line.tags.join(', ')
        td= line.qty
        td= line.price.toFixed(2)
        td= amount.toFixed(2)
        td= total.toFixed(2)
p.total Total #{total.toFixed(2)}`,
};

const options = { compileDebug: false, self: true, doctype: 'html', inlineRuntimeFunctions: true };
export const compile = (source) => new Function(`${pug.compileClient(source, options)}; return template`)();

export const renderers = compileWorkloads(compile, sources);

const block = (head, body) => `\n- ${head} {\n| ${body}\n- }\n| `;

export const dialect = {
  ...javaScriptValues((expression) => `#{${expression}}`),
  // An empty line of text would write a space.
  page: (names, body) => `- var { ${names.join(', ')} } = self\n| ${body}`.replaceAll('\n| \n', '\n'),
  loop: (list, body) => block(`for (const row of ${list})`, body),
  when: (test, body) => block(`if (${test})`, body),
};
