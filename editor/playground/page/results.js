import { javascript } from '@codemirror/lang-javascript';
import { byId, element } from './dom.js';
import { createViewer, setText } from './editors.js';

const tabs = [...document.querySelectorAll('[role=tab]')];

function select(chosen) {
  for (const tab of tabs) {
    tab.ariaSelected = String(tab === chosen);
    tab.tabIndex = tab === chosen ? 0 : -1;
    byId(tab.getAttribute('aria-controls')).hidden = tab !== chosen;
  }
}

for (const [index, tab] of tabs.entries()) {
  tab.addEventListener('click', () => select(tab));
  tab.addEventListener('keydown', (event) => {
    const next = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    select(tabs.at(next));
    tabs.at(next).focus();
  });
}

const viewers = {
  output: createViewer(byId('text'), 'Output'),
  code: createViewer(byId('module'), 'Emitted module', javascript()),
  types: createViewer(byId('types'), 'Types', javascript({ typescript: true })),
};
const PANELS = { output: ['page', 'text'], code: ['module'], types: ['types'] };

const pageOf = (output, format) =>
  format === 'html' ? output : element('pre', { style: 'white-space: pre-wrap; margin: 1rem' }, output).outerHTML;

let shown;

/** A new frame for each page, since loading into the old one would add to the browser's history. */
function showPage(page) {
  if (page === shown) return;
  shown = page;
  const frame = element('iframe', { title: 'The rendered page', sandbox: '', srcdoc: page });
  frame.addEventListener('load', () => {
    while (frame.previousSibling) frame.previousSibling.remove();
  });
  byId('page').append(frame);
}

/** What could not be made stays as it last was, and is dimmed. */
export function showResult(result, format) {
  for (const [name, viewer] of Object.entries(viewers)) {
    if (result[name] !== undefined) setText(viewer, result[name]);
    for (const id of PANELS[name]) byId(id).classList.toggle('stale', result[name] === undefined);
  }
  if (result.output !== undefined) showPage(pageOf(result.output, format));
}
