import { BackslashError } from '../../../runtime/error.js';
import { analyse } from '../../analysis.js';
import { Compilation } from '../../compilation.js';
import { type Diagnostic, toDiagnostic } from '../../diagnostics/diagnostic.js';
import { guarded } from '../../diagnostics/guard.js';
import type { Source, Span } from '../../diagnostics/source.js';
import type { CompileOptions } from '../../options.js';
import { Escapings } from '../../passes/places/explain.js';
import { parse } from '../../syntax/index.js';
import { type Mark, Outline } from '../../syntax/outline.js';
import type { Tree } from '../../syntax/tree.js';
import { VariableTypes } from '../../types/variables.js';

/** A cursor at either end of a span counts as on it. */
export const touches = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

/** A text that was read twice has two marks at a place, of which the later holds. */
function inOrder(marks: Mark[]): Mark[] {
  return marks.sort((a, b) => a.start - b.start).filter((mark, index) => mark.start !== marks[index + 1]?.start);
}

/** What the compiler knows of one template, with its includes, at one moment. The costly parts are worked out on demand. */
export class Snapshot {
  readonly compilation: Compilation;
  readonly outline = new Outline();
  readonly tree: Tree | undefined;
  readonly diagnostics: readonly Diagnostic[];
  readonly #marks = new Map<Source, Mark[]>();
  #types: VariableTypes | undefined;
  #escapings: Escapings | undefined;

  /** A snapshot that is only `read` has only the reader's errors. It throws for bad options and a text past the limit. */
  constructor(
    text: string,
    readonly options: CompileOptions,
    readonly depth: 'read' | 'checked',
  ) {
    const compilation = new Compilation(text, options);
    this.compilation = compilation;
    if (depth === 'checked') {
      ({ tree: this.tree, diagnostics: this.diagnostics } = analyse(compilation, this.outline));
      return;
    }
    compilation.recovers = true;
    this.tree = this.attempt(() => parse(compilation, { outline: this.outline }));
    this.diagnostics = compilation.errors.map(toDiagnostic);
  }

  /** Undefined where the template's faults stop `stage`. */
  attempt<Result>(stage: () => Result): Result | undefined {
    try {
      return guarded(this.main, stage);
    } catch (error) {
      if (error instanceof BackslashError) return undefined;
      throw error;
    }
  }

  get main(): Source {
    return this.compilation.files.main;
  }

  sourceAt(path: string): Source | undefined {
    return this.compilation.files.sources.find((source) => source.path === path);
  }

  /** In the order of the text. The paths of includes are left out, since they may hold other marks. */
  marksOf(source: Source): readonly Mark[] {
    const marks =
      this.#marks.get(source) ??
      inOrder(this.outline.marks.filter((mark) => mark.source === source && mark.role !== 'include'));
    this.#marks.set(source, marks);
    return marks;
  }

  markAt(source: Source, offset: number): Mark | undefined {
    const mark = this.marksOf(source).findLast((each) => touches(each, offset));
    if (mark && mark.role !== 'string') return mark;
    const isPath = (each: Mark): boolean => each.role === 'include' && each.source === source && touches(each, offset);
    return this.outline.marks.findLast(isPath) ?? mark;
  }

  get types(): VariableTypes | undefined {
    const { tree } = this;
    this.#types ??= tree && this.attempt(() => new VariableTypes(tree));
    return this.#types;
  }

  get escapings(): Escapings | undefined {
    const { tree } = this;
    this.#escapings ??= tree && this.attempt(() => new Escapings(this.compilation, tree));
    return this.#escapings;
  }
}

/** A file, as one template reads it. */
export interface View {
  readonly snapshot: Snapshot;
  readonly source: Source;
}
