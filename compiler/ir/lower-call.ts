import { CONSTANTS, DEFAULT, LIT, NIL } from '../commands/basics.js';
import { hasState, type PackFunction, type RuntimeFunction, runFor, runtime } from '../commands/signature.js';
import type { Call, Syntax } from '../syntax/tree.js';
import { givesText, isAuthored, mayBeTrusted } from './authorship.js';
import { bind, constant, helper, isNilConstant, local, nil, operation, sequence } from './build.js';
import { equatingNull } from './equality.js';
import type { Binding, Node } from './ir.js';
import { warnOfLostTags } from './lost-tags.js';
import type { LowerContext } from './lower-context.js';

function lowerPackCall(lowering: LowerContext, call: Call, reference: PackFunction): Node {
  const { command, options } = call;
  const given = (input: Syntax): Node => lowering.operand(input, false, call.nullIsNil);
  const args: Node[] = [
    { kind: 'import', reference, span: call },
    constant(command.names[0], call),
    operation('array', call.args.map(given), call),
  ];
  if (command.options) {
    const names = command.options.filter((_, index) => options[index]).map(({ name }) => name);
    const values = options.filter((option) => option !== undefined).map(given);
    args.push({ kind: 'record', names, values, span: call });
  }
  return { kind: 'call', run: runtime('callPack'), args, command, span: call };
}

/** The call itself, given its arguments and options. */
function assemble(lowering: LowerContext, call: Call, values: Node[]): Node {
  const { command, prepared, passesNil } = call;
  const args = [...values];
  if (command.setting) args.push(constant(lowering.compilation.options[command.setting], call));
  while (args.length > command.parameters.length && isNilConstant(args[args.length - 1])) args.pop();
  let run = runFor(command, call.options) as RuntimeFunction;
  if (call.nullEqualsNil) run = equatingNull(run, args);
  if (prepared && command.prepared) {
    run = command.prepared.run;
    args[command.prepared.index] =
      'value' in prepared
        ? constant(prepared.value, call)
        : { kind: 'nested', main: lowering.nested(prepared.template), span: call };
  }
  return { kind: 'call', run, args, command, passesNil, span: call };
}

/** The check stands before any `filter`, and is left out after a `map`, so that such a chain can still run as one loop. */
function checkingField(field: string, source: Node, span: Syntax): Node {
  if (source.kind !== 'call' || !source.command || (source.run.name !== 'filter' && source.run.name !== 'map'))
    return helper('spelt', [constant(field, span), source], span);
  return source.run.name === 'map'
    ? source
    : { ...source, args: source.args.with(1, checkingField(field, source.args[1], span)) };
}

/** A call whose result is trusted if each input is. Those that the author did not write are tested while rendering. */
function derivingTrust(lowering: LowerContext, call: Call, values: Node[]): Node {
  const { command } = call;
  const inputs = [...call.args, ...call.options];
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

export function lowerCall(lowering: LowerContext, call: Call, keepsTrust: boolean): Node {
  const { command, args, options } = call;
  if (CONSTANTS.has(command)) return lowering.literal(CONSTANTS.get(command), keepsTrust, call);
  if (command === LIT) return lowering.value(args[0], keepsTrust);
  if (command === NIL) return sequence([lowering.value(args[0], false), nil(call)], call);
  if (command === DEFAULT) {
    return assemble(lowering, call, [
      lowering.value(args[0], keepsTrust),
      lowering.operand(args[1], keepsTrust, call.nullIsNil),
    ]);
  }
  if ('specifier' in command.run) return lowerPackCall(lowering, call, command.run);

  const passesTrust = command.trust === 'keeps' || (keepsTrust && givesText(command));
  // A command that only reads the characters of a literal has no use for its mark.
  const lowerInput = (input: Syntax | undefined, index: number): Node => {
    if (!input) return nil(call);
    const isMarked = passesTrust && (command.trust === 'keeps' || input.kind !== 'literal');
    return lowering.operand(input, isMarked, call.nullIsNil && index !== call.passesNil?.index);
  };
  const values = [...args, ...options].map(lowerInput);
  if (call.checkedField) values[1] = checkingField(call.checkedField, values[1], args[0]);
  if (keepsTrust && !command.effect) warnOfLostTags(lowering, call);
  const derivesTrust = passesTrust && lowering.mode.tracksTrust && !command.trust && args.length > 0;
  return derivesTrust && !hasState(command) ? derivingTrust(lowering, call, values) : assemble(lowering, call, values);
}
