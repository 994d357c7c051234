import type { Span } from '../../diagnostics/source.js';
import { optionsOf } from '../../syntax/arguments.js';
import type { Mark } from '../../syntax/outline.js';
import { written } from '../../syntax/scanner.js';
import type { Callee } from '../../syntax/tree.js';
import { escapingsOf } from './escaping.js';
import { pathTo, typeOf } from './fields.js';
import { Names } from './names.js';
import { fenced, paragraphs, RESERVED_WORDS, referenceOf, takenBy, usageLine } from './reference.js';
import type { Snapshot, View } from './snapshot.js';

export interface Hover {
  readonly span: Span;
  readonly markdown: string;
}

function aboutVariable(snapshot: Snapshot, mark: Mark): string | undefined {
  const path = pathTo(snapshot, mark);
  if (path[0].role !== 'variable') return undefined;
  const name = path.map(written).join('.');
  const kind = mark.role === 'field' ? 'field' : (Names.of(snapshot).meaningsOf(mark)[0]?.kind ?? 'variable');
  return fenced('typescript', `(${kind}) ${name}: ${typeOf(snapshot, path)?.type ?? 'unknown'}`);
}

function aboutCallee(snapshot: Snapshot, mark: Mark, callee: Callee): string {
  const call = snapshot.outline.applications.findLast(
    ({ name }) => name.source === mark.source && name.end === mark.end,
  );
  return paragraphs(fenced('backslash', usageLine(callee, written(mark), call?.piped)), referenceOf(snapshot, callee));
}

function aboutOption(snapshot: Snapshot, mark: Mark, callee: Callee): string {
  const option = optionsOf(callee).find(({ name }) => name === written(mark));
  const taken = option && takenBy(option);
  const head = `(option) ${written(mark)}:${taken ? ` ${taken}` : ''}`;
  return paragraphs(fenced('text', head), fenced('backslash', usageLine(callee)), referenceOf(snapshot, callee));
}

function about(snapshot: Snapshot, mark: Mark): string | undefined {
  const { role, callee, files, commands } = mark;
  if (callee) return (role === 'option' ? aboutOption : aboutCallee)(snapshot, mark, callee);
  if (role === 'variable' || role === 'field') return aboutVariable(snapshot, mark);
  if (files) return files.map(({ name }) => `\`${name}\``).join(', ');
  if (commands) return `Commands: ${commands.map(({ names }) => `\`${names[0]}\``).join(', ')}`;
  const word = role === 'keyword' ? RESERVED_WORDS.get(written(mark)) : undefined;
  return word && paragraphs(fenced('backslash', word[0]), word[1]);
}

/** `views` are of one file. Its includers may write a value in different places, so each is asked how it escapes. */
export function hoverAt(views: readonly View[], offset: number): Hover | undefined {
  const [{ snapshot, source }] = views;
  const at = source.text[offset] === '\\' ? offset + 1 : offset;
  const mark = snapshot.markAt(source, at);
  const text = mark && about(snapshot, mark);
  if (!mark || !text) return undefined;
  const isValue = !mark.defines && (mark.role === 'variable' || mark.role === 'field' || mark.role === 'command');
  const escapings = (isValue ? views : []).flatMap((view) => {
    const same = view.snapshot.markAt(view.source, at);
    return same ? escapingsOf(view.snapshot, same) : [];
  });
  return { span: mark, markdown: paragraphs(text, escapings.length > 0 ? '---' : '', ...new Set(escapings)) };
}
