import { resolve } from 'pathe';
import { withoutTrust } from '../runtime/html/trust.js';
import { enter, type Render } from '../runtime/render.js';
import { analyse } from './analysis.js';
import { Compilation } from './compilation.js';
import { Compiled } from './compiled.js';
import { type Diagnostic, errorAt } from './diagnostics/diagnostic.js';
import { guarded } from './diagnostics/guard.js';
import { Source } from './diagnostics/source.js';
import { type Emitted, emit } from './emit/module.js';
import { readText, startOf } from './files/files.js';
import { lint } from './lint/index.js';
import { instantiate } from './load.js';
import type { BytesTemplate, CompileOptions, CompileResult, StreamTemplate, Template } from './options.js';
import { transform } from './passes/index.js';
import { parse } from './syntax/index.js';
import type { Tree } from './syntax/tree.js';

export { BackslashError } from '../runtime/error.js';
export { safe } from '../runtime/html/trust.js';
export type { Limits, RenderOptions } from '../runtime/render.js';
export { type Diagnostic, formatDiagnostic } from './diagnostics/diagnostic.js';
export { applyEdits, type Edit } from './diagnostics/edits.js';
export type { Edition } from './diagnostics/source.js';
export type { BytesTemplate, CompileOptions, CompileResult, StreamTemplate, Template } from './options.js';

/** The stages up to ESTree. With `pack`, the source is evaluated text, which gives a value. */
function build(compilation: Compilation, pack?: string): { tree: Tree; emitted: Emitted } {
  const tree = parse(compilation, { onlyPack: pack });
  const main = transform(compilation, tree, pack ? 'gives' : 'writes');
  return { tree, emitted: emit(main, compilation) };
}

/** Compiles a template, with all that it includes, to one ES module. */
export function compile(source: string, options?: CompileOptions): CompileResult {
  const compilation = new Compilation(source, options ?? {});
  return guarded(compilation.files.main, () => {
    const { tree, emitted } = build(compilation);
    lint(tree, compilation);
    return new Compiled(compilation, tree, emitted);
  });
}

/** Every error and warning of a template and its includes. */
export function check(source: string, options?: CompileOptions): Diagnostic[] {
  return analyse(new Compilation(source, options ?? {})).diagnostics;
}

/** Reads a template in whatever encoding it was saved, and compiles it. */
export function compileFile(path: string, options?: CompileOptions): CompileResult {
  const span = startOf(new Source(String(path), ''));
  if (typeof path !== 'string') throw errorAt('bad-option', span, 'the path must be a string');
  const source = readText(options?.readFile ? path : resolve(path), options ?? {}, span);
  if (source === undefined) throw errorAt('cannot-read', span, 'there is no such file');
  return compile(source, { ...options, filename: path });
}

/** The render function of what `compile` gave. */
export function load<Loaded = Template>(result: CompileResult): Loaded {
  if (result instanceof Compiled) return result.load() as Loaded;
  throw errorAt('bad-option', startOf(new Source('<template>', '')), 'load takes the result of compile');
}

/** Compiles and loads in one step. */
export function template(source: string, options: CompileOptions & { output: 'bytes' }): BytesTemplate;
export function template(source: string, options: CompileOptions & { output: 'stream' }): StreamTemplate;
export function template(source: string, options?: CompileOptions): Template;
export function template(source: string, options?: CompileOptions): unknown {
  const compilation = new Compilation(source, options ?? {});
  return guarded(compilation.files.main, () => instantiate(build(compilation).emitted, compilation));
}

/** The render option `evaluate`: runs text that is known only while rendering, as part of `render`. */
export function evaluate(source: string, pack: string, render: Render): unknown {
  const options: CompileOptions = {
    filename: '<evaluated>',
    escape: 'none',
    optimize: false,
    untrusted: Boolean(render.budget),
  };
  const compilation = new Compilation(source, options);
  const outer = enter(render);
  try {
    return withoutTrust(
      guarded(compilation.files.main, () => instantiate(build(compilation, pack).emitted, compilation))(),
    );
  } finally {
    enter(outer);
  }
}
