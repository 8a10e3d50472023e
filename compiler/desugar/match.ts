// Nested patterns to one-level cases, by Wadler's method (Peyton Jones 1987, chapter 5): take the columns from left to
// right, and split the rows into runs that start with the same kind of pattern.
import { FALSE, TRUE } from '../core/builtin.ts';
import { type Alt, app, type Expr, lam } from '../core/syntax.ts';
import { knownValues } from '../known.ts';
import { isGlobal } from '../scope/names.ts';
import { type Clause, type Pattern, type Qualifier, type Term, wildcard } from '../types/terms.ts';
import { lazyBindings, nestLets, withBindings } from './bindings.ts';
import type { Context, Failure } from './context.ts';
import { Shared } from './shared.ts';
import { desugar } from './terms.ts';

export interface Row {
  readonly patterns: readonly Pattern[];
  /** The right-hand side, whose guards may still fail. */
  readonly body: (fail: Failure) => Expr;
  /** The right-hand side is known not to fail. */
  readonly unguarded?: boolean;
}

export function rowOf(context: Context, { patterns, where, choices }: Clause): Row {
  const attempts = choices.map(
    ({ guards, body }) =>
      (fail: Failure) =>
        guarded(context, guards, body, fail),
  );
  const unguarded = choices.some(({ guards }) => guards.length === 0);
  return { patterns, unguarded, body: (fail) => withBindings(context, where, () => firstOf(context, attempts, fail)) };
}

/** A name for the value that a column of patterns is matched against: the program's own, where it gives one. */
export function subjectFor(context: Context, column: readonly Pattern[]): Shared {
  for (const pattern of column) {
    const named = pattern.kind === 'bang' ? pattern.pattern : pattern;
    if (named.kind === 'as' && !isGlobal(named.name) && !context.subjects.has(named.name))
      return new Shared(named.name);
  }
  return new Shared(context.supply.fresh('v'));
}

export function matchValue(context: Context, value: Expr, rows: readonly Row[], fail: Failure): Expr {
  if (value.kind === 'var') return match(context, [new Shared(value.name)], rows, fail);
  const subject = new Shared(context.supply.fresh('v'));
  return subject.around(match(context, [subject], rows, fail), () => value);
}

export function match(context: Context, subjects: readonly Shared[], rows: readonly Row[], fail: Failure): Expr {
  const [subject, ...others] = subjects;
  if (!subject)
    return firstOf(
      context,
      rows.map((row) => row.body),
      fail,
    );
  const runs = runsOf(withLastConstructor(rows.map((row) => bindFirst(context, subject, row))));
  return firstOf(
    context,
    runs.map((run) => (next: Failure) => matchRun(context, subject, others, run, next)),
    fail,
  );
}

/** Tries each in turn. */
function firstOf(context: Context, attempts: readonly ((fail: Failure) => Expr)[], fail: Failure, from = 0): Expr {
  if (from === attempts.length) return fail();
  if (from === attempts.length - 1) return attempts[from]!(fail);
  const rest = new Shared(context.supply.fresh('otherwise'));
  return rest.around(
    attempts[from]!(() => rest.use()),
    () => firstOf(context, attempts, fail, from + 1),
  );
}

function withFirst(row: Row, replacement: readonly Pattern[]): Row {
  return { ...row, patterns: [...replacement, ...row.patterns.slice(1)] };
}

/** Binds the variables that stand for the whole of the first subject, leaving a pattern that tests it or a wildcard. */
function bindFirst(context: Context, subject: Shared, row: Row): Row {
  const pattern = row.patterns[0]!;
  if (pattern.kind === 'as') {
    context.subjects.set(pattern.name, subject);
    return bindFirst(context, subject, withFirst(row, [pattern.pattern]));
  }
  if (pattern.kind === 'bang' && pattern.pattern.kind === 'con') return withFirst(row, [pattern.pattern]);
  if (pattern.kind !== 'lazy') return row;
  const body = (fail: Failure): Expr => {
    const bindings = lazyBindings(context, pattern.pattern, subject.reference(), pattern.site);
    return nestLets(bindings, row.body(fail));
  };
  return withFirst({ ...row, body }, [wildcard]);
}

/**
 * After `f [] _ = …`, the variable in `f xs [] = …` can only be a `(:)`. Writing it so keeps the rows in one run, where
 * a later `f (x : xs) …` would otherwise take the subject apart a second time.
 */
function withLastConstructor(rows: readonly Row[]): readonly Row[] {
  const firstRun = rows.findIndex(({ patterns }) => patterns[0]!.kind !== 'con');
  if (firstRun <= 0) return rows;
  const finished = new Set<string>();
  for (const { patterns, unguarded } of rows.slice(0, firstRun)) {
    const [{ name, args }, ...others] = patterns as [ConPattern, ...Pattern[]];
    if (unguarded && [...args, ...others].every(isPlain)) finished.add(name);
  }
  const last = rows
    .slice(firstRun)
    .map(({ patterns }) => patterns[0]!)
    .find((pattern): pattern is ConPattern => pattern.kind === 'con' && !finished.has(pattern.name));
  if (last?.family !== finished.size + 1) return rows;
  const any: Pattern = { ...last, args: last.args.map(() => wildcard) };
  return rows.map((row) => (row.patterns[0]!.kind === 'wildcard' ? withFirst(row, [any]) : row));
}

function runsOf(rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  let last: string | undefined;
  for (const row of rows) {
    const pattern = row.patterns[0]!;
    // Only equal literals share a run: at an overloaded type, two different ones may both match.
    const kind = pattern.kind === 'equals' ? pattern.key : pattern.kind;
    if (kind === last && kind !== 'view' && kind !== 'synonym') runs.at(-1)!.push(row);
    else runs.push([row]);
    last = kind;
  }
  return runs;
}

function matchRun(
  context: Context,
  subject: Shared,
  others: readonly Shared[],
  rows: readonly Row[],
  fail: Failure,
): Expr {
  const first = rows[0]!.patterns[0]!;
  if (first.kind === 'con') return matchConstructors(context, subject, others, rows, fail);
  if (first.kind === 'view') {
    const viewed = new Shared(context.supply.fresh('v'));
    const value = app(desugar(context, first.view), [subject.reference()]);
    return viewed.around(
      match(context, [viewed, ...others], [withFirst(rows[0]!, [first.pattern])], fail),
      () => value,
    );
  }
  if (first.kind === 'synonym') {
    // The matcher calls its continuation at most once, so a value may move under that lambda.
    const fields = first.args.map((arg) => subjectFor(context, [arg]));
    const matcher = desugar(context, first.matcher);
    const success = match(context, [...fields, ...others], [withFirst(rows[0]!, first.args)], fail);
    return app(matcher, [
      subject.use(),
      lam(
        fields.map(({ name }) => name),
        success,
      ),
      fail(),
    ]);
  }
  if (first.kind === 'bang') {
    const inner = rows.map((row) => withFirst(row, [(row.patterns[0] as typeof first).pattern]));
    return app(desugar(context, first.force), [subject.reference(), match(context, [subject, ...others], inner, fail)]);
  }
  const rest = match(
    context,
    others,
    rows.map((row) => withFirst(row, [])),
    fail,
  );
  if (first.kind !== 'equals') return rest;
  return conditional(app(desugar(context, first.equals), [subject.use(), desugar(context, first.value)]), rest, fail());
}

type ConPattern = Pattern & { kind: 'con' };

function matchConstructors(
  context: Context,
  subject: Shared,
  others: readonly Shared[],
  rows: readonly Row[],
  fail: Failure,
): Expr {
  const byConstructor = new Map<string, Row[]>();
  for (const row of rows) {
    const { name } = row.patterns[0] as ConPattern;
    if (!byConstructor.get(name)?.push(row)) byConstructor.set(name, [row]);
  }
  const alts = [...byConstructor].map(([con, group]): Alt => {
    const patterns = group.map((row) => row.patterns[0] as ConPattern);
    const fields = patterns[0]!.args.map((_, i) =>
      subjectFor(
        context,
        patterns.map(({ args }) => args[i]!),
      ),
    );
    const expand = (order: readonly number[], from: number, to: number) => (next: Failure) => {
      const expanded = group.slice(from, to).map((row, i) =>
        withFirst(
          row,
          order.map((field) => patterns[from + i]!.args[field]!),
        ),
      );
      return match(context, [...order.map((field) => fields[field]!), ...others], expanded, next);
    };
    const orders = patterns.map(fieldOrder);
    const agree = orders.every((order) => order.join() === orders[0]!.join());
    const attempts = agree ? [expand(orders[0]!, 0, group.length)] : orders.map((order, i) => expand(order, i, i + 1));
    return { con, vars: fields.map(({ name }) => name), body: firstOf(context, attempts, fail) };
  });
  const isComplete = alts.length === (rows[0]!.patterns[0] as ConPattern).family;
  return { kind: 'case', scrutinee: subject.use(), alts, ...(!isComplete && { fallback: fail() }) };
}

/** The order in which to match the fields: left to right, unless a record pattern tests them in another. */
function fieldOrder({ args, order = [] }: ConPattern): number[] {
  const written = args.map((_, i) => i);
  const tested = order.filter((i) => !isPlain(args[i]!));
  return tested.every((field, i) => i === 0 || tested[i - 1]! < field)
    ? written
    : [...new Set([...tested, ...written])];
}

function isPlain(pattern: Pattern): boolean {
  return pattern.kind === 'wildcard' || (pattern.kind === 'as' && isPlain(pattern.pattern));
}

function guarded(context: Context, guards: readonly Qualifier[], body: Term, fail: Failure): Expr {
  const [guard, ...later] = guards;
  if (!guard) return desugar(context, body);
  const rest = (next: Failure): Expr => guarded(context, later, body, next);
  switch (guard.kind) {
    case 'let':
      return withBindings(context, guard.bindings, () => rest(fail));
    case 'bind':
      return matchValue(context, desugar(context, guard.term), [{ patterns: [guard.pattern], body: rest }], fail);
    case 'test': {
      const { term } = guard;
      const isTrue =
        (term.kind === 'var' && term.name === knownValues.otherwise) || (term.kind === 'con' && term.name === TRUE);
      return isTrue ? rest(fail) : conditional(desugar(context, term), rest(fail), fail());
    }
  }
}

export function conditional(scrutinee: Expr, then: Expr, otherwise: Expr): Expr {
  return {
    kind: 'case',
    scrutinee,
    alts: [
      { con: FALSE, vars: [], body: otherwise },
      { con: TRUE, vars: [], body: then },
    ],
  };
}
