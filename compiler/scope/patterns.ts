// Names in patterns.
import plur from 'plur';
import { knownValues } from '../known.ts';
import type { Position } from '../source/diagnostic.ts';
import type * as Ast from '../syntax/ast.ts';
import { defaultFixity, type Entity } from './entities.ts';
import { resolveExpr } from './expressions.ts';
import { checkOperand, type Grouped, groupOperators, type Item, type Operator } from './fixity.ts';
import { quote } from './names.ts';
import { inOrder, resolveFields, spellOut } from './records.ts';
import { call, type Pattern } from './resolved.ts';
import { checkDistinct, type Local, resolveConstructor, type Scope, withLocals } from './scope.ts';
import { bindUnbound, resolveType } from './types.ts';

/** Resolves patterns whose variables have been given their names. A pattern signature extends `scope`. */
export class PatternResolver {
  /** The variables so far, which a view may use. */
  private readonly seen = new Map<string, Local>();

  constructor(
    public scope: Scope,
    private readonly locals: ReadonlyMap<string, Local>,
  ) {}

  resolve(pattern: Ast.Pattern): Pattern {
    const { at } = pattern;
    switch (pattern.kind) {
      case 'var':
        return { kind: 'var', at, name: this.nameOf(pattern.name) };
      case 'wildcard':
      case 'literal':
        return pattern;
      case 'con': {
        const constructor = resolveConstructor(this.scope, pattern.name, 'pattern');
        return this.applied(
          at,
          constructor,
          pattern.args.map((arg) => this.resolve(arg)),
        );
      }
      case 'record': {
        const constructor = resolveConstructor(this.scope, pattern.name, 'pattern');
        const parts = pattern.fields.map(({ value }) => this.resolve(value));
        const fields = constructor && resolveFields(this.scope, pattern, parts, constructor);
        if (!fields) return { kind: 'error', at, parts };
        if (constructor.kind !== 'pattern') return { kind: 'record', at, name: constructor.name, fields };
        const args = inOrder(this.scope, constructor, fields);
        if (parts.some((part) => !args.includes(part))) return { kind: 'error', at, parts };
        return this.applied(
          at,
          constructor,
          args.map((arg) => arg ?? { kind: 'wildcard', at }),
        );
      }
      case 'view': {
        const view = resolveExpr(withLocals(this.scope, new Map(this.seen)), pattern.view);
        return { kind: 'view', at, view, pattern: this.resolve(pattern.pattern) };
      }
      case 'nPlusK': {
        const view = call(at, knownValues.lessBy, { kind: 'literal', at, literal: pattern.literal });
        const args = [{ kind: 'var', at, name: this.nameOf(pattern.name) } as const];
        return { kind: 'view', at, view, pattern: { kind: 'con', at, name: knownValues.Just, args } };
      }
      case 'infix':
        return this.group(pattern).tree;
      case 'list':
        return { kind: 'list', at, items: pattern.items.map((item) => this.resolve(item)) };
      case 'as':
        return { kind: 'as', at, name: this.nameOf(pattern.name), pattern: this.resolve(pattern.pattern) };
      case 'lazy':
      case 'bang':
        return { kind: pattern.kind, at, pattern: this.resolve(pattern.pattern) };
      case 'typed': {
        const { vars, inner } = bindUnbound(this.scope, [pattern.type]);
        this.scope = inner;
        const type = resolveType(inner, pattern.type);
        return { kind: 'typed', at, pattern: this.resolve(pattern.pattern), type, binds: vars };
      }
      case 'error':
        return { kind: 'error', at, parts: [] };
    }
  }

  /** A pattern that stands without parentheses beside the operator that a clause defines. */
  operand(pattern: Ast.Pattern, operator: Operator, side: 'left' | 'right'): Pattern {
    if (pattern.kind !== 'infix') return this.resolve(pattern);
    const { tree, root } = this.group(pattern);
    checkOperand(operator, side, root, this.scope.report);
    return tree;
  }

  private nameOf({ text }: Ast.Name): string {
    const local = this.locals.get(text)!;
    this.seen.set(text, local);
    return local.name;
  }

  private applied(at: Position, constructor: Entity | undefined, args: readonly Pattern[]): Pattern {
    if (!constructor) return { kind: 'error', at, parts: args };
    const { name, kind, arity } = constructor;
    if (kind !== 'pattern') return { kind: 'con', at, name, args };
    if (arity === args.length) return { kind: 'synonym', at, name, args };
    const has = `${arity} ${plur('argument', arity!)}`;
    this.scope.report(at, `the pattern synonym ${quote(name)} has ${has}, but this pattern gives it ${args.length}`);
    return { kind: 'error', at, parts: args };
  }

  private group({ at, items }: Ast.Pattern & { kind: 'infix' }): Grouped<Pattern> {
    const resolved = items.map((item): Item<Pattern> => {
      if (item.kind === 'operand') return { kind: 'operand', tree: this.resolve(item.operand) };
      const found = resolveConstructor(this.scope, item.name, 'pattern');
      const build = (left: Pattern, right: Pattern): Pattern => this.applied(left.at, found, [left, right]);
      return {
        kind: 'binary',
        text: item.name.text,
        at: item.name.at,
        fixity: found && (found.fixity ?? defaultFixity),
        build,
      };
    });
    const parts = resolved.flatMap((item) => (item.kind === 'operand' ? [item.tree] : []));
    return groupOperators(resolved, this.scope.report) ?? { tree: { kind: 'error', at, parts } };
  }
}

/** What a pattern means under Strict: it has a bang, unless it has a `~`, which then only cancels that. */
export function strictly(scope: Scope, pattern: Ast.Pattern): Ast.Pattern {
  if (!scope.extensions.has('Strict') || pattern.kind === 'bang' || pattern.kind === 'literal') return pattern;
  return pattern.kind === 'lazy' ? pattern.pattern : { kind: 'bang', at: pattern.at, pattern };
}

/** Gives fresh names to the variables of `written`, resolves each pattern, and extends the scope with the variables. */
export function bindPatterns(
  scope: Scope,
  written: readonly Ast.Pattern[],
  resolve = (resolver: PatternResolver, pattern: Ast.Pattern, _index: number): Pattern => resolver.resolve(pattern),
): { patterns: Pattern[]; inner: Scope } {
  const patterns = written.map((pattern) => strictly(scope, spellOut(scope, pattern)));
  const variables = patterns.flatMap(variablesOf);
  checkDistinct(variables, scope.report, 'is bound twice');
  const locals = new Map<string, Local>();
  for (const { text } of variables) locals.set(text, { name: scope.supply.fresh(text), broken: locals.has(text) });
  const resolver = new PatternResolver(scope, locals);
  const resolved = patterns.map((pattern, index) => resolve(resolver, pattern, index));
  return { patterns: resolved, inner: withLocals(resolver.scope, locals) };
}

export function variablesOf(pattern: Ast.Pattern): Ast.Name[] {
  switch (pattern.kind) {
    case 'var':
    case 'nPlusK':
      return [pattern.name];
    case 'wildcard':
    case 'literal':
    case 'error':
      return [];
    case 'con':
      return pattern.args.flatMap(variablesOf);
    case 'record':
      return pattern.fields.flatMap(({ value }) => variablesOf(value));
    case 'infix':
      return pattern.items.flatMap((item) => (item.kind === 'operand' ? variablesOf(item.operand) : []));
    case 'list':
      return pattern.items.flatMap(variablesOf);
    case 'as':
      return [pattern.name, ...variablesOf(pattern.pattern)];
    case 'lazy':
    case 'bang':
    case 'typed':
    case 'view':
      return variablesOf(pattern.pattern);
  }
}
