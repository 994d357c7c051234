// Backslash for CodeMirror. Colours, completion and hover all come from the compiler, so there is no grammar here.
import { html } from '@codemirror/lang-html';
import { Compartment, EditorState, Prec, StateEffect, StateField } from '@codemirror/state';
import { activateHover, Decoration, EditorView, hoverTooltip, keymap } from '@codemirror/view';
import { element } from './dom.js';

const setTokens = StateEffect.define();
const markup = new Compartment();
const HTML = html({ autoCloseTags: false });

const colours = StateField.define({
  create: () => Decoration.none,
  update: (known, { changes, effects }) => effects.find((effect) => effect.is(setTokens))?.value ?? known.map(changes),
  provide: (field) => Prec.highest(EditorView.decorations.from(field)),
});

export function colour(view, tokens, format) {
  const { doc } = view.state;
  let last = 0;
  const ranges = tokens.map(({ start, end, role }) => {
    const from = start > last && doc.sliceString(start - 1, start) === '\\' ? start - 1 : start;
    last = end;
    return Decoration.mark({ class: `bs-${role}` }).range(from, end);
  });
  const language = format === 'html' || format === 'xml' ? HTML : [];
  view.dispatch({ effects: [setTokens.of(Decoration.set(ranges)), markup.reconfigure(language)] });
}

/** The references use little of Markdown: fences, rules, lists and code. */
function fromMarkdown(markdown) {
  const inline = (text) => text.split('`').map((part, index) => (index % 2 ? element('code', {}, part) : part));
  const blocks = Array.from(markdown.matchAll(/^(`{3,})\w*\n([\s\S]*?)\n\1$|^.+$/gm), ([line, fence, code]) => {
    if (fence) return element('pre', {}, code);
    return line === '---' ? element('hr') : element('p', {}, ...inline(line.replace(/^- /, '• ')));
  });
  return element('div', { className: 'reference' }, ...blocks);
}

/** `ask(task, offset)` puts a question about the current state to the compiler. */
export function backslash(ask) {
  async function complete(context) {
    if (!context.explicit && !context.matchBefore(/[\p{L}\p{N}_\\.]|\| ?|: /u)) return null;
    const found = await ask('complete', context.pos);
    if (!found?.suggestions.length) return null;
    const options = found.suggestions.map(({ label, kind, detail, documentation, text }, index) => ({
      label,
      detail: documentation ? kind : detail,
      apply: text,
      boost: Math.max(-99, -index),
      info: documentation ? () => fromMarkdown(`\`\`\`\n${detail}\n\`\`\`\n${documentation}`) : undefined,
    }));
    return { from: found.start, options, validFor: /^[\p{L}\p{N}_]*$/u };
  }

  const hover = hoverTooltip(
    async (_, offset) => {
      const found = await ask('hover', offset);
      return found ? { pos: found.from, end: found.to, create: () => ({ dom: fromMarkdown(found.markdown) }) } : null;
    },
    { hideOnChange: true },
  );

  function hoverAtCursor(view) {
    activateHover(view, view.state.selection.main.head, 1, {
      tooltip: hover,
      until: (change) => Boolean(change.selection),
    });
    return true;
  }

  const data = [{ autocomplete: complete, commentTokens: { block: { open: '\\#', close: '\\#' } } }];
  return [
    colours,
    hover,
    keymap.of([{ key: 'Mod-i', run: hoverAtCursor }]),
    EditorState.languageData.of(() => data),
    markup.of(HTML),
  ];
}
