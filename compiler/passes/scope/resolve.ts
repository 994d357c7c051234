import type { Compilation } from '../../compilation.js';
import type { Span } from '../../diagnostics/source.js';
import {
  bind,
  choice,
  constant,
  helper,
  local,
  member,
  nil,
  nilForNull,
  operation,
  withNull,
  withValue,
} from '../../ir/build.js';
import { InlinedCall } from '../../ir/inlined.js';
import type { Binding, Field, Invoke, Let, Loop, Name, Node, Routine, Variable } from '../../ir/ir.js';
import { callGraph, forEachNode, mapChildren } from '../../ir/walk.js';
import { type FreeNames, findFreeNames, INHERITED } from './free-names.js';
import { assign, cell, has, holderOf, loopField, type Reference, read, requiredRead } from './reference.js';
import { findSetFirst } from './set-first.js';

/** More globals than this go into an object, since each local takes room on the stack. */
const MAX_LOCAL_GLOBALS = 256;

/** A field of a loop's element that the iteration may `\set`. */
interface Override {
  readonly isPresent: Variable;
  readonly reference: Reference;
}

interface Scope {
  readonly names: ReadonlyMap<string, Reference>;
  /** A loop's element whose fields are variables. */
  readonly spread?: {
    readonly view: Variable;
    readonly element: Node;
    readonly overrides: ReadonlyMap<string, Override>;
  };
  readonly outer: Scope | undefined;
}

const singular = (name: string): string => (/[^s]s$/.test(name) ? name.replace(/ies$/, 'y').replace(/s$/, '') : 'item');

/** Resolves the names of one routine. */
class Resolver {
  readonly #input: Variable = { name: 'input' };
  readonly #data: Variable = { name: 'data' };
  readonly #globalsObject: Variable = { name: 'globals' };
  readonly #globals = new Map<string, Reference>();
  readonly #holders: Map<string, Variable>;
  /** Inlining shares nodes, so each visit to a binding makes its variable anew. */
  readonly #renamed = new Map<Variable, Variable>();
  #scope: Scope | undefined;
  /** The inlined call whose body is being resolved. */
  #caller: InlinedCall | undefined;

  constructor(
    private readonly routine: Routine,
    private readonly isMain: boolean,
    private readonly names: FreeNames,
    private readonly compilation: Compilation,
  ) {
    this.#holders = new Map(names.passed.get(routine)?.map((name) => [name, { name: `${name}Holder` }]));
  }

  resolve(): void {
    const { routine, names } = this;
    const { parameters, body } = this.#parameters(routine.parameters, routine.body);
    if (this.isMain) {
      routine.parameters = [this.#input];
      routine.body = bind(this.#roots(routine.span), body, routine.span);
    } else {
      routine.parameters = [
        ...parameters,
        ...this.#holders.values(),
        ...(names.open.has(routine) ? this.#context() : []),
      ];
      routine.body = body;
    }
  }

  #context(): Variable[] {
    return this.names.sharesGlobals ? [this.#data, this.#globalsObject] : [this.#data];
  }

  /** The data, and the globals, which start as what the data has under their names. */
  #roots(span: Span): Binding[] {
    const { assigned, free } = this.names;
    const setFirst = assigned.size > 0 ? findSetFirst(this.routine.body, free) : assigned;
    const initial = (name: string): Node =>
      setFirst.has(name)
        ? nil(span)
        : { kind: 'initial', value: read(this.#fromData(name), name, span, this.names.checked.has(name)), span };
    const held = [...assigned].filter((name) => free.has(name) || this.#globals.get(name)?.kind === 'held');
    const bindings: Binding[] = [{ variable: this.#data, value: helper('fields', [local(this.#input, span)], span) }];
    if (held.length > 0) {
      bindings.push({
        variable: this.#globalsObject,
        value: { kind: 'record', names: held, values: held.map(initial), span },
      });
    }
    for (const [name, reference] of this.#globals) {
      if (reference.kind === 'local') bindings.push({ variable: reference.variable, value: initial(name) });
    }
    return bindings;
  }

  #fromData(name: string): Reference {
    const { span } = this.routine;
    const holder = INHERITED.has(name)
      ? helper('guardedFields', [local(this.#input, span)], span)
      : local(this.#data, span);
    return { kind: 'held', holder };
  }

  #outermost(name: string): Reference {
    const { span } = this.routine;
    const holder = this.#holders.get(name);
    if (holder) return { kind: 'held', holder: local(holder, span) };
    if (!this.names.assigned.has(name)) return this.#fromData(name);
    const isLocal = !this.names.free.has(name) && this.#globals.size < MAX_LOCAL_GLOBALS;
    const reference: Reference =
      this.#globals.get(name) ??
      (isLocal
        ? { kind: 'local', variable: { name, isMutable: true } }
        : { kind: 'held', holder: local(this.#globalsObject, span) });
    this.#globals.set(name, reference);
    return reference;
  }

  #lookUp(name: string, span: Span, scope: Scope | undefined): Reference {
    if (!scope) return this.#outermost(name);
    const reference = scope.names.get(name);
    if (reference) return reference;
    const outer = this.#lookUp(name, span, scope.outer);
    if (!scope.spread) return outer;
    this.compilation.count(span);
    const override = scope.spread.overrides.get(name);
    if (override) return { kind: 'either', test: local(override.isPresent, span), inner: override.reference, outer };
    const view = viewFor(name, scope.spread, span);
    return { kind: 'either', test: has(view, name, span), inner: { kind: 'held', holder: view }, outer };
  }

  /** The names that `body` may `\set`, itself or through a routine that gets them from it. */
  #assignedIn(body: Node): Set<string> {
    const found = new Set<string>();
    if (this.names.assigned.size === 0) return found;
    forEachNode(body, (node) => {
      if (node.kind === 'set') found.add(node.name);
      if (node.kind !== 'invoke') return;
      for (const name of this.names.passed.get(node.routine) ?? []) if (this.names.shared.has(name)) found.add(name);
    });
    return found;
  }

  /** A new home for a name's value: a cell if a routine may set it, else a variable. */
  #declare(name: string, value: Node, isAssigned: boolean, label: string = name): [Binding, Reference] {
    if (isAssigned && this.names.shared.has(name)) {
      const variable = { name: `${label}Cell` };
      return [
        { variable, value: cell(name, value) },
        { kind: 'held', holder: local(variable, value.span) },
      ];
    }
    const variable = { name: label, isMutable: isAssigned };
    return [
      { variable, value },
      { kind: 'local', variable },
    ];
  }

  /** Resolves `body` with the bindings, whose values are already resolved, in scope. */
  #let(given: readonly Binding[], body: Node, names = new Map<string, Reference>(), spread?: Scope['spread']): Node {
    const mayBeAssigned = given.some(({ variable }) => variable.isVisible && this.names.assigned.has(variable.name));
    const assigned = mayBeAssigned ? this.#assignedIn(body) : undefined;
    const { span } = this.#inCall(body);
    const bindings = given.map(({ variable, value }) => {
      const [binding, reference] = this.#declare(
        variable.name,
        value,
        Boolean(variable.isVisible ? assigned?.has(variable.name) : variable.isMutable),
      );
      const isElement = value.kind === 'operation' && value.operator === 'at' && reference.kind === 'local';
      if (variable.isVisible) names.set(variable.name, isElement ? { ...reference, isElement } : reference);
      else this.#renamed.set(variable, binding.variable);
      return binding;
    });
    const outer = this.#scope;
    this.#scope = { names, spread, outer };
    const resolved = this.#visit(body);
    this.#scope = outer;
    for (const reference of names.values()) {
      if (reference.kind !== 'local' || !reference.view) continue;
      bindings.push({
        variable: reference.view,
        value: helper('fields', [local(reference.variable, span)], span),
      });
    }
    return bind(bindings, resolved, span);
  }

  #parameters(declared: readonly Variable[], body: Node): { parameters: Variable[]; body: Node } {
    const parameters = declared.map(({ name }) => ({ name }));
    const bindings = declared.map((variable, index) => ({ variable, value: local(parameters[index], body.span) }));
    return { parameters, body: this.#let(bindings, body) };
  }

  #inCall<Kind extends Node>(node: Kind): Kind {
    return this.#caller ? { ...node, span: this.#caller.within(node.span) } : node;
  }

  #visit = (original: Node): Node => {
    const node = this.#inCall(original);
    const { span } = node;
    switch (node.kind) {
      case 'name':
        return this.#name(node, false);
      case 'operation': {
        const value = withNull(node);
        return value.kind === 'name' ? this.#name(this.#inCall(value), true) : mapChildren(node, this.#visit);
      }
      case 'assign':
        return { ...node, variable: this.#renamed.get(node.variable) ?? node.variable, value: this.#visit(node.value) };
      case 'field':
        return this.#field(node);
      case 'set':
        return assign(this.#lookUp(node.name, span, this.#scope), node.name, this.#visit(node.value), span);
      case 'local':
        return local(this.#renamed.get(node.variable) ?? node.variable, span);
      case 'let':
        return this.#block(node);
      case 'lambda':
        return { ...node, ...this.#parameters(node.parameters, node.body) };
      case 'loop':
        return this.#loop(node);
      case 'invoke':
        return this.#invoke(node);
      default:
        return mapChildren(node, this.#visit);
    }
  };

  #block({ bindings, body, inlines, span }: Let): Node {
    const resolved = bindings.map(({ variable, value }) => ({ variable, value: this.#visit(value) }));
    const outer = this.#caller;
    if (inlines !== undefined) this.#caller = new InlinedCall(inlines, span);
    const block = this.#let(resolved, body);
    this.#caller = outer;
    return block;
  }

  #name(node: Name, nullIsNil: boolean): Node {
    const { name, span, isRequired } = node;
    const reference = this.#lookUp(name, span, this.#scope);
    const isFixed = reference.kind === 'forloop' || (reference.kind === 'local' && !reference.variable.isMutable);
    if (isRequired && !isFixed) this.compilation.count(span);
    if (isRequired && !this.names.checked.has(name)) return requiredRead(reference, node, nullIsNil);
    let value = read(reference, name, span, isRequired);
    if (this.names.checked.has(name) && !isFixed) {
      value = isRequired
        ? helper('present', [value, constant(name, span)], span)
        : helper('unlessMissing', [value], span);
    }
    return nullIsNil ? nilForNull(value) : value;
  }

  #field({ object, name, isRequired, span }: Field): Node {
    const reference = object.kind === 'name' ? this.#lookUp(object.name, span, this.#scope) : undefined;
    const direct = reference?.kind === 'forloop' && loopField(reference.items, reference.index, name, span);
    if (direct) return direct;
    // The check makes it several nodes.
    if (isRequired) this.compilation.count(span, 2);
    const fieldOf = (holder: Node): Node =>
      isRequired
        ? helper('present', [read({ kind: 'held', holder }, name, span, true), constant(name, span), holder], span)
        : { kind: 'member', object: holder, name, isField: true, span };
    if (reference?.kind === 'local' && reference.isElement && !reference.variable.isMutable && !INHERITED.has(name)) {
      reference.view ??= { name: `${reference.variable.name}Fields` };
      return fieldOf(local(reference.view, span));
    }
    const view = helper(INHERITED.has(name) ? 'guardedFields' : 'fields', [this.#visit(object)], span);
    return isRequired ? withValue('view', view, fieldOf) : fieldOf(view);
  }

  #loop(node: Loop): Node {
    const { span, body } = node;
    const [items, index] = [{ ...node.items }, { ...node.index }];
    const over = this.#visit(node.over);
    const element = operation('at', [local(items, span), local(index, span)], span);
    const forloop: Reference = { kind: 'forloop', items, index };
    const names = new Map<string, Reference>([['forloop', forloop]]);
    const bindings: Binding[] = [];
    if (this.names.assigned.has('forloop')) {
      bindings.push({ variable: { name: 'forloop', isVisible: true }, value: read(forloop, 'forloop', span) });
    }
    const name = node.binds?.name;
    const each =
      name === undefined
        ? this.#spread(element, singular(items.name), body, (spread) => this.#let(bindings, body, names, spread))
        : this.#let([...bindings, { variable: { name, isVisible: true }, value: element }], body, names);
    return { kind: 'loop', items, index, over, body: each, otherwise: this.#visit(node.otherwise), span };
  }

  #spread(element: Node, label: string, body: Node, resolve: (spread: Scope['spread']) => Node): Node {
    const { span } = element;
    const overrides = new Map<string, Override>();
    const spread = { view: { name: label }, element, overrides };
    const bindings: Binding[] = [{ variable: spread.view, value: helper('spread', [element], span) }];
    for (const name of this.#assignedIn(body)) {
      this.compilation.count(span);
      const holder = viewFor(name, spread, span);
      const isPresent = { name: `has ${name}` };
      const value = choice(local(isPresent, span), member(holder, name, span), nil(span), span);
      const [binding, reference] = this.#declare(name, { kind: 'initial', value, span }, true, `${label} ${name}`);
      bindings.push({ variable: isPresent, value: has(holder, name, span) }, binding);
      overrides.set(name, { isPresent, reference });
    }
    return bind(bindings, resolve(spread), span);
  }

  #invoke(node: Invoke): Node {
    const { routine, span } = node;
    const holders = this.names.passed
      .get(routine)
      ?.map((name) => holderOf(this.#lookUp(name, span, this.#scope), name, span));
    const context = this.names.open.has(routine) ? this.#context().map((variable) => local(variable, span)) : [];
    return { ...node, args: [...node.args.map(this.#visit), ...(holders ?? []), ...context] };
  }
}

const viewFor = (name: string, { view, element }: NonNullable<Scope['spread']>, span: Span): Node =>
  INHERITED.has(name) ? helper('guardedSpread', [element], span) : local(view, span);

/** Turns dynamic scope into variables and parameters, so that no scope chain exists while rendering. */
export function resolveScope(main: Routine, compilation: Compilation): Routine {
  const names = findFreeNames(main);
  for (const routine of callGraph(main).keys()) new Resolver(routine, routine === main, names, compilation).resolve();
  return main;
}
