import type { Compilation } from '../../compilation.js';
import type { Span } from '../../diagnostics/source.js';
import { bind, choice, helper, local, member, nil, operation, withNull } from '../../ir/build.js';
import { InlinedCall } from '../../ir/inlined.js';
import type { Binding, Field, Invoke, Let, Loop, Name, Node, Routine, Variable } from '../../ir/ir.js';
import { callGraph, forEachNode, mapChildren } from '../../ir/walk.js';
import { type Frame, lookUp } from '../../scope.js';
import { type FreeNames, findFreeNames } from './free-names.js';
import { Outermost } from './outermost.js';
import { readField, readName } from './reads.js';
import { assign, cell, has, holderOf, type Reference, read } from './reference.js';
import { fieldOr, type Spread, spreadOf, viewFor } from './spread.js';

/** Resolves the names of one routine. */
class Resolver {
  readonly #outermost: Outermost;
  /** Inlining shares nodes, so each visit to a binding makes its variable anew. */
  readonly #renamed = new Map<Variable, Variable>();
  #scope: Frame<Reference, Spread> | undefined;
  /** The inlined call whose body is being resolved. */
  #caller: InlinedCall | undefined;

  constructor(
    private readonly routine: Routine,
    private readonly isMain: boolean,
    private readonly names: FreeNames,
    private readonly compilation: Compilation,
  ) {
    this.#outermost = new Outermost(routine, names);
  }

  resolve(): void {
    const { routine, names } = this;
    const { parameters, body } = this.#parameters(routine.parameters, routine.body);
    if (this.isMain) {
      routine.parameters = [this.#outermost.input];
      routine.body = bind(this.#outermost.roots(routine.span), body, routine.span);
    } else {
      routine.parameters = [
        ...parameters,
        ...this.#outermost.holders.values(),
        ...(names.open.has(routine) ? this.#outermost.context() : []),
      ];
      routine.body = body;
    }
  }

  #lookUp(name: string, span: Span): Reference {
    return lookUp(name, this.#scope, {
      outermost: () => this.#outermost.referenceTo(name),
      fieldOr: (spread, _, outer) => {
        this.compilation.count(span);
        return fieldOr(spread, name, outer, span);
      },
    });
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
  #let(given: readonly Binding[], body: Node, names = new Map<string, Reference>(), spread?: Spread): Node {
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
        return assign(this.#lookUp(node.name, span), node.name, this.#visit(node.value), span);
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
    return readName(this.#lookUp(node.name, node.span), node, nullIsNil, this.names, this.compilation);
  }

  #field(node: Field): Node {
    const { object, span } = node;
    const reference = object.kind === 'name' ? this.#lookUp(object.name, span) : undefined;
    return readField(reference, node, () => this.#visit(object), this.compilation);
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
        ? this.#spread(spreadOf(element, items), body, (spread) => this.#let(bindings, body, names, spread))
        : this.#let([...bindings, { variable: { name, isVisible: true }, value: element }], body, names);
    return { kind: 'loop', items, index, over, body: each, otherwise: this.#visit(node.otherwise), span };
  }

  #spread(spread: Spread, body: Node, resolve: (spread: Spread) => Node): Node {
    const { view, element, overrides } = spread;
    const { span } = element;
    const bindings: Binding[] = [{ variable: view, value: helper('spread', [element], span) }];
    for (const name of this.#assignedIn(body)) {
      this.compilation.count(span);
      const holder = viewFor(name, spread, span);
      const isPresent = { name: `has ${name}` };
      const value = choice(local(isPresent, span), member(holder, name, span), nil(span), span);
      const [binding, reference] = this.#declare(name, { kind: 'initial', value, span }, true, `${view.name} ${name}`);
      bindings.push({ variable: isPresent, value: has(holder, name, span) }, binding);
      overrides.set(name, { isPresent, reference });
    }
    return bind(bindings, resolve(spread), span);
  }

  #invoke(node: Invoke): Node {
    const { routine, span } = node;
    const holders = this.names.passed.get(routine)?.map((name) => holderOf(this.#lookUp(name, span), name, span));
    const context = this.names.open.has(routine)
      ? this.#outermost.context().map((variable) => local(variable, span))
      : [];
    return { ...node, args: [...node.args.map(this.#visit), ...(holders ?? []), ...context] };
  }
}

/** Turns dynamic scope into variables and parameters, so that no scope chain exists while rendering. */
export function resolveScope(main: Routine, compilation: Compilation): Routine {
  const names = findFreeNames(main);
  for (const routine of callGraph(main).keys()) new Resolver(routine, routine === main, names, compilation).resolve();
  return main;
}
