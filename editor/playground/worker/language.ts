// The language server's own answers, without its protocol.
import { type Completion, completeAt } from '../../../compiler/lsp/language/completion.js';
import { hoverAt } from '../../../compiler/lsp/language/hover.js';
import { Snapshot, type View } from '../../../compiler/lsp/language/snapshot.js';
import { tokensIn } from '../../../compiler/lsp/language/structure.js';
import type { Explanation, Inspection, State } from '../messages.js';
import { located, optionsOf } from './project.js';

function viewOf(state: State, depth: Snapshot['depth'], text = state.template): View {
  const snapshot = new Snapshot(text, optionsOf(state), depth);
  return { snapshot, source: snapshot.main };
}

export function inspect(state: State): Inspection {
  const view = viewOf(state, 'checked');
  return {
    tokens: tokensIn(view),
    diagnostics: view.snapshot.diagnostics.map((each) => located(state.template, each)),
  };
}

export const complete = (state: State, offset: number): Completion | undefined =>
  completeAt(state.template, offset, (text) => viewOf(state, 'read', text));

export function hover(state: State, offset: number): Explanation | undefined {
  const found = hoverAt([viewOf(state, 'read')], offset);
  return found && { from: found.span.start, to: found.span.end, markdown: found.markdown };
}
