// Dictionaries that are known at compile time: an instance applied to others that are known.
import type { Expr } from '../core/syntax.ts';
import type { Dictionary } from '../desugar/index.ts';
import { sourceName } from '../scope/names.ts';
import type { Linked } from './linked.ts';

export interface Known {
  readonly instance: Dictionary;
  readonly args: readonly Known[];
  /** Equal exactly for equal dictionaries. */
  readonly key: string;
  readonly size: number;
}

export type KnownParams = ReadonlyMap<string, Known>;

/** The value of `expr`, if it is a dictionary and is known. */
export function evaluate(linked: Linked, expr: Expr, params: KnownParams): Known | undefined {
  if (expr.kind === 'var') return params.get(expr.name);
  const [head, operands] = expr.kind === 'app' ? [expr.fn, expr.args] : [expr, []];
  if (head.kind !== 'global') return undefined;

  const selector = linked.selectors.get(head.name);
  const instance = selector ? undefined : linked.dictionary(head.name);
  if (!instance && !(selector && selector.index < selector.layout.superclasses)) return undefined;
  const args = leading(linked, operands, params);
  if (args.length < operands.length) return undefined;
  if (!instance && args[0]?.instance.className !== selector!.layout.name) return undefined;
  if (!instance) return args[0] && evaluate(linked, args[0].instance.fields[selector!.index]!, paramsOf(args[0]));
  return { instance, args, key: `${instance.name}(${keyOf(args)})`, size: sizeOf(args) + 1 };
}

/** The known dictionaries that `args` start with. */
export function leading(linked: Linked, args: readonly Expr[], params: KnownParams): Known[] {
  const found: Known[] = [];
  for (const arg of args) {
    const known = evaluate(linked, arg, params);
    if (!known) break;
    found.push(known);
  }
  return found;
}

export function paramsOf({ instance, args }: Known): KnownParams {
  return new Map(instance.params.map((name, i) => [name, args[i]!]));
}

export function keyOf(dictionaries: readonly Known[]): string {
  return dictionaries.map(({ key }) => key).join();
}

export function sizeOf(dictionaries: readonly Known[]): number {
  return dictionaries.reduce((total, { size }) => total + size, 0);
}

/** For the name of a clone, such as `<Ord@[]<Ord@Int>>`. */
export function describe(dictionaries: readonly Known[]): string {
  if (dictionaries.length === 0) return '';
  return `<${dictionaries.map(({ instance, args }) => sourceName(instance.name) + describe(args)).join()}>`;
}

/** How many arguments a function visibly takes. One that is the field of a newtype may take more dictionaries. */
export function visibleArity(value: Expr): number {
  return value.kind === 'lam' ? value.params.length + visibleArity(value.body) : 0;
}

/** The rest of a function once it has been given `dictionaries`, and the parameters that they fill. */
export function supply(
  value: Expr,
  dictionaries: readonly Known[],
  outer?: KnownParams,
): { body: Expr; params: KnownParams } {
  const params = new Map(outer);
  let body = value;
  for (const dictionary of dictionaries) {
    if (body.kind !== 'lam') throw new Error('a dictionary is passed to something that takes none');
    const [first, ...rest] = body.params;
    params.set(first!, dictionary);
    body = rest.length > 0 ? { ...body, params: rest } : body.body;
  }
  return { body, params };
}
