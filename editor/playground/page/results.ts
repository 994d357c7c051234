import { javascript } from '@codemirror/lang-javascript';
import { EditorView } from '@codemirror/view';
import type { Result } from '../messages.js';
import { byId, element } from './dom.js';
import { createViewer, setText } from './editors.js';

/** Each part of a result, with its viewer and the panels that show it. */
const PARTS = [
  ['output', createViewer(byId('text'), 'Output', EditorView.lineWrapping), ['page', 'text']],
  ['code', createViewer(byId('module'), 'Emitted module', javascript()), ['module']],
  ['types', createViewer(byId('types'), 'Types', javascript({ typescript: true })), ['types']],
] as const;

const pageOf = (output: string, format: string): string =>
  format === 'html'
    ? output
    : `<style>pre { white-space: pre-wrap; margin: 1rem }</style>${element('pre', {}, output).outerHTML}`;

let shown: string | undefined;

/** A new frame for each page, since loading into the old one would add to the browser's history. */
function showPage(page: string): void {
  if (page === shown) return;
  shown = page;
  const frame = element('iframe', { title: 'The rendered page', srcdoc: page });
  frame.setAttribute('sandbox', '');
  frame.addEventListener('load', () => {
    while (frame.previousSibling) frame.previousSibling.remove();
  });
  byId('page').append(frame);
}

/** What could not be made stays as it last was, and is dimmed. */
export function showResult(result: Result, format: string): void {
  for (const [name, viewer, panels] of PARTS) {
    const text = result[name];
    if (text !== undefined) setText(viewer, text);
    for (const id of panels) byId(id).classList.toggle('stale', text === undefined);
  }
  if (result.output !== undefined) showPage(pageOf(result.output, format));
}

export const clearResult = (): void => showResult({ output: '', code: '', types: '' }, 'html');
