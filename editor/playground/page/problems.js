import { byId, element } from './dom.js';
import { applyFix } from './editors.js';

function rowOf({ view, name, severity, line, column, from, message, hint, edits }) {
  const { doc } = view?.state ?? {};
  function go() {
    view.dispatch({ selection: { anchor: Math.min(from, view.state.doc.length) }, scrollIntoView: true });
    view.focus();
  }
  const fix = () => view.state.doc === doc && applyFix(view, edits);
  return element(
    'li',
    { className: severity },
    element('strong', {}, severity),
    view ? element('button', { type: 'button', className: 'place', onclick: go }, `${name} ${line}:${column}`) : '',
    element('span', {}, message, hint ? element('small', {}, hint) : ''),
    edits ? element('button', { type: 'button', onclick: fix }, 'Fix') : '',
  );
}

const counted = (count, word) => (count === 0 ? [] : `${count} ${word}${count === 1 ? '' : 's'}`);

/** A problem that has a place also has the `view` that it is in, and that view's `name`. */
export function showProblems(problems) {
  const counts = ['error', 'warning'].flatMap((word) =>
    counted(problems.filter(({ severity }) => severity === word).length, word),
  );
  byId('status').textContent = counts.join(', ') || 'No problems';
  byId('status').className = problems[0]?.severity ?? '';
  byId('problems').replaceChildren(...problems.map(rowOf));
}
