// How long the language server takes to answer after a keystroke in a long template, over the real protocol.
import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { figure, ratio, table, whole } from '../report/format.js';
import { elapsedDuring, median } from '../support/measure.js';
import { COMMAND, compile } from '../support/package.js';
import { classic, modern } from '../workloads/writing/templates.js';

const LINES = 2000;
const WARM_UP_ROUNDS = 3;

/** The line in the middle, where each keystroke adds to the text at its end. */
const EDITED = '<p>\\shop.name | upcase, \\shop.city | default "none" and more';
const MIDDLE = LINES / 2;

/** Each answer, with its request and the text that the cursor stands after. */
const ANSWERS = [
  ['Diagnostics'],
  ['Completion of a command', 'completion', '| up'],
  ['Completion of a field', 'completion', 'shop.'],
  ['Completion of HTML', 'completion', '<'],
  ['Signature help', 'signatureHelp', 'default '],
  ['Hover', 'hover', 'shop.na'],
  ['References', 'references', '\\sh'],
  ['Semantic tokens', 'semanticTokens/full'],
];

/** Copies of the catalog, with a line for each element. */
function templateOf(edition, catalog) {
  const lines = catalog.split(/(?<=>)(?=<(?:li|ul|p|h1)\b)|(?<=<\/p>)/);
  const half = Array.from({ length: Math.floor((MIDDLE - 1) / lines.length) }, () => lines).flat();
  while (half.length < MIDDLE - 1) half.push('<hr>');
  return [`\\use ${edition}`, ...half, EDITED, ...half].join('\n');
}

/** Opens `text`, and gives a function that types a letter and tells the milliseconds until a request is answered. */
async function open(connection, uri, text) {
  let version = 0;
  const diagnostics = () =>
    new Promise((resolve) => {
      connection.onNotification('textDocument/publishDiagnostics', (sent) => sent.version === version && resolve(sent));
    });
  connection.sendNotification('textDocument/didOpen', {
    textDocument: { uri, languageId: 'backslash', version, text },
  });
  await diagnostics();

  return async ([title, method, before = '']) => {
    const end = { line: MIDDLE, character: EDITED.length };
    const position = { line: MIDDLE, character: EDITED.indexOf(before) + before.length };
    const params = { textDocument: { uri }, position, context: { includeDeclaration: true } };
    const contentChanges = [{ range: { start: end, end }, text: 'e' }];
    const checked = diagnostics();
    const start = performance.now();
    connection.sendNotification('textDocument/didChange', {
      textDocument: { uri, version: ++version },
      contentChanges,
    });
    const answer = await (method ? connection.sendRequest(`textDocument/${method}`, params) : checked);
    const ms = performance.now() - start;
    if (!answer || answer.length === 0) throw new Error(`${title}: no answer`);
    await checked;
    return ms;
  };
}

/** The median milliseconds of one compile, and of each answer. They take turns. */
async function timesOf(text, rounds) {
  const folder = mkdtempSync(join(tmpdir(), 'backslashc-bench-'));
  const filename = join(folder, 'page.html.backslash');
  const server = spawn(process.execPath, [COMMAND, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  connection.listen();
  try {
    await connection.sendRequest('initialize', { rootUri: pathToFileURL(folder).href, capabilities: {} });
    const typeAndAsk = await open(connection, pathToFileURL(filename).href, text);
    const samples = [];
    for (let round = -WARM_UP_ROUNDS; round < rounds; round++) {
      const times = [elapsedDuring(() => compile(text, { filename }).code)];
      for (const request of ANSWERS) times.push(await typeAndAsk(request));
      if (round >= 0) samples.push(times);
    }
    return samples[0].map((_, i) => median(samples.map((times) => times[i])));
  } finally {
    connection.dispose();
    server.kill();
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function* editor({ rounds }) {
  const columns = [];
  for (const [edition, { catalog }] of Object.entries({ modern, classic })) {
    columns.push(await timesOf(templateOf(edition, catalog), rounds));
  }
  const rows = ['One compile', ...ANSWERS.map(([title]) => title)].map((title, i) => [
    title,
    ...columns.flatMap((times) => [figure(times[i]), ratio(times[i] / times[0])]),
  ]);
  const caption = `From a keystroke in a template of ${whole(LINES)} lines to the language server's answer:`;
  yield { name: 'editor', text: table(caption, ['', 'modern, ms', 'in compiles', 'classic, ms', 'in compiles'], rows) };
}
