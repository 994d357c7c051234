import {
  CodeActionKind,
  type Connection,
  createConnection,
  DidChangeWatchedFilesNotification,
  LSPErrorCodes,
  ResponseError,
  type ServerCapabilities,
  TextDocumentSyncKind,
  TextDocuments,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BackslashError } from '../../runtime/error.js';
import { Publisher } from './diagnostics.js';
import { Features } from './features.js';
import { FIX_ALL } from './fixes.js';
import { Refusal } from './rename.js';
import { pathOf } from './texts.js';
import { LEGEND } from './tokens.js';
import { Workspace } from './workspace.js';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
  completionProvider: { triggerCharacters: ['\\', '.', '|', '"', '/', '<', ' '] },
  signatureHelpProvider: { triggerCharacters: [' '], retriggerCharacters: [':'] },
  hoverProvider: true,
  definitionProvider: true,
  referencesProvider: true,
  documentHighlightProvider: true,
  renameProvider: { prepareProvider: true },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
  documentSymbolProvider: true,
  foldingRangeProvider: true,
  semanticTokensProvider: { legend: LEGEND, full: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** Templates, packs and settings. */
const WATCHED = ['**/*.{backslash,bac,js,mjs,ts,mts}', '**/package.json'];

function answerRequests(connection: Connection, workspace: Workspace, features: Features): void {
  function answer<Params, Result>(feature: (this: Features, params: Params) => Result) {
    return (params: Params): Result | null | ResponseError<never> => {
      workspace.refresh();
      try {
        return feature.call(features, params);
      } catch (error) {
        if (error instanceof Refusal) return new ResponseError(LSPErrorCodes.RequestFailed, error.message);
        // A file that cannot be read has its diagnostic.
        if (error instanceof BackslashError) return null;
        throw error;
      }
    };
  }
  connection.onCompletion(answer(features.completion));
  connection.onSignatureHelp(answer(features.signatureHelp));
  connection.onHover(answer(features.hover));
  connection.onDefinition(answer(features.definition));
  connection.onReferences(answer(features.references));
  connection.onDocumentHighlight(answer(features.highlights));
  connection.onPrepareRename(answer(features.prepareRename));
  connection.onRenameRequest(answer(features.rename));
  connection.onCodeAction(answer(features.codeActions));
  connection.onDocumentSymbol(answer(features.symbols));
  connection.onFoldingRanges(answer(features.folds));
  connection.onRequest('textDocument/semanticTokens/full', answer(features.tokens));
}

function followDocuments(
  connection: Connection,
  { texts }: Workspace,
  publisher: Publisher,
  onFiles: () => void,
): void {
  const documents = new TextDocuments(TextDocument);
  documents.onDidOpen(onFiles);
  documents.onDidSave(onFiles);
  documents.onDidChangeContent(({ document }) => {
    texts.set(document.uri, document.getText(), document.version);
    publisher.schedule(pathOf(document.uri));
  });
  documents.onDidClose(({ document }) => {
    texts.close(document.uri);
    onFiles();
  });
  documents.listen(connection);
}

/** Speaks the Language Server Protocol until the editor ends it. */
export function serve(): void {
  const connection = createConnection(process.stdin, process.stdout);
  const workspace = new Workspace();
  const { projects } = workspace;
  const features = new Features(workspace);
  const onError = (error: unknown): void => connection.console.error(String((error as Error).stack ?? error));
  const publisher = new Publisher(workspace, features.ranges, {
    publish: (params) => void connection.sendDiagnostics(params),
    onError,
  });
  function onFiles(): void {
    projects.forgetListings();
    publisher.schedule();
  }

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri }) => {
    features.client = capabilities;
    projects.folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(pathOf);
    return { capabilities: CAPABILITIES, serverInfo: { name: 'backslashc' } };
  });
  connection.onInitialized(() => {
    const { didChangeWatchedFiles, workspaceFolders } = features.client.workspace ?? {};
    if (didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = WATCHED.map((globPattern) => ({ globPattern }));
      connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(onError);
    }
    if (!workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      const [opened, closed] = [added, removed].map((folders) => folders.map(({ uri }) => pathOf(uri)));
      projects.folders = [...projects.folders.filter((folder) => !closed.includes(folder)), ...opened];
      onFiles();
    });
  });
  connection.onDidChangeWatchedFiles(onFiles);
  followDocuments(connection, workspace, publisher, onFiles);
  answerRequests(connection, workspace, features);
  connection.listen();
}
