import { compile } from 'backslashc';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../support/fuzz.js';
import { Fault, interpret, TooLong } from '../support/interpreter.js';
import { programsIn, resolve, sourcesOf } from '../support/programs.js';
import { inMemory } from '../support/variants.js';

/** The output, or undefined where the program fails. */
function outputOf(...args) {
  try {
    return interpret(...args);
  } catch (error) {
    fc.pre(!(error instanceof TooLong));
    if (!(error instanceof Fault)) throw error;
  }
}

test('a generated program fails without a required name, and reads no name beside its variables', () => {
  const holds = (generated, strict) => {
    const { data } = generated;
    const resolved = resolve(generated);
    const output = outputOf(resolved, data, strict);
    fc.pre(output !== undefined);
    const { source, files } = sourcesOf(resolved);
    const { types, variables } = compile(source, { ...inMemory(files), escape: 'none', optimize: false, strict });
    const story = JSON.stringify({ source, files, data, strict });
    const only = (isKept) => Object.fromEntries(Object.entries(data).filter(([name]) => isKept(name)));
    const members = /type Data = .*?OtherFields;/s.exec(types)[0];
    for (const [, required] of members.matchAll(/^ {2}(\w+): /gm)) {
      const rest = only((name) => name !== required);
      expect(outputOf(resolved, rest, strict), `${required} in ${story}`).toBeUndefined();
    }
    const read = only((name) => variables.includes(name));
    expect(outputOf(resolved, read, strict), story).toBe(output);
  };
  check(fc.property(programsIn('classic', 'modern', 'modern'), fc.constantFrom(undefined, true, false), holds), 40);
}, 600_000);
