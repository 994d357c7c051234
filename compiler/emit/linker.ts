import type * as es from 'estree';
import { Markup } from '../../runtime/html/markup.js';
import { decimalSource, Exact } from '../../runtime/number/exact.js';
import type { PackFunction, RuntimeFunction, RuntimeModule } from '../commands/signature.js';
import type { Span } from '../diagnostics/source.js';
import type { Routine } from '../ir/ir.js';
import * as js from './js.js';
import { Names } from './names.js';
import { CallTable } from './positions.js';
import type { SinkKind } from './sinks/kind.js';

interface Imported {
  readonly from: RuntimeFunction | PackFunction;
  /** Local names by exported name. */
  readonly names: Map<string, string>;
}

/** One JavaScript function to emit: a routine, for one kind of output. */
export interface Instance {
  readonly routine: Routine;
  readonly sink: SinkKind | undefined;
  readonly name: string;
  /** A template's main routine, past which no jump may go. */
  readonly isMain: boolean;
}

/** The top level of a module: what its functions import, the constants that they share, and each other. */
export class Linker {
  readonly names = new Names();
  readonly imports = new Map<string, Imported>();
  readonly constants: es.VariableDeclaration[] = [];
  /** It grows while it is emitted. */
  readonly instances: Instance[] = [];
  readonly calls = new CallTable();
  #callTable: string | undefined;
  readonly #hoisted = new Map<unknown, string>();
  readonly #instancesOf = new Map<Routine, Instance[]>();

  import(from: RuntimeFunction | PackFunction, span?: Span): es.Identifier {
    const key = 'module' in from ? from.module : `pack ${from.specifier}`;
    const imported = this.imports.get(key) ?? { from, names: new Map<string, string>() };
    const name = imported.names.get(from.name) ?? this.names.topLevel(from.name);
    this.imports.set(key, imported);
    imported.names.set(from.name, name);
    return js.id(name, span);
  }

  runtime(name: string, module: RuntimeModule = '', span?: Span): es.Identifier {
    return this.import({ module, name }, span);
  }

  instance(routine: Routine, sink: SinkKind | undefined, isMain = false): Instance {
    const known = this.#instancesOf.get(routine) ?? [];
    let instance = known.find((candidate) => candidate.sink === sink);
    if (!instance) {
      instance = { routine, sink, isMain, name: this.names.topLevel(routine.name) };
      this.#instancesOf.set(routine, [...known, instance]);
      this.instances.push(instance);
    }
    return instance;
  }

  callTable(): es.Identifier {
    this.#callTable ??= this.names.topLevel('CALLS');
    return js.id(this.#callTable);
  }

  /** What stands after the functions, once they have all been emitted. */
  get tables(): js.Statement[] {
    return this.#callTable ? [js.declare('const', this.#callTable, this.calls.rows)] : [];
  }

  /** A top-level constant, made once for each `key`. */
  hoist(name: string, key: unknown, make: () => js.Expression): es.Identifier {
    let hoisted = this.#hoisted.get(key);
    if (!hoisted) {
      const value = make();
      hoisted = this.names.topLevel(name);
      this.#hoisted.set(key, hoisted);
      this.constants.push(js.declare('const', hoisted, value));
    }
    return js.id(hoisted);
  }

  /** A value that is known while compiling. All but primitives are made once, when the module loads. */
  constant(value: unknown): js.Expression {
    if (typeof value !== 'object' || value === null) return js.primitive(value as string);
    if (value instanceof Exact)
      return this.hoist('NUMBER', `number ${decimalSource(value)}`, () => this.#literal(value));
    if (!(value instanceof Markup)) {
      const name = Array.isArray(value) && value.length === 0 ? 'EMPTY' : 'CONSTANT';
      return this.hoist(name, value, () => this.#literal(value));
    }
    return this.hoist('MARKUP', `${value.trust} ${value.html === value.text} ${value.text}`, () =>
      this.#literal(value),
    );
  }

  #literal = (value: unknown): js.Expression => {
    if (typeof value !== 'object' || value === null) return js.primitive(value as string);
    if (value instanceof Exact) return js.call(this.runtime('decimal'), js.string(decimalSource(value)));
    if (value instanceof Markup) return this.#markup(value);
    if (value instanceof RegExp) return js.construct(js.id('RegExp'), js.string(value.source), js.string(value.flags));
    if (value instanceof Map) return js.construct(js.id('Map'), this.#literal([...value]));
    if (Array.isArray(value)) return js.array(value.map(this.#literal));
    return js.object(Object.entries(value).map(([name, field]) => [name, this.#literal(field)]));
  };

  #markup({ trust, text, html }: Markup): js.Expression {
    if (trust === 'safe') return js.call(this.runtime('safe'), js.string(text));
    if (trust !== 'authored') return js.call(this.runtime('fitFor'), js.string(trust), js.string(text));
    return js.call(this.runtime('authored'), js.string(text), ...(html === text ? [] : [js.string(html)]));
  }
}
