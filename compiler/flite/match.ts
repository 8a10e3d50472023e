// Patterns become one-level cases, by the rules of Wadler's chapter in "The Implementation of Functional Programming
// Languages". The families are not known yet, so every case gets a fallback; `settleCases` removes the needless ones.
import { FALSE, TRUE } from '../core/builtin.ts';
import type { ConstructorInfo } from '../core/constructors.ts';
import { app, int, letIn, prim, variable, type Expr } from '../core/syntax.ts';
import { subexpressions, transformDown } from '../core/traverse.ts';
import type { Position } from '../source/diagnostic.ts';
import type { Families } from './families.ts';

export type Pattern = { readonly names: readonly string[] } & (
  | { readonly kind: 'any' }
  | { readonly kind: 'int'; readonly value: bigint }
  | { readonly kind: 'con'; readonly name: string; readonly fields: readonly Pattern[]; readonly at: Position }
);

export interface Row {
  readonly patterns: readonly Pattern[];
  /** The right-hand side, given what to do if all its guards fail. It is called once. */
  readonly body: (otherwise: Expr) => Expr;
}

export interface Matching {
  readonly families: Families;
  readonly fresh: (hint: string) => string;
}

/** Starts the variables that stand for the rest of a match. No source variable has a hyphen. */
const REST = 'fall-through';

/** `subjects` are variables, one for each column. `otherwise` is a variable too, or the failure of the whole match. */
export function match(subjects: readonly string[], rows: readonly Row[], otherwise: Expr, matching: Matching): Expr {
  const blocks: Row[][] = [];
  for (const row of rows) {
    const block = blocks.at(-1);
    if (block && subjects.length > 0 && block[0]!.patterns[0]!.kind === row.patterns[0]!.kind) block.push(row);
    else blocks.push([row]);
  }
  const last = matchBlock(subjects, blocks.pop()!, otherwise, matching);
  return blocks.reduceRight(
    (rest, block) => withRest(rest, (next) => matchBlock(subjects, block, next, matching), matching),
    last,
  );
}

/** Lets `attempt` fall through to `rest` from several places without copying it. */
export function withRest(rest: Expr, attempt: (otherwise: Expr) => Expr, { fresh }: Matching): Expr {
  const name = fresh(REST);
  return letIn([{ name, value: rest }], attempt(variable(name)));
}

export function ifThenElse(scrutinee: Expr, whenTrue: Expr, whenFalse: Expr): Expr {
  const alts = [
    { con: TRUE, vars: [], body: whenTrue },
    { con: FALSE, vars: [], body: whenFalse },
  ];
  return { kind: 'case', scrutinee, alts };
}

/** The rows of a block all start with the same kind of pattern. */
function matchBlock(subjects: readonly string[], rows: readonly Row[], otherwise: Expr, matching: Matching): Expr {
  const [subject, ...others] = subjects;
  if (subject === undefined) return rows[0]!.body(otherwise);

  const groups = new Map<string | bigint, Row[]>();
  for (const row of rows) {
    const first = row.patterns[0]!;
    const key = first.kind === 'con' ? first.name : first.kind === 'int' ? first.value : '';
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(row);
  }

  function continueWith(group: readonly Row[], fields: readonly string[]): Expr {
    const inner = group.map((row) => consume(row, subject!));
    return match([...fields, ...others], inner, otherwise, matching);
  }

  const leading = rows[0]!.patterns[0]!;
  if (leading.kind === 'any') return continueWith(rows, []);
  if (leading.kind === 'int') {
    return [...groups].reduceRight((rest, [value, group]) => {
      const test = app(prim('intEq'), [variable(subject), int(value as bigint)]);
      return ifThenElse(test, continueWith(group, []), rest);
    }, otherwise);
  }
  const alts = [...groups.values()].map((group) => {
    const { name, fields } = group[0]!.patterns[0] as Extract<Pattern, { kind: 'con' }>;
    const vars = fields.map(() => matching.fresh('field'));
    return { con: name, vars, body: continueWith(group, vars) };
  });
  const named = alts.map(({ con }) => con);
  matching.families.matchedTogether(named, otherwise.kind === 'var', leading.at);
  return { kind: 'case', scrutinee: variable(subject), alts, fallback: otherwise };
}

/** The row once its first pattern has matched `subject`. */
function consume({ patterns: [first, ...rest], body }: Row, subject: string): Row {
  const aliases = first!.names.map((name) => ({ name, value: variable(subject) }));
  return {
    patterns: first!.kind === 'con' ? [...first!.fields, ...rest] : rest,
    body: (otherwise) => letIn(aliases, body(otherwise)),
  };
}

/** Drops the fallback of each complete case, and puts the rest of a match in place where only one case falls to it. */
export function settleCases(value: Expr, constructors: ReadonlyMap<string, ConstructorInfo>): Expr {
  const settled = transformDown(value, (expr) => {
    if (expr.kind !== 'case' || expr.alts.length < constructors.get(expr.alts[0]!.con)!.type.constructors.length)
      return expr;
    return { kind: 'case', scrutinee: expr.scrutinee, alts: expr.alts };
  });
  const uses = new Map<string, number>();
  for (const node of subexpressions(settled))
    if (node.kind === 'var') uses.set(node.name, (uses.get(node.name) ?? 0) + 1);

  const moved = new Map<string, Expr>();
  return transformDown(settled, (expr) => {
    for (;;) {
      const binding = expr.kind === 'let' ? expr.bindings[0]! : undefined;
      if (expr.kind === 'var' && moved.has(expr.name)) {
        expr = moved.get(expr.name)!;
      } else if (expr.kind === 'let' && binding!.name.startsWith(REST) && (uses.get(binding!.name) ?? 0) <= 1) {
        moved.set(binding!.name, binding!.value);
        expr = expr.body;
      } else {
        return expr;
      }
    }
  });
}
