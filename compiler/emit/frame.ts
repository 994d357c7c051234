import type * as es from 'estree';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';
import { MAX_LOCALS } from '../limits.js';
import * as js from './js.js';

const MANY_DECLARATIONS = 2000;

/**
 * V8 gives every `let` and `const` of a function its own room on the stack, even in separate blocks, but only one to
 * all the `var`s of a name. No lambda outlives its statement, so in a very long function they can all be `var`s.
 */
export function shrinkFrame(declarations: readonly es.VariableDeclaration[], span: Span): void {
  if (declarations.length < MANY_DECLARATIONS) return;
  const names = new Set<string>();
  for (const declaration of declarations) {
    const [declarator] = declaration.declarations;
    declaration.kind = 'var';
    declarator.init ??= js.primitive(undefined);
    names.add((declarator.id as es.Identifier).name);
  }
  if (names.size <= MAX_LOCALS) return;
  throw errorAt('template-too-large', span, `more than ${MAX_LOCALS} values would be in use at once`);
}
