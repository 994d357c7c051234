import { type CodeAction, CodeActionKind, type CodeActionParams, type Position } from 'vscode-languageserver';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { applyEdits, type Edit } from '../diagnostics/edits.js';
import type { Source } from '../diagnostics/source.js';
import { identityOf } from '../project/diagnostics.js';
import { editsFor, hasFix, MAX_FIX_ROUNDS, withFixes } from '../project/fixes.js';
import { show } from './diagnostics.js';
import type { Ranges } from './ranges.js';
import type { Workspace } from './workspace.js';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.backslash`;

const LONGEST_SHOWN = 40;

const isBefore = (a: Position, b: Position): boolean =>
  a.line < b.line || (a.line === b.line && a.character < b.character);

function fixableIn(path: string, diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const own = diagnostics.filter((each) => each.file === path && hasFix(each));
  return [...new Map(own.map((each) => [identityOf(each), each])).values()];
}

/** Shows the words round the edits as they will be. */
function titleOf({ text }: Source, code: string, edits: readonly Edit[]): string {
  const first = Math.min(...edits.map(({ start }) => start));
  const last = Math.max(...edits.map(({ end }) => end));
  const start = first - (/[^\s>]{0,20}$/.exec(text.slice(Math.max(0, first - 20), first))?.[0].length ?? 0);
  const end = last + (/^[^\s<]*/.exec(text.slice(last, last + 20))?.[0].length ?? 0);
  const fixed = applyEdits(text, [{ edits }]);
  const shown = fixed.slice(start, end + fixed.length - text.length).trim();
  return shown && shown.length <= LONGEST_SHOWN && !/[\r\n]/.test(shown) ? `Write ${shown}` : `Fix this ${code}`;
}

function withAllFixed(workspace: Workspace, judges: readonly string[], { path, text }: Source): string {
  let fixed = text;
  for (let round = 0; round < MAX_FIX_ROUNDS; round++) {
    const overlay = new Map([[path, fixed]]);
    const found = judges.flatMap((judge) => workspace.supposing(overlay, judge, 'checked')?.diagnostics ?? []);
    const next = withFixes(fixed, fixableIn(path, found));
    if (next === fixed) break;
    fixed = next;
  }
  return fixed;
}

/** One edit that leaves the common start and end alone, so that the cursor stays where it is. */
function difference(before: string, after: string): Edit {
  const [from, to] = [before, after].map((text) => text.split(/(?<=\n)/));
  let start = 0;
  let end = before.length;
  while (from.length > 0 && from.at(-1) === to.at(-1)) {
    end -= from.pop()?.length ?? 0;
    to.pop();
  }
  let same = 0;
  while (same < from.length && from[same] === to[same]) start += from[same++].length;
  return { start, end, text: to.slice(same).join('') };
}

/** The fixes of `check --fix`: each by itself, and on request all of the file's together. */
export function fixesFor(workspace: Workspace, ranges: Ranges, source: Source, params: CodeActionParams): CodeAction[] {
  const { range, context, textDocument } = params;
  const isWanted = (kind: string): boolean => context.only?.some((only) => `${kind}.`.startsWith(`${only}.`)) ?? false;
  const change = (edits: readonly Edit[]) => ({
    changes: { [textDocument.uri]: edits.map((edit) => ranges.editOf(source, edit)) },
  });
  // The includers that have been checked are those whose diagnostics the editor shows.
  const judges = workspace.judgesOf(source.path).filter((judge, index) => index === 0 || workspace.isChecked(judge));
  const found = judges.flatMap((judge) => workspace.diagnosticsOf(judge));
  const fixes = fixableIn(source.path, found);
  const actions: CodeAction[] = [];
  for (const fix of !context.only || isWanted(CodeActionKind.QuickFix) ? fixes : []) {
    const shown = show(ranges, fix);
    if (isBefore(shown.range.end, range.start) || isBefore(range.end, shown.range.start)) continue;
    const edits = editsFor(source.text, fix);
    actions.push({
      title: titleOf(source, fix.code, edits),
      kind: CodeActionKind.QuickFix,
      diagnostics: [shown],
      isPreferred: true,
      edit: change(edits),
    });
  }
  if (fixes.length > 0 && isWanted(FIX_ALL)) {
    const edit = difference(source.text, withAllFixed(workspace, workspace.judgesOf(source.path), source));
    actions.push({ title: 'Fix all that is certain', kind: FIX_ALL, edit: change([edit]) });
  }
  return actions;
}
