// New variables, and copies of terms that use them.
import { alternative, binding, renamedRepresentations, representationOf } from '../core/representations.ts';
import { type FunctionShape, isAtom } from '../core/shapes.ts';
import { app, type Expr, type Marked, type Program, variable } from '../core/syntax.ts';
import { bindersOf, children } from '../core/traverse.ts';
import { bindOne } from './terms.ts';

/** The new name of each variable in scope that has one. */
type Renamed = Map<string, string | undefined>;

const FAR_BEYOND_ANY_COUNT = 1e12;

/** Makes variables that differ by the number at their end. */
export class Variables {
  constructor(private count = 0) {}

  /** Makes none that the program has. */
  static beyond({ definitions }: Program): Variables {
    return new Variables(definitions.reduce((highest, { value }) => Math.max(highest, highestIn(value)), 0));
  }

  fresh(like: string): string {
    const cut = like.lastIndexOf('_');
    return `${cut > 0 ? like.slice(0, cut) : like}_${++this.count}`;
  }

  /** A copy with new binders, all different, and with the free variables that `renamed` lists changed too. */
  copy(expr: Expr, renamed: Renamed = new Map()): Expr {
    switch (expr.kind) {
      case 'var': {
        const name = renamed.get(expr.name);
        return name === undefined ? expr : variable(name);
      }
      case 'app':
        return app(
          this.copy(expr.fn, renamed),
          expr.args.map((arg) => this.copy(arg, renamed)),
          expr,
        );
      case 'let': {
        const outside = expr.recursive ? [] : expr.bindings.map(({ value }) => this.copy(value, renamed));
        const old = bindersOf(expr);
        const { names, hidden } = this.bind(old, renamed);
        const bindings = expr.bindings.map(({ value, representation }, i) =>
          binding(names[i]!, outside[i] ?? this.copy(value, renamed), representation),
        );
        const body = this.copy(expr.body, renamed);
        old.forEach((name, i) => renamed.set(name, hidden[i]));
        return { kind: 'let', recursive: expr.recursive, bindings, body };
      }
      case 'case': {
        const scrutinee = this.copy(expr.scrutinee, renamed);
        const alts = expr.alts.map((alt) => {
          const { names, hidden } = this.bind(alt.vars, renamed);
          const body = this.copy(alt.body, renamed);
          alt.vars.forEach((name, i) => renamed.set(name, hidden[i]));
          return alternative(alt.con, names, body, renamedRepresentations(alt, alt.vars, names));
        });
        const fallback = expr.fallback && this.copy(expr.fallback, renamed);
        return { kind: 'case', scrutinee, alts, fallback, origin: expr.origin };
      }
      default:
        return expr;
    }
  }

  /** The call `fn args` as lets around a copy of the body. There must be an argument for each parameter. */
  instantiate(fn: FunctionShape, args: readonly Expr[], like: Marked): Expr {
    const renamed: Renamed = new Map();
    const { names } = this.bind(fn.params, renamed);
    return names.reduceRight(
      (inner, name, i) => bindOne(name, args[i]!, inner, representationOf(fn, fn.params[i]!)),
      app(this.copy(fn.body, renamed), args.slice(names.length), like),
    );
  }

  /** Gives the new names, and what the old ones stood for further out. */
  private bind(old: readonly string[], renamed: Renamed): { names: string[]; hidden: (string | undefined)[] } {
    const hidden = old.map((name) => renamed.get(name));
    const names = old.map((name) => this.fresh(name));
    old.forEach((name, i) => renamed.set(name, names[i]));
    return { names, hidden };
  }
}

/** The highest number that ends the name of a binder. */
function highestIn(expr: Expr): number {
  let highest = 0;
  if (isAtom(expr)) return highest;
  for (const name of bindersOf(expr)) {
    const number = Number(name.slice(name.lastIndexOf('_') + 1));
    if (number > highest && number < FAR_BEYOND_ANY_COUNT && Number.isInteger(number)) highest = number;
  }
  for (const child of children(expr)) highest = Math.max(highest, highestIn(child));
  return highest;
}
