import type { EditorView } from '@codemirror/view';
import type { Located } from '../messages.js';
import { byId, element } from './dom.js';
import { fixOf } from './editors.js';

export interface Problem extends Pick<Located, 'severity' | 'message'>, Partial<Pick<Located, 'hint'>> {
  readonly link?: HTMLElement;
  readonly fix?: () => void;
}

/** The diagnostics of one editor, each with a link that leads to its place. */
export function problemsIn(view: EditorView, name: string, diagnostics: readonly Located[]): Problem[] {
  return diagnostics.map(({ severity, message, hint, line, column, from, edits }) => {
    function go(): void {
      view.dispatch({ selection: { anchor: Math.min(from, view.state.doc.length) }, scrollIntoView: true });
      view.focus();
    }
    const link = element('button', { type: 'button', className: 'place', onclick: go }, `${name} ${line}:${column}`);
    return { severity, message, hint, link, fix: edits && fixOf(view, edits) };
  });
}

const rowOf = ({ severity, message, hint, link, fix }: Problem): HTMLElement =>
  element(
    'li',
    { className: severity },
    element('strong', {}, severity),
    link ?? '',
    element('span', {}, message, hint ? element('small', {}, hint) : ''),
    fix ? element('button', { type: 'button', onclick: fix }, 'Fix') : '',
  );

export function showProblems(problems: readonly Problem[]): void {
  const found = ['error', 'warning']
    .map((word) => ({ word, count: problems.filter(({ severity }) => severity === word).length }))
    .filter(({ count }) => count > 0);
  const counts = found.map(({ word, count }) => `${count} ${word}${count === 1 ? '' : 's'}`);
  byId('status').textContent = counts.join(', ') || 'No problems';
  byId('status').className = found[0]?.word ?? '';
  byId('problems').replaceChildren(...problems.map(rowOf));
}
