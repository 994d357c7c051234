import type { Command } from '../../commands/signature.js';
import { Source, type Span } from '../../diagnostics/source.js';
import { startOf } from '../../files/files.js';
import { Modules } from '../../packs/modules.js';
import type { Snapshot } from './snapshot.js';

/** Where a user's pack defines a command. */
export interface PackPlace {
  /** The function's name. Its source has an absolute path. */
  readonly span: Span;
  /** The pack's own file, which may only pass the function on. */
  readonly entry: string;
  readonly comment: string;
}

const MODULES = new WeakMap<Snapshot, Modules>();

/** The text of a documentation comment that ends `text`, up to its first tag. */
function lastComment(text: string): string {
  const trimmed = text.trimEnd();
  const start = trimmed.lastIndexOf('/*');
  if (!trimmed.endsWith('*/') || !trimmed.startsWith('/**', start)) return '';
  const [prose] = trimmed
    .slice(start + '/**'.length, -'*/'.length)
    .replace(/^[ \t]*\*? ?/gm, '')
    .split(/^@/m);
  return prose.trim();
}

/** Reads the pack's source, and never runs it. */
export function findInPack(snapshot: Snapshot, { run }: Command): PackPlace | undefined {
  if (!('specifier' in run)) return undefined;
  const { files } = snapshot.compilation;
  const asker = startOf(files.main);
  const modules = MODULES.get(snapshot) ?? new Modules(files, asker);
  MODULES.set(snapshot, modules);
  return snapshot.attempt(() => {
    const pack = modules.find(run.specifier, files.folderOf(files.main));
    const origin = pack && modules.exported(pack, run.name);
    if (!pack || !origin) return undefined;
    const { path, locals } = origin.module;
    const [name = run.name] = [...locals].find(([, binding]) => binding === origin.binding) ?? [];
    const source = new Source(path, files.read(path, asker) ?? '');
    // The parser's positions would not do: for TypeScript, they are those of the JavaScript made from it.
    const head = '(?:export\\s+)?(?:default\\s+)?(?:async\\s+)?(?:function[\\s*]+|(?:const|let|var)\\s+)';
    const pattern = `${head}${name.replaceAll('$', '\\$')}(?![\\w$])`;
    const found = new RegExp(`^${pattern}`, 'm').exec(source.text) ?? new RegExp(pattern).exec(source.text);
    const end = found ? found.index + found[0].length : 0;
    const span = { source, start: Math.max(0, end - name.length), end };
    return { span, entry: pack.path, comment: lastComment(source.text.slice(0, found?.index ?? 0)) };
  });
}
