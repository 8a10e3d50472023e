// Declaration lists, and the pattern bindings in them (Report §3.12, §4.4.3.2).
import { tupleName } from '../core/builtin.ts';
import { stronglyConnected } from '../core/graph.ts';
import { app, type Binding, con, type Expr, letIn } from '../core/syntax.ts';
import { freeVariables } from '../core/traverse.ts';
import { isGlobal } from '../scope/names.ts';
import type * as Terms from '../types/terms.ts';
import { type Context, matchFailure, referenceTo } from './context.ts';
import { matchValue } from './match.ts';
import { desugar } from './terms.ts';

export function desugarBinding(context: Context, binding: Terms.Binding): Binding[] {
  const value = desugar(context, binding.term);
  if (binding.kind === 'value') return [{ name: binding.name, value }];
  return lazyBindings(context, binding.pattern, value, binding.site);
}

export function withBindings(context: Context, bindings: readonly Terms.Binding[], body: () => Expr): Expr {
  const strictly: ((rest: Expr) => Expr)[] = [];
  const lowered = bindings.flatMap((binding) => {
    if (binding.kind === 'value' || binding.pattern.kind !== 'bang') return desugarBinding(context, binding);
    // `let !p = e in b` matches before it evaluates `b`.
    const { pattern, site } = binding;
    const name = context.supply.fresh('strict');
    const fail = matchFailure(context, site);
    const tests = withoutVariables(pattern);
    strictly.push((rest) =>
      matchValue(context, referenceTo(context, name), [{ patterns: [tests], body: () => rest }], fail),
    );
    return [
      { name, value: desugar(context, binding.term) },
      ...lazyBindings(context, pattern.pattern, referenceTo(context, name), site),
    ];
  });
  return nestLets(
    lowered,
    strictly.reduceRight((rest, force) => force(rest), body()),
  );
}

/** Bindings that may refer to one another, as nested lets that are recursive only where they must be. */
export function nestLets(bindings: readonly Binding[], body: Expr): Expr {
  const byName = new Map(bindings.map((binding) => [binding.name, binding]));
  const uses = new Map(
    bindings.map((binding) => [binding, [...freeVariables(binding.value)].flatMap((name) => byName.get(name) ?? [])]),
  );
  return stronglyConnected(bindings, (binding) => uses.get(binding)!).reduceRight(
    (inner, group) => letIn(group, inner, group.length > 1 || uses.get(group[0]!)!.includes(group[0]!)),
    body,
  );
}

/**
 * One binding for each variable of `pattern`, which is matched against `value` when the first is needed. Several
 * variables are selected from one shared constructor, so that the collector can free the parts that are done with.
 */
export function lazyBindings(context: Context, pattern: Terms.Pattern, value: Expr, site: Terms.Site): Binding[] {
  const names = variablesOf(pattern);
  const [first] = names;
  if (first === undefined) return [];
  if (names.length === 1) return [{ name: first, value: extract(context, pattern, value, site, names) }];

  const whole = context.supply.fresh(isGlobal(first) ? `${first}@pattern` : 'pattern');
  const isFlat =
    pattern.kind === 'con' && pattern.family === 1 && pattern.args.every((arg) => isVariableOrWildcard(arg));
  const [name, fields] = isFlat
    ? [pattern.name, pattern.args.map((arg) => variablesOf(arg)[0])]
    : [tupleName(names.length), names];
  const select = (wanted: string): Binding => {
    const vars = fields.map(() => context.supply.fresh('v'));
    const body = referenceTo(context, vars[fields.indexOf(wanted)]!);
    return {
      name: wanted,
      value: { kind: 'case', scrutinee: referenceTo(context, whole), alts: [{ con: name, vars, body }] },
    };
  };
  return [{ name: whole, value: isFlat ? value : extract(context, pattern, value, site, names) }, ...names.map(select)];
}

/** Matches, and gives the one variable or a tuple of them all. */
function extract(
  context: Context,
  pattern: Terms.Pattern,
  value: Expr,
  site: Terms.Site,
  names: readonly string[],
): Expr {
  const inner = new Map(names.map((name) => [name, context.supply.fresh('v')]));
  const body = (): Expr => {
    const parts = names.map((name) => referenceTo(context, inner.get(name)!));
    return parts.length === 1 ? parts[0]! : app(con(tupleName(parts.length)), parts);
  };
  const renamed = mapVariables(pattern, (name, rest) => ({ kind: 'as', name: inner.get(name)!, pattern: rest }));
  return matchValue(context, value, [{ patterns: [renamed], body }], matchFailure(context, site));
}

function isVariableOrWildcard(pattern: Terms.Pattern): boolean {
  return (pattern.kind === 'as' ? pattern.pattern : pattern).kind === 'wildcard';
}

function withoutVariables(pattern: Terms.Pattern): Terms.Pattern {
  return mapVariables(pattern, (_, rest) => rest);
}

function variablesOf(pattern: Terms.Pattern): string[] {
  const names: string[] = [];
  mapVariables(pattern, (name, rest) => (names.push(name), rest));
  return names;
}

function mapVariables(
  pattern: Terms.Pattern,
  change: (name: string, rest: Terms.Pattern) => Terms.Pattern,
): Terms.Pattern {
  switch (pattern.kind) {
    case 'wildcard':
    case 'equals':
      return pattern;
    case 'as':
      return change(pattern.name, mapVariables(pattern.pattern, change));
    case 'con':
    case 'synonym':
      return { ...pattern, args: pattern.args.map((arg) => mapVariables(arg, change)) };
    case 'lazy':
    case 'bang':
    case 'view':
      return { ...pattern, pattern: mapVariables(pattern.pattern, change) };
  }
}
