// Types as the checker sees them. Kinds are types too, built from `*` and the arrow, so that one unifier serves both.
import { NIL } from '../core/builtin.ts';
import { knownTypes, STAR } from '../known.ts';

export type Type = Con | App | Bound | Meta | Rigid | Forall | Alias | Family | Unknown;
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
  /** It only collects the type of an expression, so that type may have a `forall` inside it. */
  anyRank: boolean;
}

/** A quantified variable, seen from inside the binding that must work for every choice of it. */
export interface Rigid {
  readonly kind: 'rigid';
  readonly name: string;
  readonly level: number;
  /** The variable whose signature binds it. */
  readonly signatureOf?: string;
  /** A pattern binds it. */
  readonly isHidden?: boolean;
}

export interface Forall {
  readonly kind: 'forall';
  readonly vars: readonly string[];
  readonly context: readonly Predicate[];
  readonly body: Type;
  /** No signature gave the variables an order, so a type argument cannot choose one. */
  readonly inferred?: boolean;
}

/** A type family with all of its arguments. */
export interface Family {
  readonly kind: 'family';
  readonly name: string;
  readonly args: readonly Type[];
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

export type Equation = readonly [Type, Type];
export type Substitution = ReadonlyMap<string, Type>;

export const ARROW = '->';
export const unknown: Unknown = { kind: 'unknown' };
export const con = (name: string): Con => ({ kind: 'con', name });
export const bound = (name: string): Bound => ({ kind: 'bound', name });
export const meta = (level: number, anyRank = false): Meta => ({ kind: 'meta', level, solution: undefined, anyRank });
export const star: Kind = con(STAR);
export const constraintKind: Kind = con(knownTypes.Constraint);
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

export function forall(vars: readonly string[], context: readonly Predicate[], body: Type, inferred = false): Type {
  return vars.length + context.length === 0 ? body : { kind: 'forall', vars, context, body, inferred };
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

/** A copy of `type`, without solved metas, in which each free leaf is changed. `rename` names what a `forall` binds. */
export function mapLeaves(type: Type, change: (leaf: Leaf) => Type, rename?: (name: string) => string): Type {
  const found = follow(type);
  switch (found.kind) {
    case 'app':
      return { kind: 'app', fn: mapLeaves(found.fn, change, rename), arg: mapLeaves(found.arg, change, rename) };
    case 'family':
      return { ...found, args: found.args.map((arg) => mapLeaves(arg, change, rename)) };
    case 'alias': {
      const args = found.args.map((arg) => mapLeaves(arg, change, rename));
      return args.length === 0 ? found : { ...found, args, expansion: mapLeaves(found.expansion, change, rename) };
    }
    case 'forall': {
      const vars = rename ? found.vars.map(rename) : found.vars;
      const own = pairUp(found.vars, vars.map(bound));
      const under = (part: Type): Type =>
        mapLeaves(part, (leaf) => (leaf.kind === 'bound' && own.get(leaf.name)) || change(leaf), rename);
      return {
        ...found,
        vars,
        context: found.context.map((predicate) => mapPredicate(predicate, under)),
        body: under(found.body),
      };
    }
    default:
      return change(found);
  }
}

export function mapPredicate({ className, types }: Predicate, change: (type: Type) => Type): Predicate {
  return { className, types: types.map((type) => change(type)) };
}

export function substitute(type: Type, substitution: Substitution, rename?: (name: string) => string): Type {
  return mapLeaves(type, (leaf) => (leaf.kind === 'bound' && substitution.get(leaf.name)) || leaf, rename);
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
    else if (pruned.kind === 'family') leavesOf(pruned.args, found);
    else if (pruned.kind === 'forall') leavesOf([...pruned.context.flatMap((p) => p.types), pruned.body], found);
    else found.push(pruned);
  }
  return found;
}

/** `types` and all the types inside them. */
export function subtypesOf(types: readonly Type[], found: Exclude<Type, Alias>[] = []): Exclude<Type, Alias>[] {
  for (const type of types.map(prune)) {
    found.push(type);
    if (type.kind === 'app') subtypesOf([type.fn, type.arg], found);
    else if (type.kind === 'family') subtypesOf(type.args, found);
    else if (type.kind === 'forall') subtypesOf([...type.context.flatMap((p) => p.types), type.body], found);
  }
  return found;
}

export function hasFamily(types: readonly Type[]): boolean {
  return subtypesOf(types).some(({ kind }) => kind === 'family');
}

export function isPolymorphic(type: Type): boolean {
  return subtypesOf([type]).some(({ kind }) => kind === 'forall');
}

/** The bound variables that are free in `types`, each once, from left to right. */
export function variablesOf(types: readonly Type[]): string[] {
  const names = new Set<string>();
  for (const type of types) mapLeaves(prune(type), (leaf) => (leaf.kind === 'bound' && names.add(leaf.name), leaf));
  return [...names];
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
  if (x.kind === 'family')
    return y.kind === 'family' && x.name === y.name && x.args.every((arg, i) => sameType(arg, y.args[i]!));
  if (x.kind === 'con' || x.kind === 'bound') return y.kind === x.kind && y.name === x.name;
  return x === y;
}

export function samePredicate(a: Predicate, b: Predicate): boolean {
  return a.className === b.className && a.types.every((type, i) => sameType(type, b.types[i]!));
}
