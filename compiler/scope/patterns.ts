// Names in patterns.
import type * as Ast from '../syntax/ast.ts';
import { checkOperand, type Grouped, groupOperators, type Item, type Operator } from './fixity.ts';
import type { Field, Pattern } from './resolved.ts';
import { checkDistinct, type Local, resolveField, resolveValue, type Scope, withLocals } from './scope.ts';
import { bindTypeVariables, resolveType, unboundVariables } from './types.ts';

/** Resolves patterns whose variables have been given their names. A pattern signature extends `scope`. */
export class PatternResolver {
  constructor(
    public scope: Scope,
    private readonly nameOf: (variable: Ast.Name) => string,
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
        const name = resolveValue(this.scope, pattern.name)?.name;
        const args = pattern.args.map((arg) => this.resolve(arg));
        return name === undefined ? { kind: 'error', at, parts: args } : { kind: 'con', at, name, args };
      }
      case 'record': {
        const name = resolveValue(this.scope, pattern.name)?.name;
        const parts = pattern.fields.map(({ value }) => this.resolve(value));
        const fields = name === undefined ? undefined : resolveFields(this.scope, pattern.fields, parts);
        return name !== undefined && fields ? { kind: 'record', at, name, fields } : { kind: 'error', at, parts };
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
        const { vars, inner } = bindTypeVariables(this.scope, unboundVariables(this.scope, [pattern.type]));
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

  private group({ at, items }: Ast.Pattern & { kind: 'infix' }): Grouped<Pattern> {
    const resolved = items.map((item): Item<Pattern> => {
      if (item.kind === 'operand') return { kind: 'operand', tree: this.resolve(item.operand) };
      const found = resolveValue(this.scope, item.name);
      const build = (left: Pattern, right: Pattern): Pattern => {
        return { kind: 'con', at: left.at, name: found!.name, args: [left, right] };
      };
      return { kind: 'binary', text: item.name.text, at: item.name.at, fixity: found?.fixity, build };
    });
    const parts = resolved.flatMap((item) => (item.kind === 'operand' ? [item.tree] : []));
    return groupOperators(resolved, this.scope.report) ?? { tree: { kind: 'error', at, parts } };
  }
}

/** Pairs each field's name with its resolved value; nothing if a name is wrong. */
export function resolveFields<Value>(
  scope: Scope,
  fields: readonly Ast.Field<unknown>[],
  values: readonly Value[],
): Field<Value>[] | undefined {
  const labels = fields.map(({ name }) => name);
  const names = labels.map((label) => resolveField(scope, label));
  if (!checkDistinct(labels, scope.report, 'is given twice') || names.includes(undefined)) return undefined;
  return labels.map(({ at }, i) => ({ at, name: names[i]!, value: values[i]! }));
}

/** Gives fresh names to the variables of `patterns`, which `resolve` then resolves, and extends the scope with them. */
export function bindPatterns(
  scope: Scope,
  patterns: readonly Ast.Pattern[],
  resolve = (resolver: PatternResolver): Pattern[] => patterns.map((pattern) => resolver.resolve(pattern)),
): { patterns: Pattern[]; inner: Scope } {
  const variables = patterns.flatMap(variablesOf);
  checkDistinct(variables, scope.report, 'is bound twice');
  const locals = new Map<string, Local>();
  for (const { text } of variables) locals.set(text, { name: scope.supply.fresh(text), broken: locals.has(text) });
  const resolver = new PatternResolver(scope, ({ text }) => locals.get(text)!.name);
  return { patterns: resolve(resolver), inner: withLocals(resolver.scope, locals) };
}

export function variablesOf(pattern: Ast.Pattern): Ast.Name[] {
  switch (pattern.kind) {
    case 'var':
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
      return variablesOf(pattern.pattern);
  }
}
