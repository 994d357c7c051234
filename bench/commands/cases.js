// Each command on a record `r` of rows.js, beside the JavaScript that a person would write for the same job.
// A case is its title, which starts with the command's name, a classic template and an expression.
// Both must give the same text, unless the case ends in `UNLIKE`.

/** Floats, or another library, spell the result differently. */
export const UNLIKE = true;

/** These are constants or directives: nothing of them is left to run. */
export const COMPILED_AWAY = [
  'true',
  'false',
  'null',
  '[]',
  '{}',
  'n',
  't',
  'lbrace',
  'rbrace',
  'nil',
  'lit',
  'include',
];

const NUMBERS = [
  ['+', '\\+ \\r.price \\r.cost', '(r.price + r.cost).toFixed(2)', UNLIKE],
  ['+ of texts', '\\+ \\r.title \\r.word', 'r.title + r.word'],
  ['-', '\\- \\r.price \\r.cost', '(r.price - r.cost).toFixed(2)', UNLIKE],
  ['*', '\\* \\r.price \\r.count', '(r.price * r.count).toFixed(2)', UNLIKE],
  ['/ with all its digits', '\\/ \\r.price \\r.cost', 'r.price / r.cost', UNLIKE],
  ['/ then round', '\\round \\/ \\r.price \\r.cost scale: 2', '(r.price / r.cost).toFixed(2)'],
  ['/ as a percentage', '\\round \\* \\/ \\r.price \\r.cost 100 scale: 1', '((r.price / r.cost) * 100).toFixed(1)'],
  ['rem', '\\rem \\r.count 3', 'r.count % 3'],
  ['^ then round', '\\round \\^ \\r.rate \\r.count scale: 2', '(r.rate ** r.count).toFixed(2)'],
  ['abs', '\\abs \\r.change', 'Math.abs(r.change)'],
  ['negate', '\\negate \\r.change', '-r.change'],
  ['ceil', '\\ceil \\/ \\r.count 7', 'Math.ceil(r.count / 7)'],
  ['floor', '\\floor \\r.price', 'Math.floor(r.price)'],
  ['min', '\\min \\r.price \\r.cost', 'Math.min(r.price, r.cost)'],
  ['max', '\\max \\r.price \\r.cost', 'Math.max(r.price, r.cost)'],
  ['round', '\\round \\r.price scale: 2', 'r.price.toFixed(2)'],
  ['round of 17 digits', '\\round \\r.measured scale: 2', 'r.measured.toFixed(2)'],
  ['number', '\\number \\r.priceText', 'Number(r.priceText)', UNLIKE],
  ['integer', '\\integer \\r.priceText', 'Number.parseInt(r.priceText, 10)'],
  ['..', '\\.. 1 \\r.count | join ","', 'Array.from({ length: r.count }, (_, i) => i + 1).join(",")'],
  ['sum', '\\r.prices | sum', 'r.prices.reduce((a, b) => a + b, 0).toFixed(2)'],
  ['format', '\\r.price | format', 'h.plain.format(r.price)'],
  ['format as currency', '\\r.price | format currency: EUR locale: de-DE', 'h.euros.format(r.price)'],
];

const COMPARISONS = [
  ['=', '\\= \\r.word "oak"', 'r.word === "oak"'],
  ['/=', '\\/= \\r.count 1', 'r.count !== 1'],
  ['<', '\\< \\r.price \\r.cost', 'r.price < r.cost'],
  ['<=', '\\<= \\r.count 20', 'r.count <= 20'],
  ['>', '\\> \\r.word "m"', 'r.word > "m"'],
  ['>=', '\\>= \\r.price 99.50', 'r.price >= 99.5'],
  ['default', '\\r.nickname | default "friend"', 'r.nickname ?? "friend"'],
  ['ifEmpty', '\\r.nickname | ifEmpty "friend"', 'r.nickname || "friend"'],
  ['required', '\\r.word | required "a word"', 'r.word ?? h.fail("a word")'],
  ['kind', '\\r.price | kind', 'typeof r.price'],
  ['isEmpty', '\\isEmpty \\r.words', 'r.words.length === 0'],
  ['nonEmpty', '\\nonEmpty \\r.title', 'r.title !== ""'],
];

const TEXTS = [
  ['string', '\\string \\r.count', 'String(r.count)'],
  ['u', '\\u \\+ \\r.count 64', 'String.fromCodePoint(r.count + 64)'],
  ['upcase', '\\r.title | upcase', 'r.title.toUpperCase()'],
  ['downcase', '\\r.title | downcase', 'r.title.toLowerCase()'],
  ['capitalize', '\\r.title | capitalize', 'r.title.charAt(0).toUpperCase() + r.title.slice(1)'],
  ['trim', '\\r.padded | trim', 'r.padded.trim()'],
  ['normalize', '\\r.padded | normalize', 'r.padded.trim().replace(/\\s+/g, " ")'],
  ['remove', '\\r.path | remove "/"', 'r.path.replaceAll("/", "")'],
  ['removeFirst', '\\r.path | removeFirst "/"', 'r.path.replace("/", "")'],
  ['replace', '\\r.path | replace "/" "-"', 'r.path.replaceAll("/", "-")'],
  ['replaceFirst', '\\r.path | replaceFirst ".md" ".html"', 'r.path.replace(".md", ".html")'],
  ['split', '\\r.commas | split ", " | last', 'r.commas.split(", ").at(-1)'],
  ['split by a pattern', '\\r.commas | split ",\\s*" | last', 'r.commas.split(/,\\s*/).at(-1)'],
  ['size of a text', '\\r.sentence | size', 'r.sentence.length', UNLIKE],
  ['head of a text', '\\r.word | head', 'r.word[0]'],
  ['take of a text', '\\r.sentence | take 20', 'r.sentence.slice(0, 20)', UNLIKE],
  ['slice of a text', '\\r.iso | slice 5 10', 'r.iso.slice(5, 10)'],
  ['takeLast', '\\r.path | takeLast 4', 'r.path.slice(-4)'],
  ['contains in a text', '\\contains \\r.sentence "oak"', 'r.sentence.includes("oak")'],
  [
    'truncate',
    '\\r.sentence | truncate 40',
    'r.sentence.length > 40 ? r.sentence.slice(0, 39) + "…" : r.sentence',
    UNLIKE,
  ],
  ['startsWith', '\\r.path | startsWith "/docs/"', 'r.path.startsWith("/docs/")'],
  ['endsWith', '\\r.path | endsWith ".md"', 'r.path.endsWith(".md")'],
  ['removePrefix', '\\r.path | removePrefix "/docs"', 'r.path.replace(/^\\/docs/, "")'],
  ['removeSuffix', '\\r.path | removeSuffix ".md"', 'r.path.replace(/\\.md$/, "")'],
  ['padStart', '\\r.count | padStart 4 with: "0"', 'String(r.count).padStart(4, "0")'],
  ['padEnd', '\\r.word | padEnd 16', 'r.word.padEnd(16)'],
  ['indent', '\\r.lines | indent 4', 'r.lines.replaceAll("\\n", "\\n    ")'],
  ['slug', '\\r.title | slug', 'h.slug(r.title)', UNLIKE],
  ['plural', '\\r.count | plural "cup" "cups"', 'h.plurals.select(r.count) === "one" ? "cup" : "cups"'],
  ['message', '\\lit "{word} has {count, plural, one {# cat} other {# cats}}" | message \\r', 'h.message.format(r)'],
];

const SEQUENCES = [
  ['size', '\\r.words | size', 'r.words.length'],
  ['head', '\\r.words | head', 'r.words[0]'],
  ['last', '\\r.words | last', 'r.words.at(-1)'],
  ['tail', '\\r.words | tail | head', 'r.words.slice(1)[0]'],
  ['take', '\\r.words | take 3 | last', 'r.words.slice(0, 3).at(-1)'],
  ['drop', '\\r.words | drop 2 | head', 'r.words.slice(2)[0]'],
  ['slice', '\\r.words | slice 1 3 | last', 'r.words.slice(1, 3).at(-1)'],
  ['reverse', '\\r.words | reverse | head', 'r.words.toReversed()[0]'],
  ['append', '\\r.words | append \\r.word | last', '[...r.words, r.word].at(-1)'],
  ['contains', '\\contains \\r.words "oak"', 'r.words.includes("oak")'],
  ['distinct', '\\r.words | distinct | last', '[...new Set(r.words)].at(-1)'],
  ['sort', '\\r.words | sort | last', 'r.words.toSorted().at(-1)'],
  ['sort on a number', '\\r.items | sort on: score | size', 'r.items.toSorted((a, b) => a.score - b.score).length'],
  ['sort for a locale', '\\r.words | sort locale: de | last', 'r.words.toSorted(h.collator.compare).at(-1)'],
  ['map', '\\r.items | map name | last', 'r.items.map((item) => item.name).at(-1)'],
  ['filter', '\\r.items | filter active | size', 'r.items.filter((item) => item.active).length'],
  ['find', '\\r.prices | find {\\> _ 500}', 'r.prices.find((price) => price > 500) ?? ""'],
  ['groupBy', '\\r.items | groupBy team | size', 'h.groupBy(r.items, (item) => item.team).length'],
  ['join', '\\r.words | join ", "', 'r.words.join(", ")'],
  ['flatten', '\\r.nested | flatten | last', 'r.nested.flat().at(-1)'],
  ['chunk', '\\r.items | chunk 5 | size', 'h.chunk(r.items, 5).length'],
  ['keys', '\\r.labels | keys | last', 'Object.keys(r.labels).at(-1)'],
  ['values', '\\r.labels | values | last', 'Object.values(r.labels).at(-1)'],
  ['entries', '\\r.labels | entries | size', 'Object.entries(r.labels).length'],
];

const FORMATS = [
  ['escape', '\\r.html | escape', 'h.he.encode(r.html, { useNamedReferences: true })', UNLIKE],
  ['escapeOnce', '\\r.html | escapeOnce', 'h.escapeOnce(r.html)'],
  ['escapeFull', '\\r.html | escapeFull', 'h.he.encode(r.html, { useNamedReferences: true })', UNLIKE],
  ['unescape', '\\r.html | unescape', 'h.he.decode(r.html)'],
  ['stripTags', '\\r.html | stripTags', 'h.he.decode(r.html.replace(/<[^>]*>/g, ""))'],
  ['attributes', '\\r.labels | attributes', 'h.attributes(r.labels)'],
  ['safe', '\\r.html | safe', 'r.html'],
  ['markdown', '\\r.markdown | markdown', 'h.markdown(r.markdown)', UNLIKE],
  ['json', '\\r.items | json', 'JSON.stringify(r.items)', UNLIKE],
  ['yaml', '\\r.labels | yaml', 'h.yaml(r.labels).trimEnd()'],
  ['url', '\\r.title | url', 'encodeURIComponent(r.title)', UNLIKE],
  ['absoluteUrl', '\\r.path | absoluteUrl "https://example.org/"', 'new URL(r.path, "https://example.org/").href'],
  ['csv', '\\r.words | csv', 'r.words.map(h.csv).join(",")'],
  ['shell', '\\r.title | shell', `"'" + r.title.replaceAll("'", "'\\\\''") + "'"`, UNLIKE],
  ['base64', '\\r.title | base64', 'Buffer.from(r.title).toString("base64")'],
  ['darken', '\\r.colour | darken 10', 'h.lighten(r.colour, -10)', UNLIKE],
  ['lighten', '\\r.colour | lighten 10', 'h.lighten(r.colour, 10)', UNLIKE],
];

const TIMES = [
  ['now', '\\now', 'new Date().toISOString()', UNLIKE],
  ['today', '\\today', 'h.longDay.format()'],
  ['timestamp', '\\timestamp \\r.iso', 'new Date(r.iso).toISOString()', UNLIKE],
  ['date', '\\r.iso | date "MMM d, y"', 'h.day.format(new Date(r.iso))'],
  ['date in digits', '\\r.iso | date "yyyy-MM-dd"', 'new Date(r.iso).toISOString().slice(0, 10)'],
  ['date in a zone', '\\r.iso | date "HH:mm" zone: "Europe/Paris"', 'h.paris.format(new Date(r.iso))'],
];

export const CASES = [...NUMBERS, ...COMPARISONS, ...TEXTS, ...SEQUENCES, ...FORMATS, ...TIMES].map(
  ([title, source, plain, isUnlike = false]) => ({ title, command: title.split(' ')[0], source, plain, isUnlike }),
);
