import { tokenizer } from 'acorn';
import { template } from 'backslashc';
import fc from 'fast-check';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { check } from '../support/fuzz.js';
import { delayed, read, textOf, VARIANTS } from '../support/variants.js';
import { awkwardValues, dataOf, HARMLESS } from './awkward.js';
import { jumble, pageWith } from './pages.js';

const TIMEOUT = 600_000;
const samples = fc.array(awkwardValues, { minLength: 8, maxLength: 8 });

/** Compiles every variant, and gives a function that renders what they agree on. */
function compileAll({ source, options }) {
  const renders = Object.values(VARIANTS).map((variant) => template(source, { ...options, ...variant }));
  return (values) => {
    const [first, ...others] = renders.map((render) => textOf(render(dataOf(values))).toWellFormed());
    for (const other of others) expect(other).toBe(first);
    return first;
  };
}

const descendants = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...descendants(child)]);
const nodesOf = (html) => descendants(parse(html)).filter(({ nodeName }) => nodeName !== '#text');
const textIn = ({ childNodes = [] }) => childNodes.map(({ value = '' }) => value).join('');
const attribute = ({ attrs = [] }, wanted) => attrs.find(({ name }) => name === wanted)?.value;

const shapeOf = (nodes) =>
  nodes.map(({ nodeName, parentNode, attrs = [] }) => [
    nodes.indexOf(parentNode),
    nodeName,
    ...attrs.map(({ name }) => name),
  ]);

const isScript = (node) => node.nodeName === 'script' && !attribute(node, 'type');
const attributes = (node, names) => names.flatMap((name) => attribute(node, name) ?? []);
const scriptsOf = (nodes, names = ['onclick', 'x-init', 'v-if']) =>
  nodes.flatMap((node) => (isScript(node) ? textIn(node) : attributes(node, names)));

/** The protocols of the URLs that a click would follow. */
const protocolsOf = (nodes) =>
  nodes
    .flatMap((node) => attributes(node, ['href', 'action', 'hx-get', 'content']))
    .map((url) => url.replace(/^9999;url=["']?/, ''))
    .map((url) => (URL.canParse(url, 'https://a.test') ? new URL(url, 'https://a.test').protocol : 'about:'));

const ALLOWED = ['http:', 'https:', 'mailto:', 'tel:', 'about:'];

/** What the HTML parser makes of any text. */
const normalized = (text) =>
  text
    .toWellFormed()
    .replace(/\r\n?/g, '\n')
    .replace(/[\0\ufffd]/g, '');

/** The texts and attributes that must hold their values as they were given. */
const plainTextsOf = (nodes) =>
  nodes.flatMap((node) => [
    ...(['span', 'textarea', 'title', 'text'].includes(node.nodeName) ? [textIn(node)] : []),
    ...attributes(node, ['title', 'lang', 'value', 'x']),
  ]);

function reportsOf(nodes) {
  const reports = [];
  for (const script of scriptsOf(nodes)) new Function('got', script)((...report) => reports.push(report));
  const blocks = nodes.filter((node) => attribute(node, 'type') === 'application/json');
  const texts = [...blocks.map(textIn), ...nodes.flatMap((node) => attributes(node, ['hx-vals']))];
  return [...reports, ...texts.map((text) => JSON.parse(text))];
}

test('data changes no element or attribute of a page, and arrives whole', { timeout: TIMEOUT }, () => {
  const property = fc.property(pageWith(1), samples, (page, valueSets) => {
    const render = compileAll(page);
    const harmless = nodesOf(render(HARMLESS));
    for (const values of valueSets) {
      const nodes = nodesOf(render(values));
      const withValues = (text) => text.replace(/qz(\d)zq/g, (_, index) => values[index]);
      expect(shapeOf(nodes)).toEqual(shapeOf(harmless));
      expect(plainTextsOf(nodes).map(normalized)).toEqual(plainTextsOf(harmless).map(withValues).map(normalized));
      expect(reportsOf(nodes)).toEqual(
        reportsOf(harmless).map(([index, ...texts]) => [index, ...texts.map(withValues)]),
      );
      expect(ALLOWED).toEqual(expect.arrayContaining(protocolsOf(nodes)));
    }
  });
  check(property, 100);
});

test('a stream escapes values that arrive late in the same way', { timeout: TIMEOUT }, async () => {
  for (const [{ source, options }, values] of fc.sample(fc.tuple(pageWith(2), awkwardValues), {
    numRuns: 15,
    seed: 1,
  })) {
    const stream = template(source, { ...options, output: 'stream' })(delayed(dataOf(values)));
    expect(await read(stream)).toBe(template(source, options)(dataOf(values)).toWellFormed());
  }
});

/** The kinds of a script's tokens, or nothing if it has a syntax error and so does not run. */
function tokensOf(script) {
  try {
    new Function(script);
    return Array.from(tokenizer(script, { ecmaVersion: 'latest' }), ({ type }) => type.label);
  } catch {
    return undefined;
  }
}

/** What `action` gives, or nothing if it fails with one of `codes`. */
function unlessRefused(codes, action) {
  try {
    return action();
  } catch (error) {
    if (!codes.includes(error.code)) throw error;
  }
}

test('broken HTML is refused, or data changes none of its elements, attributes or tokens', { timeout: TIMEOUT }, () => {
  const property = fc.property(jumble, samples, (page, valueSets) => {
    const render = unlessRefused(['unsafe-place', 'places-disagree', 'jump-out-of-place'], () => compileAll(page));
    fc.pre(render !== undefined && page.source.includes('{\\v'));
    for (const values of valueSets) {
      // A value may choose a name, and an empty one leaves no text, so those stand for themselves.
      const plain = values.map((value, index) => (/^[\p{L}\d_-]*$/u.test(value) ? value : HARMLESS[index]));
      const html = unlessRefused(['bad-name'], () => render(values));
      if (html === undefined) continue;
      const [nodes, harmless] = [nodesOf(html), nodesOf(render(plain))];
      expect(shapeOf(nodes)).toEqual(shapeOf(harmless));
      expect(protocolsOf(nodes)).not.toContain('javascript:');
      const names = page.options.edition === 'modern' ? undefined : ['onclick'];
      const expected = scriptsOf(harmless, names).map(tokensOf);
      for (const [index, tokens] of scriptsOf(nodes, names).map(tokensOf).entries())
        expect(tokens).toEqual(expected[index]);
    }
  });
  check(property, 400);
});
