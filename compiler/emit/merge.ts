// A very long template mostly repeats itself. Parts that differ only in their constants become one function, which is
// optimised once and stays in the processor's cache, so a render's time grows in step with the template.
import type * as es from 'estree';
import * as js from './js.js';
import type { Linker } from './linker.js';

const FEWEST_MERGED = 3;

type Tree = Record<string, unknown>;

/** A constant, and where it stands. */
interface Slot {
  readonly parent: Tree;
  readonly key: string;
  readonly value: js.Expression;
}

interface Part {
  readonly declaration: es.FunctionDeclaration;
  readonly slots: readonly Slot[];
  /** The statements that have one, which quotes this part's own text. */
  readonly comments: readonly Tree[];
}

const IGNORED = new Set(['loc', 'leadingComments', 'marginWidth']);

/** A function taken apart into its constants, and a text for all the rest. */
function shapeOf(declaration: es.FunctionDeclaration, constants: ReadonlySet<string>): [string, Part] {
  const [slots, comments]: [Slot[], Tree[]] = [[], []];
  const shape: unknown[] = [];
  const addSlot = (parent: Tree, key: string, value: js.Expression): void => {
    shape.push('?');
    slots.push({ parent, key, value });
  };
  const visit = (parent: Tree): void => {
    for (const key in parent) {
      const child = parent[key] as js.Expression | undefined;
      if (key === 'leadingComments') comments.push(parent);
      if (IGNORED.has(key)) continue;
      const isName = child?.type === 'Identifier';
      if (typeof child !== 'object' || child === null) shape.push(child);
      else if (parent.type === 'Property' && key === 'key') shape.push(JSON.stringify(child));
      else if (isName && key === 'property' && !parent.computed) addSlot(parent, key, js.string(child.name));
      else if (child.type === 'Literal' || (isName && constants.has(child.name))) addSlot(parent, key, child);
      else {
        shape.push('(');
        visit(child as unknown as Tree);
        shape.push(')');
      }
    }
  };
  visit({ params: declaration.params, body: declaration.body, generator: declaration.generator });
  return [shape.join(' '), { declaration, slots, comments }];
}

const textOf = ({ value }: Slot): unknown => (value as es.Literal).raw ?? (value as es.Identifier).name;

/** The first part's function, with each constant that differs among the parts read from its first parameter. */
function merged(parts: readonly Part[], name: string, table: string): js.Statement[] {
  const [{ declaration, slots, comments }] = parts;
  for (const statement of comments) statement.leadingComments = undefined;
  const varying = [...slots.keys()].filter((index) =>
    parts.some((part) => textOf(part.slots[index]) !== textOf(slots[index])),
  );
  const bindings = parts.map((part) => {
    const constants = js.array(varying.map((index) => part.slots[index].value));
    const bound = js.call(js.member(js.id(name), 'bind'), js.primitive(null), constants);
    return js.declare('const', part.declaration.id.name, bound);
  });
  for (const [position, index] of varying.entries()) {
    const { parent, key } = slots[index];
    parent[key] = js.member(js.id(table), position);
    if (key === 'property') parent.computed = true;
  }
  return [{ ...declaration, id: js.id(name), params: [js.id(table), ...declaration.params] }, ...bindings];
}

export function mergeParts(declarations: readonly es.FunctionDeclaration[], linker: Linker): js.Statement[] {
  if (declarations.length < FEWEST_MERGED) return [...declarations];
  const constants = new Set(linker.constants.map(({ declarations: [{ id }] }) => (id as es.Identifier).name));
  const alike = new Map<string, Part[]>();
  for (const declaration of declarations) {
    const [shape, part] = shapeOf(declaration, constants);
    if (!alike.has(shape)) alike.set(shape, []);
    alike.get(shape)?.push(part);
  }
  const table = linker.names.topLevel('constants');
  return [...alike.values()].flatMap((parts) =>
    parts.length < FEWEST_MERGED
      ? parts.map(({ declaration }) => declaration)
      : merged(parts, linker.names.topLevel('repeated'), table),
  );
}
