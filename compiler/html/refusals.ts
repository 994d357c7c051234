import type { BackslashError } from '../../runtime/error.js';
import { errorAt } from '../diagnostics/diagnostic.js';
import type { Span } from '../diagnostics/source.js';

/** What the template has at a refused value. */
interface Spelling {
  readonly value: string;
  readonly attribute: string;
}

/** Each place where no escaping would do: what it is, and advice that ends in a rewrite. */
const REFUSALS = {
  unquoted: ({ value, attribute }) => [
    'an unquoted attribute value',
    `Put the attribute's value in quotes: ${attribute}="${value}"`,
  ],
  srcdoc: ({ value }) => [
    'srcdoc, which holds a whole document',
    `Point to the document with src, or, if you trust it as HTML, write: srcdoc="{${value} | escape | safe}"`,
  ],
  templateLiteral: ({ value }) => [
    "a script's template literal",
    `Close the literal and add the value, which is written as JSON: \`before \` + ${value} + \` after\``,
  ],
  pattern: ({ value }) => [
    "a script's regular expression",
    `Build it from the value, which is written as a JSON string: new RegExp(${value})`,
  ],
  scriptComment: ({ value }) => [
    "a script's comment",
    `Take the value out of the comment. In code it is written as JSON: const note = ${value};`,
  ],
  escapeSequence: ({ value }) => [
    'an escape sequence that a backslash begins',
    `Remove the backslash before the value, or write four to give the string one: "\\\\\\\\${value}"`,
  ],
  reference: ({ value }) => [
    'a character reference that an & begins',
    `Write the & before the value as a reference of its own: &amp;${value}`,
  ],
  endTag: ({ value }) => ['what could be an end tag', `Write the < as &lt; or put a space after it: < ${value}`],
  foreignTag: ({ value }) => [
    'a script or style of an <svg>, after a < that begins a tag there',
    `Put a space after the <, or the code in a CDATA section: <![CDATA[ … ${value} … ]]>`,
  ],
  declaration: ({ value }) => [
    'the start of a comment or declaration',
    `Write the opening in full before the value: <!-- ${value} -->`,
  ],
  splitUrl: ({ value, attribute }) => [
    'a URL that is spread over branches or macros together with its quotes',
    `Keep both quotes and all between them in one branch or macro: ${attribute}="${value}"`,
  ],
  lateRefresh: () => [
    'the content of a <meta>, which only a later branch or macro makes a refresh',
    'Put http-equiv first: <meta http-equiv="refresh" content="0;url=\\address">',
  ],
  property: ({ value }) => [
    "the name of a script's property",
    `Put the value in square brackets, where it is written as JSON: object[${value}]`,
  ],
  splitName: ({ value }) => [
    'or after a name that is spread over branches or macros',
    `Keep each name in one piece, with a space on either side: <p {${value}} class="note">`,
  ],
  unknown: ({ value }) => [
    "a place that cannot be worked out, after text that runs on from a value in a tag's name, an <svg> that is left open, or too many branches",
    `Close each tag, quote and bracket in the branch that opens it. Braces keep the space after a name: <{\\tag} title="${value}">`,
  ],
} satisfies Record<string, (spelling: Spelling) => [where: string, hint: string]>;

export type Refusal = keyof typeof REFUSALS;

function spellingAt({ source, start, end }: Span, isVariable: boolean): Spelling {
  const text = source.text.slice(start, end).trim();
  const attribute = /([\w:@.-]+)\s*=[^=<>]*$/.exec(source.text.slice(Math.max(start - 200, 0), start))?.[1] ?? 'name';
  // The span of a call is its name alone.
  return { value: isVariable && /^\\\S+$/.test(text) ? text : '\\value', attribute };
}

export function refusalAt(refusal: Refusal, span: Span, isVariable: boolean): BackslashError {
  const spelling = spellingAt(span, isVariable);
  const [where, hint] = REFUSALS[refusal](spelling);
  return errorAt('unsafe-place', span, `data could become code here: the value is in ${where}`, hint);
}

export const strayJumpAt = (span: Span, how: string, place: string, start: string): BackslashError =>
  errorAt('jump-out-of-place', span, `this \\${how} stands in ${place}, but its loop's body began in ${start}`);
