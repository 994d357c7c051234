import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { template } from 'backslashc';
import { describe, expect, test } from 'vitest';

const failure = (code) => expect.objectContaining({ name: 'BackslashError', code });
const show = (at) => template('\\timestamp \\at')({ at });
const date = (pattern, at, options) => template('\\date \\pattern \\at')({ pattern, at }, options);

describe('timestamp', () => {
  test.each([
    ['2024-03-01t18:05:09,5z', '2024-03-01T18:05:09.500Z'],
    ['2024-03-01T18:05:00.000000001-00:00', '2024-03-01T18:05:00.000000001Z'],
    ['2024-03-01 18:05:09+02', '2024-03-01T18:05:09+02:00'],
    ['2024-03-31T02:30[Europe/Paris]', '2024-03-31T03:30+02:00[Europe/Paris]'],
    ['2024-10-27T02:30[Europe/Paris]', '2024-10-27T02:30+02:00[Europe/Paris]'],
    ['2024-10-27T02:30+01:00[Europe/Paris]', '2024-10-27T02:30+01:00[Europe/Paris]'],
    ['1880-01-01T00:00Z[Europe/Paris]', '1880-01-01T00:09:21+00:09:21[Europe/Paris]'],
    ['2024-03-01T00:00Z[UTC+2]', '2024-03-01T02:00+02:00[UTC+02:00]'],
    ['2019-08-08 14:10:00 +0800', '2019-08-08T14:10+08:00'],
    ['2019-08-08 14:10:00 UTC', '2019-08-08T14:10Z'],
    ['0004-02-29', '0004-02-29T00:00Z'],
    ['-0001-12-31', '-0001-12-31T00:00Z'],
    ['+10000-01-01', '+10000-01-01T00:00Z'],
    [-1, '1969-12-31T23:59:59.999Z'],
    [8_640_000_000_000_000n, '+275760-09-13T00:00Z'],
    [new Date(0), '1970-01-01T00:00Z'],
  ])('%s is %s', (at, output) => {
    expect(show(at)).toBe(output);
  });

  test.each([
    ['1900-02-29', 'bad-timestamp'],
    ['2024-04-31', 'bad-timestamp'],
    ['2024-13-01', 'bad-timestamp'],
    ['2024-01-01T24:00', 'bad-timestamp'],
    ['2024-01-01T00:00+19:00', 'bad-timestamp'],
    ['+999999-01-01', 'bad-timestamp'],
    ['2024-01-01T00:00Z[Atlantis]', 'bad-time-zone'],
    [1e16, 'out-of-range'],
  ])('%s fails with %s', (at, code) => {
    expect(() => show(at)).toThrow(failure(code));
  });

  test('nanoseconds count in comparisons', () => {
    const data = { a: '2024-01-01T00:00:00.000000001Z', b: '2024-01-01T00:00:00.000000002Z' };
    expect(template('\\< \\timestamp \\a \\timestamp \\b')(data)).toBe('true');
  });

  test('in JSON it has seconds and no region', () => {
    const at = '2024-03-01T18:05[Europe/Paris]';
    expect(template('\\timestamp \\at | json')({ at })).toBe('"2024-03-01T18:05:00+01:00"');
  });
});

describe('date', () => {
  test.each([
    ['u y G yy', '-0043-03-15', '-43 44 BC 44'],
    ['y yyyy', '+12345-01-01', '12345 +12345'],
    ['h k K B', '2024-01-01', '12 24 0 midnight'],
    ['B', '2024-01-01T03:00', 'at night'],
    ['B', '2024-01-01T12:00', 'noon'],
    ['F', '2024-01-15', '3'],
    ['X XXXX xxxxx O', '2024-01-01T00:00-01:02:03', '-0102 -010203 -01:02:03 GMT-1:02:03'],
    ['z zzzz VV O Z', '2024-01-01', 'Z Z Z GMT +0000'],
    ['z, zzzz', '2024-01-01[UTC]', 'UTC, Coordinated Universal Time'],
    ['z', '2024-07-01[Europe/London]', 'BST'],
    ['z', '2024-01-01[Australia/Sydney]', 'AEDT'],
    ["'' 'a''b' '[#]' [d[d", '2024-01-02', "' a'b [#] 22"],
  ])('%s of %s is %s', (pattern, at, output) => {
    expect(date(pattern, at)).toBe(output);
    expect(template(`\\date "${pattern}" \\at`)({ at })).toBe(output);
  });

  test.each(['ddd', 'cc', 'V', 'OO', 'MMMMMM', "'open", "'a''", 'd]', '#', 'p', 'p-d', 'T'])(
    'the pattern %s fails while compiling',
    (pattern) => {
      expect(() => template(`\\date "${pattern}" \\at`)).toThrow(failure('bad-date-pattern'));
    },
  );

  test('a field that is wider than its padding fails', () => {
    expect(() => date('pd', '2024-01-10')).toThrow(failure('bad-date-pattern'));
  });

  test.each([
    ['ru', 'd MMMM, LLLL', '3 января, январь'],
    ['ja', 'MMMM EEEE', '1月 日曜日'],
    ['de-DE', 'YYYY-ww-e', '2020-53-7'],
    ['en-US', 'YYYY-ww-e', '2021-02-1'],
    ['en-AU', 'YYYY-ww-e', '2021-01-7'],
    ['th', 'y', '2021'],
  ])('in %s, %s is %s', (locale, pattern, output) => {
    expect(date(pattern, '2021-01-03', { locale })).toBe(output);
  });

  test("a Date is in the render's zone, a timestamp in its own, and zone: converts both", () => {
    const data = { moment: new Date(0), iso: '1970-01-01T01:00+01:00' };
    const page = template(
      '{\\date H \\moment} {\\date H \\iso} {\\date H \\moment zone: "-03:00"} {\\date H \\iso zone: UTC}',
    );
    expect(page(data, { timeZone: 'Asia/Tokyo' })).toBe('9 1 21 0');
    expect(page(data)).toBe('0 1 21 0');
  });

  test("the machine's zone and locale change nothing but the zone of the clock", () => {
    const source = '{\\date "MMMM H z" \\at locale: xx} {\\date "EEEE" \\at} {\\date VV \\now}';
    const script = `import { template } from 'backslashc';
      process.stdout.write(template(${JSON.stringify(source)})({ at: new Date(0) }));`;
    const env = { ...process.env, TZ: 'Asia/Tokyo', LC_ALL: 'de_DE.UTF-8' };
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], { env, encoding: 'utf8' });
    expect(output).toBe('January 0 Z Thursday Asia/Tokyo');
  });
});

describe('now and today', () => {
  test('the clock is read once in each render', () => {
    const page = template('\\set first \\now\\wait\\= \\first \\now/\\date "A" \\first');
    const data = {
      get wait() {
        return void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3);
      },
    };
    const [first, second] = [page(data), page(data)];
    expect(first).toMatch(/^true\//);
    expect(second).not.toBe(first);
  });

  test('a given time keeps its own offset unless there is a zone', () => {
    const page = template('\\now/\\today');
    const now = '2024-07-01T23:30-02:00';
    expect(page({}, { now })).toBe('2024-07-01T23:30-02:00/July 1, 2024');
    expect(page({}, { now: new Date(now), timeZone: 'UTC', locale: 'fr' })).toBe(
      '2024-07-02T01:30Z[UTC]/juillet 2, 2024',
    );
  });

  test.each([
    [{ now: 5 }, 'bad-timestamp'],
    [{ now: 'soon' }, 'bad-timestamp'],
    [{ now: new Date(Number.NaN) }, 'bad-timestamp'],
    [{ timeZone: 'Atlantis' }, 'bad-time-zone'],
    [{ timeZone: 2 }, 'bad-time-zone'],
    [{ locale: 'en_US' }, 'bad-locale'],
    [{ locale: {} }, 'bad-locale'],
  ])('the options %o fail with %s', (options, code) => {
    expect(() => template('\\today')({}, options)).toThrow(failure(code));
  });
});

describe('docs/dates.md', () => {
  const page = readFileSync(new URL('../../../docs/dates.md', import.meta.url), 'utf8');

  test.each([...page.matchAll(/^\| `("[^`]+"|\d+)`[^|]*\| `(.+)` \|$/gm)].map(([, at, output]) => [at, output]))(
    'timestamp %s displays as %s',
    (at, output) => {
      expect(show(JSON.parse(at))).toBe(output);
    },
  );

  const [, at, table] = /`([^`]+)`\.\n\n\| letter .*\n.*\n((?:\|.*\n)+)/.exec(page);
  const cells = table
    .trim()
    .split('\n')
    .map((row) => row.split('|')[3].trim());
  test.each(cells.flatMap((cell) => cell.split('; ')))('%s', (example) => {
    const [, pattern, output] = /`(\w+)` (.+)/.exec(example);
    expect(date(pattern, at)).toBe(output);
  });
});
