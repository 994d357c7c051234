import type { State } from '../messages.js';

interface Example extends State {
  readonly title: string;
}

/** Keeps the backslashes, and drops the line break after the opening quote. */
const text = (strings: TemplateStringsArray): string => strings.raw[0].slice(1);

const example = (title: string, details: Pick<State, 'template' | 'data'> & Partial<State>): Example => ({
  title,
  edition: 'modern',
  format: 'html',
  ...details,
});

export const EXAMPLES = [
  example('An invoice', {
    template: text`
\def money sum {\sum | format currency: "EUR"}
\set total 0
<h1>Invoice for \customer.name</h1>
<table>
  \for line in lines | sort on: name {
    \set cost line.price | * line.count
    \set total total | + cost
    <tr><td>\line.count × \line.name<td>\money cost
  } \else {
    <tr><td>Nothing yet
  }
  <tr><th>Total<th>\money total
</table>
\if total > 50 and not customer.isNew {
  <p>Shipping is on us. <a href="/track?to=\customer.name">Track it</a></p>
}
<style>
  body { font: 16px/1.5 system-ui; margin: 2rem; color: #23262f }
  table { width: 100%; border-collapse: collapse }
  td, th { padding: .6rem 0; border-top: 1px solid #ddd }
  th { text-align: left }
  td + td, th + th { text-align: right }
  p { padding: .6rem 1rem; background: #e7f6ec }
</style>
`,
    data: text`
{
  "customer": { "name": "Ada & Co.", "isNew": false },
  "lines": [
    { "name": "Sencha", "price": 8.10, "count": 3 },
    { "name": "Cast-iron teapot", "price": 42.00, "count": 1 },
    { "name": "Assam", "price": 6.35, "count": 2 }
  ]
}
`,
  }),
  example('Escaping by place', {
    template: text`
\# Point at a value to see how it is escaped there, and open the Text tab. \#
<p title="\comment">\comment</p>
<p><a href="/search?q=\query">Search</a> or <a href="\website">visit</a></p>
<label><input type="checkbox" checked="\agreed"> Agreed</label>
<script>const comment = \comment;</script>
`,
    data: text`
{
  "comment": "<b>\"Bold\"</b> & </script>",
  "query": "green tea & biscuits",
  "website": "javascript:void 0",
  "agreed": true
}
`,
  }),
  example('A layout with macros', {
    template: text`
\# A link that looks like a button. \#
\def button label href: "#" kind: "plain" {
<a class="button \kind" href="\href">\label</a>
}
\def page title footer: "" body {
<!doctype html>
<title>\title</title>
<style>
  body { font: 16px/1.5 system-ui; margin: 2rem }
  .button { padding: .4rem .9rem; border: 1px solid; border-radius: 6px }
  .primary { background: #4f46e5; color: white }
</style>
<h1>\title</h1>
\body
<footer>\footer</footer>
}
\page post.title footer: {<p><small>\post.published | date "MMMM d, y"</small></p>} {
  \post.text | markdown
  \button "Subscribe" kind: "primary"
  \button "Later"
}
`,
    data: text`
{
  "post": {
    "title": "Brewing sencha",
    "published": "2030-04-02T09:00:00Z",
    "text": "Use water at **70 °C**, and wait *one* minute."
  }
}
`,
  }),
  example('A configuration file', {
    format: 'yaml',
    template: text`
services:
\for service in services {
  \service.name:
    image: \service.image
    replicas: \service.replicas | default 1
    \if service.motto {
    motto: \service.motto
    }
}
`,
    data: text`
{
  "services": [
    { "name": "web", "image": "shop:1.10", "replicas": 3, "motto": "tea: #1" },
    { "name": "queue", "image": "queue:2", "motto": "no" }
  ]
}
`,
  }),
  example('Slips and their fixes', {
    template: text`
\set greeting = "Hello"
\for person of people {
  \if person.role === "admin" {
  <p>\greeting, \person.name | upcase!</p>
  }
}
`,
    data: text`
{ "people": [{ "name": "Ada", "role": "admin" }] }
`,
  }),
  example('The classic edition', {
    edition: 'classic',
    format: 'txt',
    template: text`
\def greet who {Dear \who,}\greet {\name}
\for \in item items {\forloop.index. \item\n}
0.1 + 0.2 = \+ 0.1 0.2
`,
    data: text`
{ "name": "Ada", "items": ["Sencha", "Assam"] }
`,
  }),
];
