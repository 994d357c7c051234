// The language server's own answers, without its protocol.
import { completeAt } from '../../../lib/compiler/lsp/language/completion.js';
import { hoverAt } from '../../../lib/compiler/lsp/language/hover.js';
import { Snapshot } from '../../../lib/compiler/lsp/language/snapshot.js';
import { tokensIn } from '../../../lib/compiler/lsp/language/structure.js';
import { located, optionsOf } from './project.js';

function viewOf(state, depth, text = state.template) {
  const snapshot = new Snapshot(text, optionsOf(state), depth);
  return { snapshot, source: snapshot.main };
}

export function inspect(state) {
  const view = viewOf(state, 'checked');
  return {
    tokens: tokensIn(view),
    diagnostics: view.snapshot.diagnostics.map((each) => located(state.template, each)),
  };
}

export const complete = (state, offset) => completeAt(state.template, offset, (text) => viewOf(state, 'read', text));

export function hover(state, offset) {
  const found = hoverAt([viewOf(state, 'checked')], offset);
  return found && { from: found.span.start, to: found.span.end, markdown: found.markdown };
}
