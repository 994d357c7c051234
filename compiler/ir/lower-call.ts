import { CONSTANTS, DEFAULT, LIT, NIL } from '../commands/basics.js';
import { type Command, type PackFunction, type RuntimeFunction, runtime } from '../commands/signature.js';
import { type Assignment, type Call, type Syntax, unwrap } from '../syntax/tree.js';
import { bind, constant, helper, isNilConstant, local, nil, operation, sequence } from './build.js';
import type { Binding, Node } from './ir.js';
import type { Lowering } from './lower.js';

const TAG = /<\/?[a-z][^<>]*(>|$)/i;

/** Whether a command's result can be or hold a text. */
const givesText = ({ result }: Command): boolean =>
  !result || result.some((type) => type === 'text' || type === 'sequence' || type === 'object');

/** Whether the author wrote all that goes into a value. It goes by the syntax, so optimising cannot change it. */
function isAuthored(node: Syntax): boolean {
  switch (node.kind) {
    case 'text':
    case 'literal':
      return true;
    case 'group':
      return node.body.every(isAuthored);
    case 'sequence':
    case 'object':
      return node.items.every(isAuthored);
    case 'call':
      return !node.command.effect && node.command.trust !== 'data' && inputsOf(node).every(isAuthored);
    default:
      return false;
  }
}

const inputsOf = ({ args, options }: Call): Syntax[] => [...args, ...options.filter((option) => option !== undefined)];

/** Whether a value that is not authored might still turn out to be a trusted text. */
function mayBeTrusted(argument: Syntax): boolean {
  const node = unwrap(argument);
  if (node.kind === 'call') return node.command.result?.includes('text') ?? true;
  return node.kind !== 'sequence' && node.kind !== 'object' && node.kind !== 'lambda';
}

function holdsTags(node: Syntax): boolean {
  if (node.kind === 'group') return node.body.some(holdsTags);
  if (node.kind === 'loop') return holdsTags(node.body);
  if (node.kind === 'invoke')
    return node.unit.body.body.some((statement) => statement.kind === 'text' && holdsTags(statement));
  if (node.kind === 'call')
    return node.command.trust === 'keeps' && givesText(node.command) && node.args.some(holdsTags);
  return node.kind === 'text'
    ? TAG.test(node.text)
    : node.kind === 'literal' && typeof node.value === 'string' && TAG.test(node.value);
}

export function noteAssignment({ mixedNames }: Lowering, { name, value }: Assignment): void {
  if (holdsTags(value) && !isAuthored(value)) mixedNames.add(name);
  else mixedNames.delete(name);
}

function warnOfLostTags({ compilation, mixedNames, mode }: Lowering, call: Call): void {
  const subject = call.args.at(-1);
  if (!subject || !mode.escapes || isAuthored(call) || call.command.result?.includes('text') === false) return;
  const isMixed =
    subject.kind === 'variable' ? mixedNames.has(subject.name) : holdsTags(subject) && !isAuthored(subject);
  if (!isMixed) return;
  const name = call.command.names[0];
  const hint = `Apply it to the data alone, inside the tags: <b>{\\value | ${name}}</b>`;
  compilation.warn(
    'markup-escaped',
    call,
    `\\${name} gives data here, so the tags in its input are written as text`,
    hint,
  );
}

function lowerPackCall(lowering: Lowering, call: Call, reference: PackFunction): Node {
  const { command, options } = call;
  const args: Node[] = [
    { kind: 'import', reference, span: call },
    constant(command.names[0], call),
    operation(
      'array',
      call.args.map((argument) => lowering.value(argument, false)),
      call,
    ),
  ];
  if (command.options) {
    const names = command.options.filter((_, index) => options[index]).map(({ name }) => name);
    const values = options.filter((option) => option !== undefined).map((option) => lowering.value(option, false));
    args.push({ kind: 'record', names, values, span: call });
  }
  return { kind: 'call', run: runtime('callPack'), args, command, span: call };
}

/** The call itself, given its arguments and options. */
function assemble(lowering: Lowering, call: Call, values: Node[]): Node {
  const { command, prepared } = call;
  const args = [...values];
  if (command.setting) args.push(constant(lowering.compilation.options[command.setting], call));
  while (args.length > command.parameters.length && isNilConstant(args[args.length - 1])) args.pop();
  if (!prepared || !command.prepared)
    return { kind: 'call', run: command.run as RuntimeFunction, args, command, span: call };
  args[command.prepared.index] =
    'value' in prepared
      ? constant(prepared.value, call)
      : { kind: 'nested', main: lowering.nested(prepared.template), span: call };
  return { kind: 'call', run: command.prepared.run, args, command, span: call };
}

export function lowerCall(lowering: Lowering, call: Call, keepsTrust: boolean): Node {
  const { command, args, options } = call;
  if (CONSTANTS.has(command)) return lowering.literal(CONSTANTS.get(command), keepsTrust, call);
  if (command === LIT) return lowering.value(args[0], keepsTrust);
  if (command === NIL) return sequence([lowering.value(args[0], false), nil(call)], call);
  if (command === DEFAULT) {
    return assemble(lowering, call, [lowering.value(args[0], keepsTrust), lowering.optional(args[1], keepsTrust)]);
  }
  if ('specifier' in command.run) return lowerPackCall(lowering, call, command.run);

  const inputs = [...args, ...options];
  const passesTrust = command.trust === 'keeps' || (keepsTrust && givesText(command));
  // A command that only reads the characters of a literal has no use for its mark.
  const lowerInput = (input: Syntax | undefined): Node =>
    input ? lowering.value(input, passesTrust && (command.trust === 'keeps' || input.kind !== 'literal')) : nil(call);
  const values = inputs.map(lowerInput);
  const derivesTrust = passesTrust && lowering.mode.tracksTrust && !command.trust && args.length > 0;
  if (!derivesTrust || command.effect === 'state' || command.effect === 'mutation')
    return assemble(lowering, call, values);

  warnOfLostTags(lowering, call);
  const isOpen = inputs.map((input) => input !== undefined && !isAuthored(input));
  if (inputs.some((input, index) => input && isOpen[index] && !mayBeTrusted(input)))
    return assemble(lowering, call, values);
  const bindings: Binding[] = [];
  const uses = values.map((value, index) => {
    if (!isOpen[index]) return value;
    const variable = { name: [...command.parameters, ...(command.options ?? [])][index].name };
    bindings.push({ variable, value });
    return local(variable, call);
  });
  const result = assemble(lowering, call, uses);
  return bind(bindings, helper('derived', [result, ...uses.filter((_, index) => isOpen[index])], call), call);
}
