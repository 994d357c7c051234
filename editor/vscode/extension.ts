import { commands, type ExtensionContext, workspace } from 'vscode';
import { LanguageClient, type ServerOptions, TransportKind } from 'vscode-languageclient/node';
import { installedCommand } from './installed.js';

let client: LanguageClient | undefined;

/** The project's own compiler judges its templates best, but starting it runs the project's code. */
function serverFor(context: ExtensionContext): ServerOptions {
  const folders = workspace.isTrusted ? (workspace.workspaceFolders ?? []) : [];
  const installed = folders.map(({ uri }) => installedCommand(uri.fsPath)).find(Boolean);
  const module = installed ?? context.asAbsolutePath('dist/server.cjs');
  return { module, args: ['lsp'], transport: TransportKind.stdio };
}

async function start(context: ExtensionContext): Promise<void> {
  await deactivate();
  const documentSelector = ['file', 'untitled'].map((scheme) => ({ scheme, language: 'backslash' }));
  client = new LanguageClient('backslash', 'Backslash', serverFor(context), { documentSelector });
  await client.start();
}

export async function activate(context: ExtensionContext): Promise<void> {
  const restart = (): Promise<void> => start(context);
  context.subscriptions.push(
    commands.registerCommand('backslash.restart', restart),
    workspace.onDidGrantWorkspaceTrust(restart),
  );
  await start(context);
}

export async function deactivate(): Promise<void> {
  // A server that has crashed cannot be asked to stop.
  await client?.dispose().catch(() => {});
  client = undefined;
}
