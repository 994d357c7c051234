import { BOOLEAN_ATTRIBUTES } from '../../../../runtime/html/attribute-kinds.js';
import type { Compilation } from '../../../compilation.js';
import { errorAt } from '../../../diagnostics/diagnostic.js';
import { advance } from '../../../html/machine.js';
import { RAW } from '../../../html/place.js';
import { choice, constant, helper, itemsOf, nil, operation, sequence, withValue } from '../../../ir/build.js';
import type { If, Node, Routine, Text } from '../../../ir/ir.js';
import type { Mode } from '../../../ir/mode.js';
import { mayJump } from '../jumps.js';
import { searchForOutput, searchForText } from '../output-search.js';
import type { Row } from '../row.js';
import { isVouchedFor } from '../values.js';
import type { HtmlFlow } from './flow.js';

const OPENING = /(?<![\t\n\f\r ])([\t\n\f\r ]*)(?<![^\s"'/])([a-z]+)\s*=\s*(["']?)$/i;
/** No opening is longer, unless it has a great deal of space. */
const LONGEST_OPENING = 400;
const UNTIL_FOUND = 'until-found';

/** Whether a condition is one that was made here. Its text has the span of the value, as no author's has. */
export const decidesAttribute = ({ span, branches }: If): boolean => {
  const { body } = branches[branches.length - 1];
  return body.kind === 'text' && body.span === span;
};

/** In the modern edition `checked="\on"` is a condition around `checked`. In classic it draws a warning. */
export class BooleanAttributes {
  readonly #output = searchForOutput();
  readonly #quotes = searchForText(/["'>]/);
  /** The values of switches that were rewritten already. */
  readonly #switched = new Set<Node>();
  readonly #givers = new Map<Routine, Routine>();

  constructor(
    private readonly mode: Mode,
    private readonly compilation: Compilation,
  ) {}

  get #apply(): boolean {
    return !this.mode.isXml || this.mode.dialect === 'xhtml';
  }

  /** If the next text opens such an attribute around one instruction, puts the condition in the row in its place. */
  rewrite(flow: HtmlFlow, row: Row): boolean {
    const [text, instruction, closing] = [row.next as Text, row.peek(1), row.peek(2)];
    if (text.span.source.edition !== 'modern' || !instruction || closing?.kind !== 'text' || !this.#apply) return false;
    const [opening, space, name, quote] = OPENING.exec(text.text.slice(-LONGEST_OPENING)) ?? [];
    if (!opening || !BOOLEAN_ATTRIBUTES.includes(name.toLowerCase())) return false;
    const isWhole = quote ? closing.text.startsWith(quote) : /^(\s|\/?>)/.test(closing.text);
    if (!isWhole || mayJump(instruction) || this.#quotes.finds(instruction)) return false;
    const opens = (kind: string): boolean =>
      flow.states.every(
        (state) => advance(state, text.text + (quote ? '' : '"'), flow.isXml, 'modern').attributeKind === kind,
      );
    const isSwitch = instruction.kind === 'write' && !this.#switched.has(instruction) && opens('switch');
    if (!isSwitch && !opens('boolean')) return false;
    const value = this.#valueOf(instruction);

    for (let i = 0; i < 3; i++) row.take();
    const rest = closing.text.slice(quote.length);
    row.putBack(
      { ...text, text: text.text.slice(0, -opening.length) },
      isSwitch ? this.#switch(value, space || ' ', name) : this.#condition(value, space || ' ', name, instruction),
      { ...closing, text: /^[^\s/>]/.test(rest) ? ` ${rest}` : rest },
    );
    return true;
  }

  #condition(value: Node, space: string, name: string, { span }: Node): Node {
    const written = (content: string | undefined): Node => ({
      kind: 'text',
      text: `${space}${name}${content ? `="${content}"` : ''}`,
      span,
    });
    const ifTrue = (tested: Node): Node =>
      choice(helper('isTruthy', [tested], span), written(this.mode.isXml ? name : undefined), nil(span), span);
    if (name.toLowerCase() !== 'hidden') return ifTrue(value);
    return withValue(name, value, (use) => {
      const test = operation('===', [helper('display', [use], span), constant(UNTIL_FOUND, span)], span);
      return choice(test, written(UNTIL_FOUND), ifTrue(use), span);
    });
  }

  /** True is bare, and false, null and nil are left out. Any other value is the attribute's. */
  #switch(value: Node, space: string, name: string): Node {
    const { span } = value;
    const text = (content: string): Node => ({ kind: 'text', text: content, span });
    return withValue(name, value, (use) => {
      const write: Node = { kind: 'write', value: use, place: RAW, span };
      this.#switched.add(write);
      const is = (flag: boolean): Node =>
        operation('===', [operation('??', [use, constant(false, span)], span), constant(flag, span)], span);
      const given = sequence([text(`${space}${name}="`), write, text('"')], span);
      return choice(is(true), text(space + name), choice(is(false), nil(span), given, span), span);
    });
  }

  /** What a statement writes, as a value that keeps its kind: a macro that writes `false` gives false. */
  #valueOf = (node: Node): Node => {
    const { span } = node;
    switch (node.kind) {
      case 'write':
        return node.value;
      case 'text':
        return constant(node.text === UNTIL_FOUND ? node.text : !/^\s*(false|0|null)?\s*$/.test(node.text), span);
      case 'if': {
        const branches = node.branches.map(({ test, body }) => ({ test, body: this.#valueOf(body) }));
        return { ...node, branches, otherwise: this.#valueOf(node.otherwise) };
      }
      case 'let':
        return { ...node, body: this.#valueOf(node.body) };
      case 'invoke':
        return { ...node, routine: this.#giverOf(node.routine) };
    }
    if (!this.#output.finds(node)) return sequence([node, nil(span)], span);
    const items = itemsOf(node);
    const before = items.slice(0, -1);
    if (before.length === 0 || before.some((item) => this.#output.finds(item)))
      return { kind: 'capture', body: node, keeps: 'text', span };
    return sequence([...before, this.#valueOf(items[before.length])], span);
  };

  #giverOf(routine: Routine): Routine {
    let giver = this.#givers.get(routine);
    if (!giver) {
      giver = { ...routine, role: 'gives', isLeaf: undefined };
      this.#givers.set(routine, giver);
      giver.body = this.#valueOf(routine.body);
    }
    return giver;
  }

  /** For a statement that was not rewritten, and so would be a part of the attribute's value. */
  check(flow: HtmlFlow, node: Node): void {
    const state = flow.states.find(({ attributeKind }) => attributeKind === 'boolean');
    if (!state || !this.#apply || !this.#output.finds(node)) return;
    if (node.kind === 'write' && isVouchedFor(node.value)) return;
    const name = state.attribute;
    if (!state.isModern) {
      const message = `${name} is on whatever its value, even "false" or nothing`;
      const hint = `Write the attribute in a condition, \\if value { ${name}}, or choose the modern edition, where ${name}="\\value" is right.`;
      // `hidden` has a value that means something else.
      if (name !== 'hidden' || node.kind === 'write') this.compilation.warn('always-on', node.span, message, hint);
      return;
    }
    const hint = `Give it one value, ${name}="\\on", or put it in a condition: \\if a == b {${name}}`;
    const message = `${name} is either on or off, so nothing may stand beside its value`;
    flow.fail(() => errorAt('boolean-attribute', node.span, message, hint), true);
  }
}
