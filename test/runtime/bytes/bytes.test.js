import { BackslashError, template } from 'backslashc';
import { Decimal } from 'decimal.js';
import { describe, expect, it } from 'vitest';

const HTML = { filename: 'page.html.backslash' };
const bytesOf = (source, options) => template(source, { ...HTML, output: 'bytes', ...options });
const decode = (bytes) => Buffer.from(bytes).toString();

function streamed(render, data) {
  const chunks = [];
  render.write((chunk) => chunks.push(chunk), data);
  return chunks;
}

/** Both bytes forms must be the UTF-8 of the string form. */
function expectSameAsString(source, data) {
  const wanted = Buffer.from(template(source, HTML)(data));
  const render = bytesOf(source);
  expect(wanted.equals(render(data))).toBe(true);
  expect(wanted.equals(Buffer.concat(streamed(render, data)))).toBe(true);
  return wanted.toString();
}

describe('encoding', () => {
  it('writes every width of character, and U+FFFD for a lone surrogate', () => {
    const text = 'a<é&東"😀\'\ud800>\udc00';
    expect(expectSameAsString('<p title="\\x">é東😀\\x</p>', { x: text })).toContain("😀'\ufffd&gt;\ufffd</p>");
  });

  it.each([255, 256, 257, 65_535, 65_536, 300_000])('writes a value of %i characters', (length) => {
    for (const unit of ['"', '😀', 'a😀', 'é<']) {
      expectSameAsString('<p title="\\x">\\x</p>', { x: unit.repeat(length).slice(0, length) });
    }
  });

  it('writes numbers of every size and scale', () => {
    const xs = [
      0,
      -0,
      7,
      99,
      100,
      9999,
      10_000,
      99_999_999,
      100_000_000,
      -1,
      0.5,
      -0.004,
      1e21,
      1e-7,
      12_345.678,
      2n ** 70n,
    ];
    const source = '\\for \\in x xs {\\x;\\for \\in s \\.. -1 6 {\\round \\x scale: \\s;}}';
    expect(expectSameAsString(source, { xs })).toContain('-0.004;0;0;0.0;0.00;-0.004;-0.0040;');
  });

  it("writes the caller's own number that a command hands back", () => {
    const data = { a: new Decimal('1e-7'), b: 10n ** 100n };
    expect(expectSameAsString('\\min \\a 1;\\max \\b 1', data)).toBe(`0.0000001;1.${'0'.repeat(100)}E+100`);
  });

  it('writes more of its own text than the buffer holds', () => {
    const branches = Array.from({ length: 400 }, (_, i) => `\\if on {<i>${i} ${'x'.repeat(100)}</i>}`).join('');
    expectSameAsString(`\\for rows {${branches}}${'é'.repeat(400_000)}`, { on: true, rows: Array(20).fill(0) });
  });

  it('writes the text that follows each return from a deep recursion', () => {
    expectSameAsString(`\\def down k {\\if \\> \\k 0 {\\down \\- \\k 1}${'y'.repeat(120)}}\\down \\depth`, {
      depth: 3000,
    });
  });
});

describe('results', () => {
  it('stay as they are after later renders', () => {
    const render = bytesOf('<p>\\x</p>');
    const texts = Array.from({ length: 400 }, (_, i) => String(i).repeat(1 + ((i * 37) % 3000)));
    expect(texts.map((x) => render({ x })).map(decode)).toEqual(texts.map((x) => `<p>${x}</p>`));
  });

  it('go on after a caller has transferred one', () => {
    const render = bytesOf('\\x');
    const { buffer } = render({ x: 'gone' });
    structuredClone(buffer, { transfer: [buffer] });
    expect([render({ x: '' }), render({ x: 'here' })].map(decode)).toEqual(['', 'here']);
  });

  it('hold nothing of a render that threw', () => {
    const render = bytesOf('\\big\\+ \\k 1');
    expect(() => render({ big: 'x'.repeat(600_000), k: 'no' })).toThrow(BackslashError);
    expect(decode(render({ big: 'a', k: 1 }))).toBe('a2');
  });
});

describe('a render inside another', () => {
  const inner = bytesOf('[\\x]');
  const outer = bytesOf('\\before\\nested\\after');

  it.each([1, 20_000, 600_000])('leaves the outer output of %i bytes alone', (length) => {
    const [before, x] = ['b'.repeat(length), 'i'.repeat(length)];
    const data = {
      before,
      after: '!',
      get nested() {
        return decode(inner({ x }));
      },
    };
    expect(decode(outer(data))).toBe(`${before}[${x}]!`);
    expect(decode(Buffer.concat(streamed(outer, data)))).toBe(`${before}[${x}]!`);
  });

  it('may throw and be caught', () => {
    const data = {
      before: 'kept',
      get nested() {
        expect(() => inner({ x: Promise.resolve() })).toThrow(BackslashError);
        return '-';
      },
    };
    expect(decode(outer(data))).toBe('kept-');
  });

  it('may be started by a sink', () => {
    const before = '0123456789'.repeat(20_000);
    const chunks = [];
    outer.write((chunk) => chunks.push(chunk) && inner({ x: 'z'.repeat(9000) }), { before });
    expect(decode(Buffer.concat(chunks))).toBe(before);
  });
});

describe('write', () => {
  const LOOP = '\\for \\in i \\.. 1 \\count {<li>\\i</li>\\if \\= \\rem \\i 3 0 \\continue}';

  it.each([LOOP, `\\def page body {<main>\\body</main>}\\page {${LOOP}}`])('streams in small chunks: %s', (source) => {
    const data = { count: 100_000 };
    expectSameAsString(source, data);
    const sizes = streamed(bytesOf(source), data).map(({ length }) => length);
    expect(sizes.length).toBeGreaterThan(10);
    expect(Math.max(...sizes)).toBeLessThan(40_000);
  });

  it('sends the start of a layout before its body is done', () => {
    const chunks = [];
    const seen = [];
    const rows = Array.from({ length: 3 }, () => ({
      get text() {
        seen.push(chunks.length);
        return 'x'.repeat(100_000);
      },
    }));
    bytesOf('\\def page body {<main>\\body</main>}\\page {\\for rows {<p>\\text</p>}}').write(
      (chunk) => chunks.push(chunk),
      { rows },
    );
    expect(seen[2]).toBeGreaterThan(0);
  });

  it('never sends what a jump then drops', () => {
    const source = '\\for \\in k ks {\\k\\big\\if \\= \\k 2 \\continue\\if \\= \\k 4 \\break}.';
    const big = '-'.repeat(700_000);
    expect(expectSameAsString(source, { ks: [1, 2, 3, 4, 5], big })).toBe(`1${big}3${big}.`);
  });

  it('takes an object with a write method', () => {
    const sink = { text: '', write: (chunk) => Object.assign(sink, { text: sink.text + decode(chunk) }) };
    bytesOf('<p>\\x</p>').write(sink, { x: '<' });
    expect(sink.text).toBe('<p>&lt;</p>');
  });

  it('reports a sink that throws, or is none', () => {
    const cause = new Error('closed');
    const fail = () => {
      throw cause;
    };
    expect(() => bytesOf('text').write(fail)).toThrow(expect.objectContaining({ code: 'sink-threw', cause, line: 1 }));
    expect(() => bytesOf('text').write(undefined)).toThrow(expect.objectContaining({ code: 'sink-threw' }));
  });
});
