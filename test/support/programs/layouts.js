// Modern templates as trees of lines, with their text and the output that the rules for text and lines give them.
import fc from 'fast-check';

export const DATA = { yes: true, no: 0, v: 'V', size: 'S', none: [], two: [1, 2] };

/** Pieces of a line, each with what it writes. A space stands between them. */
const WORDS = [
  ...['text', '<i>x</i>', '{ a: 1 }', '{{x}}', '{}', '| Shop', "\\'", '\\2014', '(1)', 'Total: 5'].map((same) => [
    same,
    same,
  ]),
  ['\\v', 'V'],
  ['{\\v}px', 'Vpx'],
  ['{"id": \\v}', '{"id": V}'],
  ['\\v | downcase', 'v'],
  ['\\size', 'S'],
  ['\\\\', '\\'],
  ['\\if yes {y}', 'y'],
  ['\\if no {y}', ''],
  ['\\for i in two {\\i}', '12'],
  ['\\# note \\#', ''],
];
const SILENT = [
  '\\# note \\#',
  '\\set s 1',
  '\\def unused {x}',
  '\\use extras',
  '\\if yes {\\set s 2}',
  '\\# a \\# \\set s v',
];

const pick = (...choices) => fc.constantFrom(...choices);
const line = (kind, parts) => fc.record({ kind: fc.constant(kind), indent: pick('', '', '  ', '\t'), ...parts });
const test = pick('yes', 'no');

const { lines } = fc.letrec((tie) => {
  const block = tie('lines');
  const maybe = fc.option(block, { nil: undefined, freq: 2 });
  return {
    lines: fc.array(tie('line'), { maxLength: 4 }),
    line: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      line('text', { words: fc.array(pick(...WORDS), { maxLength: 3 }), trailing: pick('', '', ' ') }),
      line('blank', {}),
      line('silent', { source: pick(...SILENT), trailing: pick('', '', ' ') }),
      line('short', { test, hasElse: fc.boolean() }),
      line('jump', { test, how: pick('break', 'continue') }),
      line('if', { test, body: block, otherwise: maybe, isCuddled: fc.boolean() }),
      line('for', { over: pick('none', 'two'), body: block, otherwise: maybe, isCuddled: fc.boolean() }),
      line('match', { test, body: block, otherwise: maybe }),
      line('call', { body: block }),
      line('include', { body: block }),
    ),
  };
});

export const layout = fc.record({ lines, lineBreak: pick('\n', '\n', '\r\n'), endsOpen: fc.boolean() });

const PLAIN_LINE = { kind: 'text', indent: '', words: [], trailing: '' };

/** Jumps stand only in their own loop. The rules do not say what a body leaves whose last line may write nothing. */
function legal(all, inLoop, isBody = false) {
  const kept = all.filter(({ kind }) => inLoop || kind !== 'jump');
  const isOpen = isBody && ['short', 'call', 'include', 'blank', undefined].includes(kept.at(-1)?.kind);
  return (isOpen ? [...kept, PLAIN_LINE] : kept).map((each) => {
    const isUnit = each.kind === 'call' || each.kind === 'include';
    return {
      ...each,
      body: each.body && legal(each.body, each.kind === 'for' || (inLoop && !isUnit), isUnit),
      otherwise: each.otherwise && legal(each.otherwise, inLoop && each.kind !== 'for'),
    };
  });
}

const wordsOf = ({ indent, words, trailing }, side) =>
  indent + ['-', ...words.map((word) => word[side])].join(' ') + trailing;

/** The template and its files. */
export function sourcesOfLayout({ lines: given, lineBreak, endsOpen }) {
  const definitions = [];
  const files = {};
  const text = (all) => all.map((each) => each + lineBreak).join('');

  function withElse({ indent, otherwise, isCuddled }) {
    if (!otherwise) return [`${indent}}`];
    const head = isCuddled ? [`${indent}} \\else {`] : [`${indent}}`, `${indent}\\else {`];
    return [...head, ...print(otherwise), `${indent}}`];
  }

  function printLine(each) {
    const { kind, indent, test: name, body } = each;
    if (kind === 'text') return wordsOf(each, 0);
    if (kind === 'blank') return indent;
    if (kind === 'silent') return indent + each.source + each.trailing;
    if (kind === 'short') return `${indent}\\if ${name} {one}${each.hasElse ? ' \\else {other}' : ''}`;
    if (kind === 'jump') return `${indent}\\if ${name} {\\${each.how}}`;
    const inner = print(body);
    if (kind === 'if') return [`${indent}\\if ${name} {`, ...inner, ...withElse(each)];
    if (kind === 'for') return [`${indent}\\for x in ${each.over} {`, ...inner, ...withElse(each)];
    if (kind === 'match') return [`${indent}\\match ${name}`, `${indent}\\case true {`, ...inner, ...withElse(each)];
    const unit = `unit${definitions.length}_${Object.keys(files).length}`;
    if (kind === 'call') definitions.push([`\\def ${unit} {`, ...inner, `${indent}}`]);
    else files[`${unit}.backslash`] = text(inner);
    return indent + (kind === 'call' ? `\\${unit}` : `\\include "${unit}"`);
  }

  const print = (all) => all.flatMap(printLine);
  const main = print(legal(given, false));
  return { source: text([...definitions.flat(), ...main]) + (endsOpen ? 'end' : ''), files };
}

export function outputOfLayout({ lines: given, lineBreak, endsOpen }) {
  let output = '';

  /** Gives the jump that ended the lines, if one did. */
  function run(all = []) {
    for (const each of all) {
      const jump = runLine(each);
      if (jump) return jump;
    }
  }

  function runLine(each) {
    const { kind, indent, body, otherwise } = each;
    const holds = DATA[each.test];
    if (kind === 'text') output += wordsOf(each, 1) + lineBreak;
    else if (kind === 'blank') output += indent + lineBreak;
    else if (kind === 'short' && (holds || each.hasElse)) output += indent + (holds ? 'one' : 'other') + lineBreak;
    else if (kind === 'jump') return holds && each.how;
    else if (kind === 'if' || kind === 'match') return run(holds ? body : otherwise);
    else if (kind === 'for' && each.over === 'none') run(otherwise);
    else if (kind === 'for') DATA.two.some(() => run(body) === 'break');
    else if (kind === 'call' || kind === 'include') {
      // The call's line break takes the place of the body's last, unless both lines are left out.
      if (body.at(-1).kind === 'text') output += indent;
      run(body);
    }
  }

  run(legal(given, false));
  return output + (endsOpen ? 'end' : '');
}
