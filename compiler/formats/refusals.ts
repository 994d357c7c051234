import type { BackslashError } from '../../runtime/error.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';

/** Each place in JSON, YAML or CSV where no escaping would do, and what to do instead. */
const REFUSALS = {
  escapeSequence: [
    'an escape sequence that a backslash begins',
    'Remove the backslash before the value, or write four to give the string one.',
  ],
  afterSlash: ['what could be the start of a comment', 'Put the text and the value in one string: "/\\value"'],
  afterQuote: ['the space after a closing quote or bracket', 'Put the value inside the quotes: "text \\value"'],
  header: ["a block scalar's header", 'Put the value on the next line, indented.'],
  unknown: [
    'a place that cannot be worked out, after too many branches or a loop that indents',
    'Close each quote and bracket in the branch that opens it, and indent with the command: \\value | yaml | indent 4',
  ],
} as const;

export type Refusal = keyof typeof REFUSALS;

export function refusalAt(refusal: Refusal, span: Span): BackslashError {
  const [where, hint] = REFUSALS[refusal];
  return errorAt('unsafe-place', span, `data could change the structure here: the value is in ${where}`, hint);
}
