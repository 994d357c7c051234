const { raw } = String;

/**
 * By code, then by format: templates that draw that one warning. A pair also has the template as its edits leave it;
 * the others must have no edits.
 */
export const SLIPS = {
  'space-dropped': {
    html: [
      [raw`Hi \name is here`, raw`Hi {\name} is here`],
      [raw`<p>\given \family</p>`, raw`<p>{\given} \family</p>`],
      [raw`<p>\a | upcase \b</p>`, raw`<p>{\a | upcase} \b</p>`],
      [raw`<p>\* 2 \a \b</p>`, raw`<p>{\* 2 \a} \b</p>`],
      [raw`<p>\a {\b}</p>`, raw`<p>{\a} {\b}</p>`],
      ['<p>\\street\n\\city</p>', '<p>{\\street}\n\\city</p>'],
      [raw`<p class="\a \if b {on}">x</p>`, raw`<p class="{\a} \if b {on}">x</p>`],
      [raw`<p class="\if b {\a }on">x</p>`, raw`<p class="\if b {{\a} }on">x</p>`],
      [raw`<p>\name <b>x</b></p>`, raw`<p>{\name} <b>x</b></p>`],
      [raw`<p>\name (admin)</p>`, raw`<p>{\name} (admin)</p>`],
      [raw`<title>\a - Shop</title>`, raw`<title>{\a} - Shop</title>`],
      [raw`<p>\a &middot; x</p>`, raw`<p>{\a} &middot; x</p>`],
      [raw`<p>\for \in x xs {\x }</p>`, raw`<p>\for \in x xs {{\x} }</p>`],
      [raw`\def b x {<b>\x</b>}<p>\a \b 1</p>`, raw`\def b x {<b>\x</b>}<p>{\a} \b 1</p>`],
      [raw`\def b x {<b>\x</b>}<p>\b \a too</p>`, raw`\def b x {<b>\x</b>}<p>{\b \a} too</p>`],
      [raw`\def never {\a \b}`, raw`\def never {{\a} \b}`],
      [raw`\def m a k: 1 {\a}\v | m too`, raw`\def m a k: 1 {\a}{\v | m} too`],
      [raw`\set s {\a \b}`, raw`\set s {{\a} \b}`],
      [raw`<p>\<<<a\>>> b</p>`, raw`<p>\<<<a \>>>b</p>`],
      ['<pre>\\a\n.b</pre>', '<pre>{\\a}\n.b</pre>'],
      [raw`<p>\a <my-tag>x</my-tag></p>`, raw`<p>{\a} <my-tag>x</my-tag></p>`],
      [raw`<b>\a </b>x`, raw`<b>{\a} </b>x`],
      [raw`<textarea>a\n  b</textarea>`, raw`<textarea>a{\n}  b</textarea>`],
      raw`<p style="margin: \a \b">x</p>`,
      raw`<p style="width: \w px">x</p>`,
    ],
    yaml: [
      ['- \\a\n- x\n', '- {\\a}\n- x\n'],
      ['a: \\a\n  b: 1', 'a: {\\a}\n  b: 1'],
      ['\\for xs {- \\name\n}', '\\for xs {- {\\name}\n}'],
      [raw`a:\n b: 1`, raw`a:{\n} b: 1`],
      [raw`a:\n  b: 1`, raw`a:{\n}  b: 1`],
      ['a: \\lbrace\\rbrace\nb: 1', 'a: \\lbrace{\\rbrace}\nb: 1'],
    ],
    sh: [raw`cp \from /tmp`],
    js: [['let a = \\a\nlet b', 'let a = {\\a}\nlet b']],
  },
  'braces-dropped': {
    html: [
      ['<style>p { margin: 0 }\na { top: 0 } </style>', '<style>p \\<<<{ margin: 0 }\na { top: 0 } \\>>></style>'],
      [raw`<style>p { top: \a; }</style>`, raw`<style>p {\lbrace} top: \a; {\rbrace}</style>`],
      ['<p x-data="{ open: false }"></p>', raw`<p x-data="\<<<{ open: false }\>>>"></p>`],
      ['<input pattern="[0-9]{5}">', raw`<input pattern="[0-9]\<<<{5}\>>>">`],
      ['<p>Hi {{ name }}!</p>', raw`<p>Hi \<<<{{ name }}\>>>!</p>`],
      [raw`<p>{{\a}}</p>`, raw`<p>{\lbrace}{\lbrace}\a{\rbrace}{\rbrace}</p>`],
      raw`<code>{ id: \id }</code>`,
      '<p>Dear {name},</p>',
      raw`<code>{"id": \id}</code>`,
    ],
    conf: [
      ['s {\n  listen \\port;\n}\n', 's {\\lbrace}\n  listen \\port;\n{\\rbrace}\n'],
      ['s {\\if a {b;}\n}', 's {\\lbrace}\\if a {b;}\n{\\rbrace}'],
    ],
    yaml: [['limits: {}\n', 'limits: \\<<<{}\n\\>>>'], raw`a: {\key: 1}`],
    sh: [['cd $' + '{HOME}', 'cd $\\<<<{HOME}\\>>>']],
    tex: [[raw`\\section{\title}`, raw`\\section{\lbrace}\title{\rbrace}`]],
    css: [['a { b }', raw`a \<<<{ b }\>>>`]],
  },
  'infix-form': {
    html: [
      [raw`\if role == "admin" {A}`, raw`\if \= \role "admin" {A}`],
      [raw`\if \a.b != c {A}`, raw`\if \/= \a.b \c {A}`],
      [raw`\if count > 1 {s}`, raw`\if \> \count 1 {s}`],
      [raw`\unless size <= 1 {s}`, raw`\unless \<= \var size 1 {s}`],
      [raw`\if a {A} \elsif b && c {B}`, raw`\if a {A} \elsif \and \b \c {B}`],
      [raw`\if not done {A}`, raw`\if \not done {A}`],
      [raw`\if a == "x" A`, raw`\if \= \a "x" A`],
      [raw`\if a == "{x}" {A}`, raw`\if \= \a "{x}" {A}`],
      raw`\if \count>0 {A}`,
      raw`\if a {A} \elif b {B}`,
      raw`\if a A\endif`,
      raw`\for x xs {\x}`,
      raw`\if a and b or c {A}`,
      raw`\if \size \xs > 0 {A}`,
      raw`\if a =="x" {A}`,
      [raw`\for p in ps {<li>x</li>}`, raw`\for \in p ps {<li>x</li>}`],
      [raw`\for ps as p {x}`, raw`\for \in p ps {x}`],
      [raw`\for \in p in ps {x}`, raw`\for \in p ps {x}`],
      [raw`\if a {A} else {B}`, raw`\if a {A} \else {B}`],
      raw`\if a {A} else if b {B}`,
      [raw`\set a = 5`, raw`\set a 5`],
      raw`\set total \price * \count`,
    ],
  },
  'misplaced-pipe': {
    html: [
      [raw`\set who \name | default "friend"`, raw`\set who {\name | default "friend"}`],
      raw`\set who \name | trim | upcase`,
      ['\\set a \\b | trim\n\\a', '\\set a {\\b | trim}\n\\a'],
      [raw`\for \in x xs | reverse {\x}`, raw`\for \in x {\xs | reverse} {\x}`],
      [raw`\if \xs | nonEmpty {A}`, raw`\if {\xs | nonEmpty} {A}`],
    ],
  },
  'constant-test': {
    html: [
      [raw`\if \isEmpty items {None}`, raw`\if \isEmpty \items {None}`],
      [raw`\if \and a \/= user.role "guest" {A}`, raw`\if \and a \/= \user.role "guest" {A}`],
      raw`\if "role" {A}`,
      raw`\if {role == 1} {A}`,
      raw`\if \= "role" "admin" {A}`,
      raw`\if \= role admin {A}`,
      raw`\if \size \items {A}`,
      raw`\unless {\xs | filter on} {A}`,
      raw`\if {\a == 1} {A}`,
    ],
  },
  'bare-word': {
    html: [
      raw`\upcase name`,
      raw`\set a user.name`,
      raw`\if \> count \limit {A}`,
      raw`\if \= role \wanted {\role}`,
      raw`\take 20 title`,
      raw`\def card p {\p}\for \in item items {\card item}`,
      raw`\def card p {\p}\card user.name{}, \user.id`,
      raw`\for \in key keys {\. row key}`,
      raw`\set a 1\set b a`,
      raw`\match role \case admin {A}`,
    ],
  },
  'else-always-runs': {
    html: [raw`\for xs {x} \else {None}`, raw`\for xs {\for ys {\if a \break}} \else {None}`],
  },
  'output-dropped': { html: [raw`\for xs {<li>\a</li>\if b \break}`, raw`\for xs {\if b {Skipped\continue}}`] },
  'operands-swapped': {
    html: [raw`\a | / 100`, raw`\a | abs | - \b`, raw`\a | > 3`, raw`\a | contains "tea"`, raw`\a | + "!"`],
  },
  'missing-pack': {
    html: [
      raw`\json \v`,
      raw`\truncate 20 \v`,
      raw`\json{\v}`,
      raw`\slug \title`,
      raw`\set a \json \v`,
      raw`\for \entries \v {x}`,
      raw`\if \isEmpty \keys \v {x}`,
    ],
  },
  'index-as-text': {
    html: [
      raw`\users.0.name`,
      raw`\user.tags.1`,
      raw`\items[0]`,
      raw`\row["a"]`,
      raw`\count.0 \for count {x}`,
      raw`\rows.0.1`,
      raw`\xs[i]`,
      raw`\set a \xs.0`,
    ],
  },
  'stray-comma': {
    html: [
      [raw`\seq {1, 2,3}`, raw`\seq {1 2 3}`],
      [raw`\seq {a, b}`, raw`\seq {a b}`],
      [raw`\{name: "Ada"}`, raw`\{name "Ada"}`],
      raw`\a | replace "x", "y"`,
    ],
  },
  'escape-in-code': {
    html: [
      [raw`<script>a.join("\n") + '\t'</script>`, raw`<script>a.join("\\n") + '\\t'</script>`],
      [raw`<script>a = "\u2014"</script>`, raw`<script>a = "\\u2014"</script>`],
      [raw`<p onclick="alert('a\n')">x</p>`, raw`<p onclick="alert('a\\n')">x</p>`],
      raw`<script>a = "one\ntwo"</script>`,
      raw`<script>a = "\r\n" + RegExp("\w+")</script>`,
      raw`<script>a = "Line 1\nLine 2"</script>`,
      raw`<script>a = "Error:\nplease retry"</script>`,
      raw`<input pattern="\d+">`,
    ],
    css: [[raw`content: "\f101";`, raw`content: "\\f101";`]],
    js: [raw`a.split(/\s+/)`, raw`a = 'x\tb'`],
    py: [[raw`print("a\n")`, raw`print("a\\n")`]],
  },
  'space-before-start': {
    xml: [
      ['\\# feed \\#\n<?xml version="1.0"?><a/>', '\\# feed \\#<?xml version="1.0"?><a/>'],
      ['\\def a {b}\n\\set c "d"\n<?xml version="1.0"?><a/>', '\\def a {b}\\set c "d"<?xml version="1.0"?><a/>'],
      ['\\unless a {\\set a 1}\n<?xml version="1.0"?><a/>', '\\unless a {\\set a 1}<?xml version="1.0"?><a/>'],
      '\\set c d\n<?xml version="1.0"?><a/>',
    ],
    sh: [['\n#!/bin/sh', '#!/bin/sh']],
  },
};

/** These mean the same in both editions. */
export const SLIPS_OF_BOTH = {
  'date-pattern': {
    html: [
      [raw`\d | date "YYYY-MM-DD"`, raw`\d | date "yyyy-MM-dd"`],
      [raw`\d | date "dd/mm/yyyy"`, raw`\d | date "dd/MM/yyyy"`],
      [raw`\d | date "'Day' D MMMM, HH:MM:SS"`, raw`\d | date "'Day' d MMMM, HH:mm:ss"`],
      [raw`\d | date "h:mm A"`, raw`\d | date "h:mm a"`],
      [raw`\d | date "%Y-%m-%d"`, raw`\d | date "yyyy-MM-dd"`],
      raw`{\set f "YYYY"}\d | date \f`,
      raw`\def show f {\d | date \f}\show "YYYY"`,
      raw`\d | date "yyyy-MM-dd hh:mm"`,
    ],
  },
  'split-pattern': {
    html: [
      [raw`\v | split "."`, raw`\v | split "\\."`],
      [raw`\v | split " | "`, raw`\v | split " \\| "`],
      [raw`\v | split "$"`, raw`\v | split "\\$"`],
    ],
  },
  'read-as-text': {
    html: [
      raw`<p>\a ?? "none"</p>`,
      raw`<td>\price * \count</td>`,
      raw`<a href="?p=\page + 1">x</a>`,
      raw`<p class="\on ? 'a' : 'b'">x</p>`,
    ],
  },
  'escape-in-code': {
    html: [raw`<script>a.split('\\').join("\\")</script>`, raw`<script>a.replace(/\\/g, "")</script>`],
    json: [raw`["C:\\Users"]`],
  },
  'negative-count': {
    html: [raw`\xs | take -2`, raw`\xs | drop -1`, raw`\xs | slice 0 -1`, raw`\. xs -1`, raw`\a | truncate -5`],
  },
};

export const MODERN_SLIPS = {
  'escape-in-code': {
    html: [
      raw`<script>a.join("\n")</script>`,
      raw`<input pattern="\d{5}">`,
      [raw`<script>a = "\u00e9"</script>`, raw`<script>a = "\\u00e9"</script>`],
      [raw`<style>i::after { content: "\f101" }</style>`, raw`<style>i::after { content: "\\f101" }</style>`],
    ],
  },
  'read-as-text': { html: [raw`<p>\a || "none"</p>`] },
};

export const SOUND_IN_MODERN = [
  raw`<p x-data="{ open: false }">\a \b (c) {{d}} {}</p><style>p { top: 0 }</style>`,
  raw`\for x in xs {<li>\x</li>\if x == 2 {\break}} \else {None}`,
  raw`\if xs | size {\total | / 100} \seq {1, 2} \xs.0`,
  raw`\for n in ns {<script>f("\n", \a || 1)</script>}`,
];

/** By format: templates that mean what they say. */
export const SOUND = {
  html: [
    '<td>\\a</td>\n<td>\n  \\b\n</td>\n\\c\n<div>x</div>\\d <br>\n',
    raw`{\name} is \name\ is \name, \name's \name{} is \name{s} \a{ }\b{ | }\file .txt`,
    raw`\set a \b text \n next \t tab \lbrace x \rbrace y`,
    '<ul>\n\\for \\in x xs {\n  <li>\\x</li>\n}\n</ul>\n\\if a {\n  \\a\n}\n\\b',
    '\\def card x {<div>\\x</div>}\n\\card \\a\n\\card \\b\ntext',
    '\\def page top body {\\top\n\\body\n<i>x</i>}\\page {<h1>a</h1>} {<p>b</p>}',
    '\\body | markdown\n<a href="/">Back</a>',
    raw`<a href="/p/\id /edit" title="\a ">x</a> <h\level >x</h\level >`,
    raw`<style>\<<< p { margin: 0 } \>>> a \lbrace width: {\w}px; color: \c !important \rbrace</style>`,
    raw`<script>\if debug {log()} let a = \a + {\b}, c = "\name", d = "\\n", e = \items[0];\n</script>`,
    raw`<script>\for \in t ts {f("\t");} g("id\name", "\v")</script>`,
    raw`\for \in v vs {{\v | ifEmpty "-"}} {<b>\a</b>} {\a, and}`,
    raw`\for xs {\name\unless forloop.last | }\for xs {\name\unless forloop.last and}`,
    raw`\def stop {\break}\for xs {\if a \stop} \else {none} \for xs {\if a {A} \if b \continue}`,
    raw`\if \= \role admin {A} \if \contains \tags sale {B} \if \nonEmpty \xs {C}`,
    raw`\def field name value {\value}\for \in email emails {\field email \email}`,
    raw`\for \in name names {\xs | sort on: name | map name | join ,}`,
    raw`\match a \case "x" {A} \case \b {B}`,
    raw`\a | * 2 | + \b | max 1 | range 1 | size | format currency: USD`,
    raw`v\major.0, $\price.00, <input name="\items[0]">`,
    raw`<a href="\url">\url</a>, \use extras \json \v`,
    raw`\upcase Hello, \a | default example.com \seq {, ;} \if a \sum \else {x}`,
    '<p>\\a\n<site-footer></site-footer> \\net.0.0.1</p>',
    raw`<script>f("\tmpDir", "\nrows", "\thing")</script>`,
    raw`\seq {"a, b" c} \a | replace ; ,`,
    raw`\def m a kind: {\a!} size: big {<b>\a\kind\size</b>}\m 1 and {\v | m size: "s"} too`,
  ],
  txt: ['Dear \\name,\n\\for xs {\n- \\x\n}\n{\\a}\n\\b\\n\n  next \\c\n', '$' + '{\\price} each'],
  xml: ['<?xml version="1.0"?>\n<a>\n\\b\n<i>x</i></a>'],
};

export const SOUND_IN_BOTH = [
  raw`\d | date "yyyy-MM-dd'T'HH:mm:ss.SSS"`,
  raw`\d | date "YYYY-'W'ww"`,
  raw`\d | date "yyyy-DDD"`,
  raw`\d | date "d MMM y, hh:mm a"`,
  raw`\d | date "yyyyMMddHHmm"`,
  raw`\d | date "HH.mm dd"`,
  raw`\d | date "mm:ss"`,
  raw`\v | split "\\."`,
  raw`\v | split "[.]"`,
  raw`\v | split ",|;"`,
  raw`\xs | take 2`,
  raw`<p>'\\'</p><script>a('\\\\', 'it\\'s', "\\n")</script><p>{\a} + 1</p>`,
];
