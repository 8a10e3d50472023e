// Types as the checker sees them. Kinds are types too, built from `*` and the arrow, so that one unifier serves both.
import { NIL } from '../core/builtin.ts';

export type Type = Con | App | Bound | Meta | Rigid | Forall | Alias | Unknown;
export type Kind = Type;

export interface Con {
  readonly kind: 'con';
  readonly name: string;
}

export interface App {
  readonly kind: 'app';
  readonly fn: Type;
  readonly arg: Type;
}

/** A variable of an enclosing `forall`, declaration or instance. */
export interface Bound {
  readonly kind: 'bound';
  readonly name: string;
}

/** A type yet to be found. Its level is that of the outermost binding whose type mentions it. */
export interface Meta {
  readonly kind: 'meta';
  level: number;
  solution?: Type;
}

/** A quantified variable, seen from inside the binding that must work for every choice of it. */
export interface Rigid {
  readonly kind: 'rigid';
  readonly name: string;
  readonly level: number;
  /** The variable whose signature binds it. */
  readonly signatureOf?: string;
}

export interface Forall {
  readonly kind: 'forall';
  readonly vars: readonly string[];
  readonly context: readonly Predicate[];
  readonly body: Type;
}

/** An expanded synonym that remembers how it was written, for messages. Every argument occurs in the expansion. */
export interface Alias {
  readonly kind: 'alias';
  readonly name: string;
  readonly args: readonly Type[];
  readonly expansion: Type;
}

/** The type of something whose mistake has been reported. It agrees with every type, so no more errors follow. */
export interface Unknown {
  readonly kind: 'unknown';
}

export interface Predicate {
  readonly className: string;
  readonly types: readonly Type[];
}

export type Substitution = ReadonlyMap<string, Type>;

export const ARROW = '->';
export const unknown: Unknown = { kind: 'unknown' };
export const con = (name: string): Con => ({ kind: 'con', name });
export const bound = (name: string): Bound => ({ kind: 'bound', name });
export const meta = (level: number): Meta => ({ kind: 'meta', level, solution: undefined });
export const star: Kind = con('*');
const arrow = con(ARROW);

export function apply(head: Type, args: readonly Type[]): Type {
  return head === unknown ? unknown : args.reduce((fn, arg) => ({ kind: 'app', fn, arg }), head);
}

export function functionOf(params: readonly Type[], result: Type): Type {
  return params.reduceRight(
    (rest, param) => ({ kind: 'app', fn: { kind: 'app', fn: arrow, arg: param }, arg: rest }),
    result,
  );
}

export function listOf(element: Type): Type {
  return apply(con(NIL), [element]);
}

export function forall(vars: readonly string[], context: readonly Predicate[], body: Type): Type {
  return vars.length + context.length === 0 ? body : { kind: 'forall', vars, context, body };
}

/** Looks through solved metas. */
export function follow(type: Type): Type {
  let end = type;
  while (end.kind === 'meta' && end.solution) end = end.solution;
  // Shortening the chain keeps inference near linear.
  for (let link = type; link.kind === 'meta' && link.solution;) {
    const next: Type = link.solution;
    link.solution = end;
    link = next;
  }
  return end;
}

/** Looks through solved metas and synonyms. */
export function prune(type: Type): Exclude<Type, Alias> {
  let found = follow(type);
  while (found.kind === 'alias') found = follow(found.expansion);
  return found;
}

export function spine(type: Type): { head: Exclude<Type, Alias | App>; args: Type[] } {
  const args: Type[] = [];
  let head = prune(type);
  for (; head.kind === 'app'; head = prune(head.fn)) args.unshift(head.arg);
  return { head, args };
}

export function isCon(type: Type, name: string): boolean {
  const pruned = prune(type);
  return pruned.kind === 'con' && pruned.name === name;
}

export function asFunction(type: Type): { param: Type; result: Type } | undefined {
  const outer = prune(type);
  const inner = outer.kind === 'app' ? prune(outer.fn) : outer;
  if (outer.kind !== 'app' || inner.kind !== 'app' || !isCon(inner.fn, ARROW)) return undefined;
  return { param: inner.arg, result: outer.arg };
}

export type Leaf = Con | Bound | Meta | Rigid | Unknown;

/** A copy of `type`, without solved metas, in which each leaf is changed. */
export function mapLeaves(type: Type, change: (leaf: Leaf) => Type): Type {
  const found = follow(type);
  switch (found.kind) {
    case 'app':
      return { kind: 'app', fn: mapLeaves(found.fn, change), arg: mapLeaves(found.arg, change) };
    case 'alias': {
      const args = found.args.map((arg) => mapLeaves(arg, change));
      return args.length === 0 ? found : { ...found, args, expansion: mapLeaves(found.expansion, change) };
    }
    case 'forall': {
      const context = found.context.map((predicate) => mapPredicate(predicate, (part) => mapLeaves(part, change)));
      return { ...found, context, body: mapLeaves(found.body, change) };
    }
    default:
      return change(found);
  }
}

export function mapPredicate({ className, types }: Predicate, change: (type: Type) => Type): Predicate {
  return { className, types: types.map((type) => change(type)) };
}

export function substitute(type: Type, substitution: Substitution): Type {
  return mapLeaves(type, (leaf) => (leaf.kind === 'bound' && substitution.get(leaf.name)) || leaf);
}

export function substitutePredicate(predicate: Predicate, substitution: Substitution): Predicate {
  return mapPredicate(predicate, (type) => substitute(type, substitution));
}

export function pairUp(vars: readonly string[], types: readonly Type[]): Map<string, Type> {
  return new Map(vars.map((name, i) => [name, types[i]!]));
}

/** The leaves of `types`, from left to right, with repeats. */
export function leavesOf(types: readonly Type[], found: Leaf[] = []): Leaf[] {
  for (const type of types) {
    const pruned = prune(type);
    if (pruned.kind === 'app') leavesOf([pruned.fn, pruned.arg], found);
    else if (pruned.kind === 'forall') leavesOf([...pruned.context.flatMap((p) => p.types), pruned.body], found);
    else found.push(pruned);
  }
  return found;
}

export function metasOf(types: readonly Type[]): Meta[] {
  return leavesOf(types).filter((leaf) => leaf.kind === 'meta');
}

export function mentions(type: Type, variable: string): boolean {
  return leavesOf([type]).some((leaf) => leaf.kind === 'bound' && leaf.name === variable);
}

export function hasUnknown(types: readonly Type[]): boolean {
  return leavesOf(types).some((leaf) => leaf.kind === 'unknown');
}

export function sameType(a: Type, b: Type): boolean {
  const [x, y] = [prune(a), prune(b)];
  if (x.kind === 'app') return y.kind === 'app' && sameType(x.fn, y.fn) && sameType(x.arg, y.arg);
  if (x.kind === 'con' || x.kind === 'bound') return y.kind === x.kind && y.name === x.name;
  return x === y;
}

export function samePredicate(a: Predicate, b: Predicate): boolean {
  return a.className === b.className && a.types.every((type, i) => sameType(type, b.types[i]!));
}
