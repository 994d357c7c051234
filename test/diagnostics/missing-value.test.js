import { template } from 'backslashc';
import { expect, test } from 'vitest';
import { errorOf, failure, read, rendered } from '../support/variants.js';

const { raw } = String;
const MODERN = { edition: 'modern' };
const DATA = { name: 'Ada', createdAt: 1, user: { email: 'a', boss: null }, rows: [{}], none: [] };

test.each([
  [raw`\nmae`, 'Did you mean name?'],
  [raw`\usr.email`, 'Did you mean user?'],
  [raw`\created_at`, 'Did you mean createdAt?'],
  [raw`\upcase Name`, 'Did you mean name?'],
  [raw`\for line in rows {\lien.a}`, 'Did you mean line?'],
  [raw`\def card title {\titel}\card "a"`, 'Did you mean title?'],
  [raw`\for line in rows {}\line`, 'only inside its loop or macro'],
  [raw`\d+`, raw`write two: \\d`],
  [raw`\upcase hello`, 'in quotes: "hello"'],
  [raw`\def button {}\buton`, 'button?'],
  [raw`\subtitle`, raw`\if subtitle {…} or \subtitle | default "…"`],
])('the variable in %s is missing: %s', (source, part) => {
  expect(failure(source, DATA, MODERN)).toMatchObject({ code: 'missing-value', hint: expect.stringContaining(part) });
});

test('a render without data is told so', () => {
  expect(failure(raw`\name`, undefined, MODERN).hint).toContain('no data');
});

test('write and streams know the names in their data too', async () => {
  const page = template(raw`\nmae`, { ...MODERN, output: 'bytes' });
  expect(errorOf(() => page.write(() => {}, DATA)).hint).toBe('Did you mean name?');
  const stream = template(raw`\nmae`, { ...MODERN, output: 'stream' })(DATA);
  await expect(read(stream)).rejects.toMatchObject({ hint: 'Did you mean name?' });
});

test('data that refuses to list its names keeps the error', () => {
  const data = new Proxy({}, { ownKeys: () => JSON.parse('') });
  expect(failure(raw`\name`, data, MODERN).code).toBe('missing-value');
});

test.for(['classic', 'modern'])('strict tells the kinds of missing field apart in the %s edition', (edition) => {
  const options = { edition, strict: true };
  const said = (source) => {
    const { code, reason, hint } = failure(source, DATA, options);
    expect(code).toBe('missing-value');
    return `${reason} ${hint}`;
  };
  expect(said(raw`\user.emial`)).toContain('did you mean email?');
  expect(said(raw`\user.age`)).toContain(raw`a field must exist. If it is optional, write \if item.age {…} or`);
  expect(said(raw`\user.boss.age`)).toContain('the value before it is nil or null');
  expect(said(raw`\. \none 0`)).toContain('| default');
  expect(said(raw`\nmae`)).toContain('Did you mean name?');
  for (const item of [{}, null]) {
    expect(rendered(raw`\if item.age {…}{\item.age | default "a"}`, { item }, options)).toBe('a');
  }
  expect(rendered(raw`\. \items \key | default "a"`, { items: [], key: 0 }, options)).toBe('a');
});

test("a message's missing value is not taken for a variable", () => {
  expect(failure(raw`\lit "{who}" | message user`, DATA, MODERN).hint).toContain(raw`| message \{who \value}`);
});

test('required has a code of its own, and no advice to give a default', () => {
  const { code, reason, hint } = failure(raw`\tag | required "set the tag"`, DATA, MODERN);
  expect([code, reason]).toEqual(['value-required', 'set the tag']);
  expect(hint).not.toContain('default');
});
