// Terms that are equal up to the names of their variables share one residual function (Supero §3). What is said of
// the representations of those variables must be the same too, as the function says it for both.
import { representationOf } from '../core/representations.ts';
import type { Expr, Literal, Representation } from '../core/syntax.ts';

export interface Canonical {
  /** The same for two terms exactly when one is a renaming of the other. */
  readonly key: string;
  /** In the order in which they first occur. */
  readonly free: readonly string[];
}

export function literalKey({ kind, value }: Literal): string {
  return `${kind[0]}${Object.is(value, -0) ? '-0' : value};`;
}

export class Renaming {
  private readonly names = new Map<string, string>();
  private variables = new Map<string, number>();
  private free: string[] = [];
  private parts: (string | number)[] = [];
  private represented?: ReadonlyMap<string, Representation>;

  /** `represented` covers the free variables. */
  canonical(term: Expr, represented?: ReadonlyMap<string, Representation>): Canonical {
    this.represented = represented;
    this.variables = new Map();
    this.free = [];
    this.parts = [];
    this.write(term);
    return { key: this.parts.join(' '), free: this.free };
  }

  private write(expr: Expr): void {
    switch (expr.kind) {
      case 'var':
        if (!this.variables.has(expr.name)) {
          this.free.push(expr.name);
          this.bind(expr.name, this.represented?.get(expr.name));
        }
        this.parts.push(this.variables.get(expr.name)!);
        return;
      case 'lit':
        this.parts.push(literalKey(expr.literal));
        return;
      case 'app':
        this.parts.push('(');
        this.write(expr.fn);
        for (const arg of expr.args) this.write(arg);
        this.parts.push(')');
        return;
      case 'let':
        this.parts.push(expr.recursive ? 'R' : 'L', expr.bindings.length);
        for (const { name, representation } of expr.bindings) this.bind(name, representation);
        for (const { value } of expr.bindings) this.write(value);
        return this.write(expr.body);
      case 'case':
        this.parts.push('C', expr.alts.length);
        this.write(expr.scrutinee);
        for (const alt of expr.alts) {
          this.writeName('con', alt.con);
          for (const name of alt.vars) this.bind(name, representationOf(alt, name));
          this.write(alt.body);
        }
        return expr.fallback && this.write(expr.fallback);
      case 'lam':
        throw new Error('a lambda has not been lifted');
      default:
        this.writeName(expr.kind, expr.name);
    }
  }

  private bind(name: string, representation: Representation | undefined): void {
    if (representation) this.parts.push(`${this.variables.size}:${representation}`);
    this.variables.set(name, this.variables.size);
  }

  /** Short numbers keep the keys small. */
  private writeName(kind: string, name: string): void {
    if (!this.names.has(name)) this.names.set(name, `#${this.names.size.toString(36)}`);
    this.parts.push(kind === 'global' ? this.names.get(name)! : kind[0] + this.names.get(name)!);
  }
}
