// Core with its variables numbered. Each part is given exactly its free variables, so a thunk holds nothing else alive.
import { RESULT } from '../core/builtin.ts';
import type { Case, Con, Expr, Global, Lit, Prim } from '../core/syntax.ts';
import { bindersOf, fold } from '../core/traverse.ts';

/** Code, and where in the enclosing environment each of its own variables is. What a node binds is added at the end. */
export interface Part<Inner = Code> {
  readonly code: Inner;
  readonly picks: readonly number[];
}

export interface Alternatives {
  readonly byConstructor: ReadonlyMap<string, { readonly fields: number; readonly body: Part }>;
  readonly fallback: Part | undefined;
  /** The case sequences two effects. */
  readonly isSequence: boolean;
}

export type Code =
  | Global
  | Con
  | Prim
  | Lit
  /** The one variable of its environment. */
  | { readonly kind: 'var' }
  | { readonly kind: 'app'; readonly fn: Part; readonly args: readonly Part[] }
  | { readonly kind: 'lam'; readonly arity: number; readonly body: Part }
  | { readonly kind: 'let'; readonly values: readonly Part[]; readonly body: Part }
  | { readonly kind: 'case'; readonly scrutinee: Part; readonly alternatives: Part<Alternatives> };

interface Open<Inner = Code> {
  readonly code: Inner;
  readonly free: readonly string[];
}

/** A child of a node, and the variables that the node binds around it. */
type Child<Inner = Code> = readonly [open: Open<Inner>, bound: readonly string[]];

/** `value` is closed. */
export function toCode(value: Expr): Code {
  return fold(value, convert).code;
}

function convert(expr: Expr, below: readonly Open[]): Open {
  switch (expr.kind) {
    case 'var':
      return { code: { kind: 'var' }, free: [expr.name] };
    case 'app': {
      const { free, parts } = enclose(below.map((open) => [open, []]));
      return { free, code: { kind: 'app', fn: parts[0]!, args: parts.slice(1) } };
    }
    case 'lam': {
      const { free, parts } = enclose([[below[0]!, expr.params]]);
      return { free, code: { kind: 'lam', arity: expr.params.length, body: parts[0]! } };
    }
    case 'let': {
      const names = bindersOf(expr);
      const { free, parts } = enclose(
        below.map((open, at) => [open, expr.recursive || at === names.length ? names : []]),
      );
      return { free, code: { kind: 'let', values: parts.slice(0, -1), body: parts.at(-1)! } };
    }
    case 'case': {
      const { free, parts } = enclose<Code | Alternatives>([
        [below[0]!, []],
        [alternativesOf(expr, below.slice(1)), []],
      ]);
      return {
        free,
        code: { kind: 'case', scrutinee: parts[0] as Part, alternatives: parts[1] as Part<Alternatives> },
      };
    }
    default:
      return { code: expr, free: [] };
  }
}

function alternativesOf({ alts }: Case, bodies: readonly Open[]): Open<Alternatives> {
  const { free, parts } = enclose(bodies.map((open, at) => [open, alts[at]?.vars ?? []]));
  const byConstructor = new Map(alts.map(({ con, vars }, at) => [con, { fields: vars.length, body: parts[at]! }]));
  return { free, code: { byConstructor, fallback: parts[alts.length], isSequence: byConstructor.has(RESULT) } };
}

function enclose<Inner>(children: readonly Child<Inner>[]): { free: string[]; parts: Part<Inner>[] } {
  const places = new Map<string, number>();
  for (const [{ free }, bound] of children) {
    for (const name of free) if (!bound.includes(name) && !places.has(name)) places.set(name, places.size);
  }
  const parts = children.map(([{ code, free }, bound]) => ({
    code,
    picks: free.map((name) => (bound.includes(name) ? places.size + bound.indexOf(name) : places.get(name)!)),
  }));
  return { free: [...places.keys()], parts };
}
