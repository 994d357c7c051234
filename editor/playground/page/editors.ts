// What the playground's four CodeMirror views share.
import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { bracketMatching, syntaxHighlighting } from '@codemirror/language';
import { lintKeymap, setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view';
import { classHighlighter } from '@lezer/highlight';
import type { Edit } from '../../../compiler/diagnostics/edits.js';
import type { Located } from '../messages.js';

const common = (label: string): Extension => [
  lineNumbers(),
  syntaxHighlighting(classHighlighter),
  EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
];

/** Tab is left to move the focus, so that the keyboard is never trapped. */
export const createEditor = (parent: Element, label: string, onChange: () => void, extensions: Extension): EditorView =>
  new EditorView({
    parent,
    extensions: [
      extensions,
      common(label),
      EditorView.lineWrapping,
      history(),
      highlightActiveLineGutter(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ icons: false }),
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
      EditorView.updateListener.of(({ docChanged }) => docChanged && onChange()),
    ],
  });

export const createViewer = (parent: Element, label: string, extensions: Extension): EditorView =>
  new EditorView({ parent, extensions: [extensions, common(label), EditorState.readOnly.of(true)] });

export const textOf = (view: EditorView): string => view.state.doc.toString();

export function setText(view: EditorView, text: string): void {
  if (text !== textOf(view)) view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
}

/** A fix holds only for the text as it is now, and does nothing once that has changed. */
export function fixOf(view: EditorView, edits: readonly Edit[]): () => void {
  const { doc } = view.state;
  return () => {
    if (view.state.doc !== doc) return;
    view.dispatch({ changes: edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text })) });
    view.focus();
  };
}

export function underline(view: EditorView, diagnostics: readonly Located[]): void {
  const { doc } = view.state;
  const marks = diagnostics.map(({ from, to, severity, code, message, hint, edits }) => ({
    from,
    // An error of the render has only a start.
    to: to > from ? to : (view.state.wordAt(Math.min(from + 1, doc.length))?.to ?? to),
    severity,
    source: code,
    message: hint ? `${message}\n${hint}` : message,
    actions: edits && [{ name: 'Fix', apply: fixOf(view, edits) }],
  }));
  view.dispatch(setDiagnostics(view.state, marks));
}
