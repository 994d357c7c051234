// Backslash for CodeMirror. Colours, completion and hover all come from the compiler, so there is no grammar here.
import type { CompletionContext, CompletionResult } from '@codemirror/autocomplete';
import { html } from '@codemirror/lang-html';
import { Compartment, EditorState, type Extension, Prec, StateEffect, StateField } from '@codemirror/state';
import { activateHover, Decoration, type DecorationSet, EditorView, hoverTooltip, keymap } from '@codemirror/view';
import type { Token } from '../../../compiler/lsp/language/structure.js';
import type { Answers, Task } from '../messages.js';
import { element } from './dom.js';

const setTokens = StateEffect.define<DecorationSet>();
const markup = new Compartment();
const HTML = html({ autoCloseTags: false });

const colours = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (known, { changes, effects }) => effects.find((effect) => effect.is(setTokens))?.value ?? known.map(changes),
  provide: (field) => Prec.highest(EditorView.decorations.from(field)),
});

export function colour(view: EditorView, tokens: readonly Token[], format: string): void {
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
function fromMarkdown(markdown: string): HTMLElement {
  const inline = (text: string): (Node | string)[] =>
    text.split('`').map((part, index) => (index % 2 ? element('code', {}, part) : part));
  const blocks = Array.from(markdown.matchAll(/^(`{3,})\w*\n([\s\S]*?)\n\1$|^.+$/gm), ([line, fence, code]) => {
    if (fence) return element('pre', {}, code);
    return line === '---' ? element('hr') : element('p', {}, ...inline(line.replace(/^- /, '• ')));
  });
  return element('div', { className: 'reference' }, ...blocks);
}

/** Puts a question about the current state to the compiler. */
export type Ask = <Name extends Task>(task: Name, offset?: number) => Promise<Answers[Name] | undefined>;

export function backslash(ask: Ask): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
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

  function hoverAtCursor(view: EditorView): boolean {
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
