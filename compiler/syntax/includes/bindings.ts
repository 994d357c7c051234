// The names that an include gives its file: `\include "_card" product: item`.
import { errorAt } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import { implied, read, wrapper } from '../build.js';
import { nearest } from '../misspelling.js';
import type { Reader } from '../reader.js';
import type { Syntax } from '../tree.js';
import { reachedFrom } from '../walk.js';

export interface Binding extends Span {
  readonly name: string;
  readonly value: Syntax;
}

/** No template can spell this name, so it hides nothing from the file. */
const PATH = 'path of the include';

/** A name that nothing reads is misspelt, or the start of a sentence: `\include "_icon" Price: \price`. */
function checkRead({ compilation }: Reader, include: Syntax, bindings: readonly Binding[]): void {
  const unread = new Set(bindings.map(({ name }) => name));
  const names = new Set<string>();
  for (const node of reachedFrom(include)) {
    if (node.kind !== 'variable') continue;
    names.add(node.name);
    if (unread.delete(node.name) && unread.size === 0) return;
  }
  for (const binding of bindings.filter(({ name }) => unread.has(name))) {
    const near = nearest(binding.name, [...names]);
    const message = `the included file never reads ${binding.name}`;
    compilation.report(errorAt('unread-binding', binding, message, near && `Did you mean ${near}?`));
  }
}

/** Reads an include with the bound names known, and gives a statement that runs it with their values. */
export function withBindings(reader: Reader, bindings: readonly Binding[], readInclude: () => Syntax): Syntax {
  if (bindings.length === 0) return readInclude();
  const { reading } = reader;
  const names = bindings.map(({ name }) => name);
  const values = bindings.map(({ value }) => value);
  let include = reader.definitions.withLocals(names, readInclude);
  reading.outline?.scopes.push({ ...reader.scanner.span(include.start), names: bindings, isForInclude: true });
  if (include.kind === 'computed-include') {
    // The path belongs to the includer, and must not see the new names.
    names.unshift(PATH);
    values.unshift(include.path);
    include = { ...include, path: read(PATH, include.path) };
  }
  reading.lastChecks.push(() => {
    if (reading.compilation.errors.length === 0) checkRead(reader, include, bindings);
  });
  const name = include.kind === 'invoke' ? include.unit.name : 'include';
  return implied(wrapper(reading, { kind: 'file', name }, names, include), values, include);
}
