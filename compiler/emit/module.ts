import type * as es from 'estree';
import type { PackFunction, RuntimeFunction } from '../commands/signature.js';
import type { Compilation } from '../compilation.js';
import { isNilConstant } from '../ir/build.js';
import { EffectFinder } from '../ir/effects.js';
import type { Routine } from '../ir/ir.js';
import { weightOf } from '../ir/weight.js';
import type { CompileOptions } from '../options.js';
import { FunctionEmitter } from './function.js';
import * as js from './js.js';
import { type Instance, Linker } from './linker.js';
import { mergeParts } from './merge.js';

export interface Import {
  readonly from: RuntimeFunction | PackFunction;
  readonly names: readonly (readonly [exported: string, local: string])[];
}

/** A module apart from its syntax for imports and exports, which differs when it is loaded without a file. */
export interface Emitted {
  readonly imports: readonly Import[];
  readonly statements: readonly js.Statement[];
  /** The function that is the default export, and the one called `write`, if any. */
  readonly main: es.FunctionDeclaration;
  readonly write?: es.FunctionDeclaration;
}

function emitFunction(
  linker: Linker,
  instance: Instance,
  effects: EffectFinder,
  startsBudget: boolean,
): es.FunctionDeclaration {
  const { routine, isMain } = instance;
  return linker.names.inBlock(() => {
    const emitter = new FunctionEmitter(linker, effects, routine.span);
    const { body } = emitter;
    const sink = instance.sink && emitter.openSink(instance.sink);
    const parameters = routine.parameters.map((parameter) => emitter.name(parameter));
    if (routine.waits) emitter.values.reserveTemporary();
    if (startsBudget) body.add(js.statement(js.call(linker.runtime('startBudget'))));
    if (!sink) body.add(js.give(emitter.values.emit(routine.body)));
    else {
      if (isMain) body.add(js.declare('let', sink.name, sink.start()));
      else sink.checkpoint();
      // The sink of `write` may throw even where the template is only text.
      if (isMain && sink.kind === 'bytes') body.moveTo(routine.span);
      emitter.run(routine.body);
      sink.flush();
      if (isMain) body.add(js.give(sink.finish()));
      else sink.handBack();
    }
    const mayStray = isMain && effects.jumpsFrom(routine.body).size > 0;
    const statements = body.finish(
      routine.span,
      mayStray ? (error) => js.call(linker.runtime('strayJump'), error) : undefined,
    );
    if (sink && !isMain) parameters.unshift(sink.name);
    return js.declareFunction(instance.name, parameters, [...emitter.values.temporaries, ...statements], routine.waits);
  });
}

const [DATA, OPTIONS, SINK] = ['data', 'options', 'sink'].map((name) => js.id(name));

/** The exports, which run `entry` as one render. Without an `output` it gives a value, within its caller's render. */
function exportsOf(
  linker: Linker,
  name: string,
  entry: js.Expression,
  output: CompileOptions['output'],
): Pick<Emitted, 'main' | 'write'> {
  const exported = (result: js.Expression): es.FunctionDeclaration =>
    js.declareFunction(name, [DATA.name, OPTIONS.name], [js.give(result)]);
  const args = [entry, DATA, OPTIONS];
  switch (output) {
    case undefined:
      return { main: exported(js.call(entry)) };
    case 'string':
      return { main: exported(js.call(linker.runtime('render'), ...args)) };
    case 'stream':
      return { main: exported(js.call(linker.runtime('renderStream', 'stream'), ...args)) };
    case 'bytes': {
      const written = js.call(linker.runtime('renderTo', 'bytes'), SINK, ...args);
      return {
        main: exported(js.call(linker.runtime('renderBytes', 'bytes'), ...args)),
        write: js.declareFunction('write', [SINK.name, DATA.name, OPTIONS.name], [js.give(written)]),
      };
    }
  }
}

/** Turns the IR into ESTree: a function for each routine and kind of output, and the exports that start a render. */
export function emit(main: Routine, compilation: Compilation): Emitted {
  const { output = 'string', untrusted = false } = compilation.options;
  const linker = new Linker();
  // No top-level name may be one that the exports' parameters hide.
  for (const { name } of [DATA, OPTIONS, SINK]) linker.names.inBlock(() => linker.names.local(name));
  const name = linker.names.topLevel('template');
  const { body, role } = main;
  if (output === 'string' && role === 'writes' && (body.kind === 'text' || isNilConstant(body))) {
    return {
      imports: [],
      statements: [],
      main: js.declareFunction(name, [], [js.give(js.string(body.kind === 'text' ? body.text : ''))]),
    };
  }

  const sink = role === 'writes' ? output : undefined;
  const entry = js.id(linker.instance(main, sink, true).name);
  const [functions, parts]: es.FunctionDeclaration[][] = [[], []];
  const effects = new Map<Routine, EffectFinder>();
  for (const instance of linker.instances) {
    compilation.countCode(weightOf(instance.routine.body), instance.routine.span);
    if (instance.isMain) {
      const finder = new EffectFinder(instance.routine);
      for (const routine of finder.graph.keys()) effects.set(routine, finder);
    }
    (instance.routine.isPart ? parts : functions).push(
      emitFunction(
        linker,
        instance,
        effects.get(instance.routine) as EffectFinder,
        untrusted && instance.routine === main,
      ),
    );
  }

  const exports = exportsOf(linker, name, entry, sink);
  const merged = mergeParts(parts, linker);
  const imports = [...linker.imports.values()].map(({ from, names }) => ({
    from,
    names: [...names].sort(([a], [b]) => (a < b ? -1 : 1)),
  }));
  return { imports, statements: [...linker.constants, ...functions, ...merged, ...linker.tables], ...exports };
}
