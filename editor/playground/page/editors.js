// What the playground's four CodeMirror views share.
import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { EditorState } from '@codemirror/state';
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';

const common = (label) => [
  lineNumbers(),
  syntaxHighlighting(classHighlighter),
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
];

/** Tab is left to move the focus, so that the keyboard is never trapped. */
export const createEditor = (parent, label, onChange, extensions) =>
  new EditorView({
    parent,
    extensions: [
      extensions,
      common(label),
      history(),
      highlightActiveLineGutter(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ icons: false }),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });

export const createViewer = (parent, label, language = []) =>
  new EditorView({ parent, extensions: [language, common(label), EditorState.readOnly.of(true)] });

export const textOf = (view) => view.state.doc.toString();

export function setText(view, text) {
  if (text !== textOf(view)) view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}

export function applyFix(view, edits) {
  view.dispatch({ changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })) });
  view.focus();
}

export function underline(view, diagnostics) {
  const { doc } = view.state;
  const marks = diagnostics.map(({ from, to, severity, code, message, hint, edits }) => ({
    from,
    // An error of the render has only a start.
    to: to > from ? to : (view.state.wordAt(Math.min(from + 1, doc.length))?.to ?? to),
    severity,
    source: code,
    message: hint ? `${message}\n${hint}` : message,
    actions: edits && [{ name: 'Fix', apply: () => view.state.doc === doc && applyFix(view, edits) }],
  }));
  view.dispatch(setDiagnostics(view.state, marks));
}
