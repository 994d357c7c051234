// An editor in miniature, which talks to `backslashc lsp --stdio` over the real protocol.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, onTestFinished } from 'vitest';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BIN, eventually, Project } from '../support/project.js';

/** Marks the cursor in a test's template. */
export const CURSOR = '‸';

export const MODERN = { 'package.json': '{ "backslash": { "edition": "modern" } }' };

export class Server {
  /** The last that were published, by URI. */
  published = new Map();
  /** What the server has logged as an error. */
  errors = [];

  /** `args` are Node's. */
  constructor(args = [BIN, 'lsp', '--stdio']) {
    this.args = args;
  }

  async start(capabilities = { workspace: { workspaceFolders: true } }) {
    this.process = spawn(process.execPath, this.args, { stdio: ['pipe', 'pipe', 'inherit'] });
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification('textDocument/publishDiagnostics', (params) => {
      this.published.set(params.uri, params);
    });
    this.connection.onNotification('window/logMessage', ({ type, message }) => type === 1 && this.errors.push(message));
    this.connection.onRequest('client/registerCapability', () => null);
    this.connection.listen();
    const answer = await this.connection.sendRequest('initialize', { processId: null, rootUri: null, capabilities });
    this.capabilities = answer.capabilities;
    await this.connection.sendNotification('initialized', {});
    return this;
  }

  /** Gives the exit status. */
  async stop() {
    const closed = once(this.process, 'close');
    await this.connection.sendRequest('shutdown');
    await this.connection.sendNotification('exit');
    const [status] = await closed;
    this.connection.dispose();
    return status;
  }
}

/** A project of its own, opened as a folder. A file that holds the cursor is open. */
export class Editor {
  #documents = new Map();
  #version = 0;

  constructor(server, files) {
    this.server = server;
    const plain = (text) => (typeof text === 'string' ? text.replace(CURSOR, '') : text);
    this.project = new Project(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, plain(text)])));
    const folders = [{ uri: this.uri(''), name: 'project' }];
    this.notify('workspace/didChangeWorkspaceFolders', { event: { added: folders, removed: [] } });
    onTestFinished(() => {
      for (const name of this.#documents.keys()) this.close(name);
      this.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: folders } });
    });
    for (const [name, text] of Object.entries(files)) if (text.includes(CURSOR)) this.type(name, text);
  }

  uri(name) {
    return name.startsWith('untitled:') ? name : pathToFileURL(this.project.path(name)).href;
  }

  nameOf(uri) {
    return relative(this.project.root, fileURLToPath(uri));
  }

  notify(method, params) {
    this.server.connection.sendNotification(method, params);
  }

  document(name) {
    return this.#documents.get(name) ?? TextDocument.create(this.uri(name), 'backslash', 0, this.project.read(name));
  }

  /** Opens a file or changes it, without saving, and puts the cursor there. */
  type(name, marked = this.project.read(name)) {
    const [uri, text, version] = [this.uri(name), marked.replace(CURSOR, ''), ++this.#version];
    if (this.#documents.has(name)) {
      this.notify('textDocument/didChange', { textDocument: { uri, version }, contentChanges: [{ text }] });
    } else this.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'backslash', version, text } });
    const document = TextDocument.create(uri, 'backslash', version, text);
    this.#documents.set(name, document);
    this.current = name;
    this.position = document.positionAt(Math.max(0, marked.indexOf(CURSOR)));
    return this;
  }

  close(name) {
    this.#documents.delete(name);
    this.notify('textDocument/didClose', { textDocument: { uri: this.uri(name) } });
  }

  /** A request about the cursor. */
  ask(method, params) {
    const place = { textDocument: { uri: this.uri(this.current) }, position: this.position };
    return this.server.connection.sendRequest(`textDocument/${method}`, { ...place, ...params });
  }

  /** Those of an open file, once they are for its latest text. */
  diagnostics(name = this.current) {
    return eventually(() => {
      const { version, diagnostics } = this.server.published.get(this.uri(name)) ?? {};
      if (!diagnostics || version !== this.#documents.get(name)?.version) throw new Error(`no diagnostics for ${name}`);
      return diagnostics;
    }, 2);
  }

  textAt(range, name = this.current) {
    return this.document(name).getText(range);
  }

  /** Each file that a list of locations names, with their ranges in «». */
  show(locations) {
    const changes = {};
    for (const { uri, range } of locations) {
      changes[uri] = [...(changes[uri] ?? []), { range, newText: `«${this.textAt(range, this.nameOf(uri))}»` }];
    }
    return this.apply({ changes });
  }

  /** Each file that an edit changes, as it would then be. */
  apply({ changes }) {
    return Object.fromEntries(
      Object.entries(changes).map(([uri, edits]) => {
        const name = this.nameOf(uri);
        return [name, TextDocument.applyEdits(this.document(name), edits)];
      }),
    );
  }
}

/** Starts one server for a test file. The result opens a project: some files, or one modern page. */
export function useServer() {
  const server = new Server();
  beforeAll(() => server.start());
  afterAll(() => server.stop());
  return (files) => new Editor(server, typeof files === 'string' ? { ...MODERN, 'page.html.backslash': files } : files);
}
