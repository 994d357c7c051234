// Every engine must render the same document as Eta, on every data set.
import { createHash } from 'node:crypto';
import { parse } from 'parse5';
import { CONTENDERS, canRender, loadEngine, OURS } from '../engines/index.js';
import { whole } from '../report/format.js';
import { crowd } from '../workloads/crowd.js';
import { dataSets } from '../workloads/index.js';

const REFERENCE = 'eta';

/** `encodeURIComponent` leaves a few characters that mean the same either way. */
const percentEncoded = (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;

/** The parsed document as text: entities decoded, comments dropped, whitespace collapsed, attributes sorted, JSON and URLs respelt. */
function canonical(node) {
  if (node.nodeName === '#comment') return '';
  if (node.parentNode?.nodeName === 'script') return JSON.stringify(JSON.parse(node.value));
  if (node.nodeName === '#text') return node.value.replaceAll('<', '\\<');
  const attributes = (node.attrs ?? [])
    .map(
      ({ name, value }) =>
        ` ${name}=${JSON.stringify(name === 'href' ? value.replace(/[!'()*]/g, percentEncoded) : value)}`,
    )
    .sort();
  const children = (node.childNodes ?? []).map(canonical).join('').replace(/\s+/g, ' ').trim();
  return `<${node.nodeName}${attributes.join('')}>${children}</>`;
}

/** By the hash of their HTML. Many engines give the very same, and parsing is most of the work. */
const parsed = new Map();

function documentOf(engine, output) {
  const written = Buffer.from(output).toString();
  // tempura 0.4.1 writes < as "&lt" with no semicolon, which an attribute does not decode before a letter.
  const html = engine === 'tempura' ? written.replaceAll('&lt', '&lt;') : written;
  const key = createHash('sha1').update(html).digest('base64');
  if (!parsed.has(key)) parsed.set(key, canonical(parse(html)));
  return parsed.get(key);
}

/** Parses only when all is rendered, so that a render which overwrites an earlier result is caught. */
const documentsOf = (engine, render, sets) =>
  sets.map((data) => render(data)).map((output) => documentOf(engine, output));

function expectSame(subject, expected, actual) {
  const set = actual.findIndex((document, i) => document !== expected[i]);
  if (set < 0) return;
  let at = 0;
  while (expected[set][at] === actual[set][at]) at++;
  const around = (documents) => documents[set].slice(Math.max(0, at - 50), at + 50);
  throw new Error(
    `${subject} differs on data set ${set}\n  expected ${around(expected)}\n  actual   ${around(actual)}`,
  );
}

async function checkWorkloads({ engines, workloads }) {
  const reference = (await loadEngine(REFERENCE)).renderers;
  const cases = workloads.map((workload) => {
    const sets = dataSets(workload);
    return { workload, sets, expected: documentsOf(REFERENCE, reference[workload], sets) };
  });
  for (const engine of engines) {
    const { renderers } = await loadEngine(engine, workloads);
    for (const { workload, sets, expected } of cases.filter(({ workload }) => canRender(engine, workload))) {
      expectSame(`${engine}: ${workload}`, expected, documentsOf(engine, renderers[workload], sets));
    }
  }
  return cases.flatMap(({ sets }) => sets).length;
}

async function crowdDocuments(engine) {
  const { compile, dialect } = await loadEngine(engine, []);
  const documents = [];
  for (const { source, sets } of crowd(dialect)) documents.push(...documentsOf(engine, await compile(source), sets));
  return documents;
}

async function checkCrowd({ engines }) {
  const expected = await crowdDocuments(REFERENCE);
  for (const engine of [...OURS, ...CONTENDERS].filter((name) => engines.includes(name))) {
    expectSame(`${engine}: the templates of the mixed run`, expected, await crowdDocuments(engine));
  }
}

export async function* check(options) {
  const sets = await checkWorkloads(options);
  await checkCrowd(options);
  parsed.clear();
  yield {
    name: 'check',
    text: `All ${options.engines.length} engines render the same documents from ${whole(sets)} data sets.`,
  };
}
