import type { Command, PackFunction, RuntimeFunction } from '../commands/signature.js';
import type { Span } from '../diagnostics/source.js';
import type { Place } from '../html/place.js';

/**
 * The IR. Only `text` and `write` add to the output, and `capture` turns what they add into a value, so one tree
 * serves every writer. Nodes never change, and a pass may leave one in several places.
 */
export type Node = Writing | Control | Value | Unresolved;

export interface Variable {
  readonly name: string;
  /** Until scope is resolved: whether templates see it under its name. */
  readonly isVisible?: boolean;
  readonly isMutable?: boolean;
}

/** A macro, an included file or a whole template, as it is used in one way. */
export interface Routine {
  readonly name: string;
  /** Whether it writes to its caller's output or gives a value. */
  readonly role: 'writes' | 'gives';
  readonly span: Span;
  parameters: readonly Variable[];
  body: Node;
  /** Remembers that it neither invokes nor jumps, which no pass changes. */
  isLeaf?: boolean;
  /** In a stream: it may wait for data or for the reader. */
  waits?: boolean;
  /** It is a stretch of a routine that was too long. */
  readonly isPart?: boolean;
}

interface Base<Kind extends string> {
  readonly kind: Kind;
  /** Where a failure in this node is reported. */
  readonly span: Span;
}

export interface Text extends Base<'text'> {
  readonly text: string;
  /** It is part of a stored group that does not end in element text, and is escaped there like data. */
  readonly asData?: boolean;
}

export interface Write extends Base<'write'> {
  readonly value: Node;
  readonly place: Place;
}

/** Pays from the budget of an untrusted render, and checks the size of the output so far. */
export interface Charge extends Base<'charge'> {
  readonly steps: number;
  readonly checksOutput: boolean;
}

type Writing = Text | Write | Charge;

/** Its value is the last item's. */
export interface Sequence extends Base<'sequence'> {
  readonly items: readonly Node[];
}

export interface Branch {
  /** A JavaScript boolean. */
  readonly test: Node;
  readonly body: Node;
}

export interface If extends Base<'if'> {
  readonly branches: readonly Branch[];
  readonly otherwise: Node;
}

export interface Binding {
  readonly variable: Variable;
  readonly value: Node;
}

/** Evaluates the values in order. Templates see none of the variables until all are bound. */
export interface Let extends Base<'let'> {
  readonly bindings: readonly Binding[];
  readonly body: Node;
  /** Until scope is resolved: the name of the routine whose inlined call this is. */
  readonly inlines?: string;
}

/** Runs `body` for each `index` into `items`, which `over` gives as something with `length` and `at`. */
export interface Loop extends Base<'loop'> {
  readonly items: Variable;
  readonly index: Variable;
  readonly over: Node;
  readonly body: Node;
  readonly otherwise: Node;
  /** Until scope is resolved: the `\in` variable, or else that each element's fields become variables. */
  readonly binds?: { readonly name: string | undefined };
  /** In a stream: `items` may be a feed, whose elements arrive one by one. */
  readonly pulls?: boolean;
}

export interface Jump extends Base<'jump'> {
  readonly how: 'break' | 'continue';
  /** What the iteration has written stays. Such a jump never leaves a routine, a lambda or a capture. */
  readonly keepsOutput?: boolean;
}

export interface Invoke extends Base<'invoke'> {
  readonly routine: Routine;
  readonly args: readonly Node[];
  /** The compiler made it up, so an error does not name it among its calls. */
  readonly isImplied?: boolean;
}

type Control = Sequence | If | Let | Loop | Jump | Invoke;

export interface Constant extends Base<'constant'> {
  readonly value: unknown;
  /** How to compute a value that cannot be written as a literal. */
  readonly origin?: Node;
}

export interface Call extends Base<'call'> {
  readonly run: RuntimeFunction;
  readonly args: readonly Node[];
  /** Absent where `run` is a helper of the language's own forms. */
  readonly command?: Command;
  /** If that argument is nil or null, `run` is not called, and this is the result. All arguments are evaluated. */
  readonly passesNil?: { readonly index: number; readonly result?: number };
  /** In a stream: `run` is a task, which may wait. */
  readonly waits?: boolean;
}

export interface Lambda extends Base<'lambda'> {
  readonly parameters: readonly Variable[];
  readonly body: Node;
  readonly waits?: boolean;
}

/** In a stream: `value`, or what `task` makes of it and `args` if the test finds something to wait for. */
export interface Wait extends Base<'wait'> {
  readonly value: Node;
  /** These name functions of the stream's runtime. */
  readonly test: { readonly when: string } | { readonly unless: string };
  readonly task: string;
  /** They have no effect, and cannot fail. */
  readonly args: readonly Node[];
}

/** `value`, which is kept in `variable` where it is first evaluated, for the later nodes that have that variable. */
export interface Shared extends Base<'shared'> {
  readonly variable: Variable;
  readonly value: Node;
}

/** What `body` writes, as a plain string, as markup that keeps its parts' trust, or as the parts of one URL. */
export interface Capture extends Base<'capture'> {
  readonly body: Node;
  readonly keeps: 'text' | 'markup' | 'link';
  /** It does not end in element text, so its texts are escaped there, unlike those written in place. */
  readonly asData?: boolean;
}

export interface Local extends Base<'local'> {
  readonly variable: Variable;
}

export interface Assign extends Base<'assign'> {
  readonly variable: Variable;
  readonly value: Node;
}

/** JavaScript's own `object.name`, `'name' in object` and `object.name = value`, on a view or a holder. */
export interface Member extends Base<'member' | 'has'> {
  readonly object: Node;
  readonly name: string;
  /** It reads `\value.name`, which can fail, rather than a variable. */
  readonly isField?: boolean;
}

export interface Store extends Base<'store'> {
  readonly object: Node;
  readonly name: string;
  readonly value: Node;
}

/** JavaScript's own operators, `items.at(index)`, and an array literal. */
export interface Operation extends Base<'operation'> {
  readonly operator: '!' | '===' | '??' | '+' | '-' | 'at' | 'array';
  readonly operands: readonly Node[];
}

export interface RecordLiteral extends Base<'record'> {
  readonly names: readonly string[];
  readonly values: readonly Node[];
}

export interface Import extends Base<'import'> {
  readonly reference: RuntimeFunction | PackFunction;
}

/** A template of its own, as a function that gives its value. */
export interface Nested extends Base<'nested'> {
  readonly main: Routine;
}

/** What the data has under a name that the template also assigns. It is dropped if nothing sees it. */
export interface Initial extends Base<'initial'> {
  readonly value: Node;
}

type Value =
  | Constant
  | Call
  | Lambda
  | Wait
  | Shared
  | Capture
  | Local
  | Assign
  | Member
  | Store
  | Operation
  | RecordLiteral
  | Import
  | Nested
  | Initial;

export interface Name extends Base<'name'> {
  readonly name: string;
  readonly isRequired: boolean;
  /** What the error adds where it is missing. */
  readonly advice?: string;
}

export interface Field extends Base<'field'> {
  readonly object: Node;
  readonly name: string;
  readonly isRequired: boolean;
}

export interface SetName extends Base<'set'> {
  readonly name: string;
  readonly value: Node;
}

/** These speak of dynamic scope, and are gone once it is resolved. */
type Unresolved = Name | Field | SetName;
