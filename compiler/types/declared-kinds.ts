// The kinds of a group of mutually recursive declarations (Report §4.6).
import { knownTypes, STAR } from '../known.ts';
import { quote } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import { type Checker, Rejection } from './checker.ts';
import type { TypeInfo } from './environment.ts';
import { checkEquationKinds } from './families.ts';
import { checkKind, generaliseKind, introduce, kindParts, writtenKind } from './kinds.ts';
import { count } from './print.ts';
import {
  asFunction,
  constraintKind,
  follow,
  forall,
  functionOf,
  isCon,
  type Kind,
  meta,
  type Predicate,
  prune,
  star,
  type Type,
  unknown,
  variablesOf,
} from './type.ts';
import { unify } from './unify.ts';
import { convert, convertContext } from './written.ts';

/** A type in a declaration, and the kind that it must have, unless that is the declaration's own result. */
interface Part {
  readonly type: Written.Type;
  readonly kind?: Kind;
}

interface Head {
  readonly decl: Written.TypeDecl;
  readonly kinds: readonly Kind[];
  readonly result: Kind;
}

export function partsOf(decl: Written.TypeDecl): Part[] {
  const constraints = (context: readonly Written.Type[]): Part[] =>
    context.map((type) => ({ type, kind: constraintKind }));
  const values = (types: readonly (Written.Type | undefined)[]): Part[] =>
    [...new Set(types)].flatMap((type) => (type ? [{ type, kind: star }] : []));
  switch (decl.kind) {
    case 'synonym':
      return [{ type: decl.type }];
    case 'family':
      return [];
    case 'class':
      return [
        ...constraints(decl.context),
        ...values([...decl.methods.map(({ type }) => type), ...decl.defaults.map(({ signature }) => signature)]),
      ];
    case 'data':
      return [
        ...constraints(decl.context),
        ...decl.constructors.flatMap((c) => [
          ...constraints(c.context),
          ...values([...c.fields.map(({ type }) => type), c.result]),
        ]),
      ];
  }
}

/** Enters the kinds of the group, and gives the parts whose kinds are wrong. */
export function inferDeclaredKinds(checker: Checker, group: readonly Written.TypeDecl[]): Set<Written.Type> {
  const { types, classes } = checker.env.own;
  const familiesLast = group.toSorted((a, b) => Number(a.kind === 'family') - Number(b.kind === 'family'));
  const heads = familiesLast.map((decl): Head => {
    const lost = { decl, kinds: decl.params.map(() => unknown), result: unknown };
    return checker.recovering(decl.at, () => headOf(checker, decl)) ?? lost;
  });
  for (const { decl, kinds, result } of heads) {
    // The variables that are written in a kind can be chosen afresh at each use, even inside the group.
    const kind = functionOf(kinds, result);
    types.set(decl.name, describe(checker, decl, forall(variablesOf([kind]), [], kind), result));
    const { name, params } = decl;
    if (decl.kind === 'class')
      classes.set(name, { name, params, dependencies: decl.dependencies, supers: [], methods: [], families: [] });
  }

  const faulty = new Set<Written.Type>();
  const spoilt = heads.filter(({ decl, result }) => !checkParts(checker, decl, result, faulty));
  for (const head of heads) {
    const { decl, kinds, result } = head;
    // A mistake may have left a kind unconstrained, which then proves nothing about its uses.
    const vague = functionOf(
      kinds.map(() => unknown),
      [star, constraintKind].includes(follow(result)) ? follow(result) : unknown,
    );
    const kind = spoilt.includes(head) ? vague : generaliseKind(checker, functionOf(kinds, result));
    types.set(decl.name, { ...types.get(decl.name)!, kind });
  }
  return faulty;
}

/** Adds to `faulty` the parts of `decl` whose kinds are wrong, and tells whether there were none. */
export function checkParts(checker: Checker, decl: Written.TypeDecl, result: Kind, faulty: Set<Written.Type>): boolean {
  const unit = { failed: false, tainted: false };
  const attempt = (part: Written.Type, check: () => void): void => {
    if (!checker.recovering(part.at, () => (check(), true), unit)) faulty.add(part);
  };
  if (decl.kind === 'data')
    for (const { at, vars } of decl.constructors) checker.recovering(at, () => introduce(checker, vars), unit);
  for (const { type, kind = result } of partsOf(decl)) attempt(type, () => checkKind(checker, type, kind));
  if (decl.kind === 'family')
    for (const equation of decl.equations ?? []) attempt(equation.left, () => checkEquationKinds(checker, equation));
  return !unit.failed;
}

function headOf(checker: Checker, decl: Written.TypeDecl): Head {
  const { annotations } = checker.options;
  const signature = annotations.get(decl.name);
  const isOpen = decl.kind === 'family' && !decl.equations && !signature;
  const kinds = decl.params.map((name) => {
    const shared = decl.kind === 'family' && decl.owner !== undefined ? checker.kinds.get(name) : undefined;
    const kind = shared ?? introduce(checker, [name])[0]!;
    if (isOpen && !shared && !annotations.has(name)) unify(kind, star);
    return kind;
  });
  const usual = {
    class: constraintKind,
    data: signature ? meta(0) : star,
    synonym: meta(0),
    family: isOpen ? star : meta(0),
  };
  const result = decl.resultKind ? writtenKind(checker, decl.resultKind) : usual[decl.kind];
  if (signature) agreeWithSignature(checker, { decl, kinds, result }, signature);
  const isData = decl.kind === 'data' || (decl.kind === 'family' && decl.isData);
  const last = prune(kindParts(result).result);
  if (isData && last.kind === 'con' && !isCon(last, STAR) && decl.name !== knownTypes.Constraint)
    throw new Rejection(decl.at, `the kind of the data type ${quote(decl.name)} must end in \`Type\``);
  return { decl, kinds, result };
}

function agreeWithSignature(checker: Checker, { decl, kinds, result }: Head, signature: Written.Type): void {
  let rest = prune(writtenKind(checker, signature));
  while (rest.kind === 'forall') rest = prune(rest.body);
  const agree = (own: Kind, promised: Kind): void => {
    // Two names for one kind variable are not told apart.
    if (variablesOf([own]).length === 0 && unify(own, promised))
      throw new Rejection(
        decl.at,
        `the declaration of ${quote(decl.name)} does not have the kind that its signature gives`,
      );
  };
  for (const kind of kinds) {
    const parts = asFunction(rest);
    if (!parts)
      throw new Rejection(
        decl.at,
        `${quote(decl.name)} has ${count(kinds.length, 'parameter')}, which is more than its kind allows`,
      );
    agree(kind, parts.param);
    rest = prune(parts.result);
  }
  agree(result, rest);
  if (decl.kind === 'data' && decl.constructors.some((each) => !each.result)) agree(result, star);
}

function describe(checker: Checker, decl: Written.TypeDecl, kind: Kind, result: Kind): TypeInfo {
  if (decl.kind === 'family')
    return {
      kind,
      params: decl.params,
      constructors: [],
      owner: decl.owner,
      family: decl.isData ? 'data' : decl.equations ? 'closed' : 'open',
    };
  if (decl.kind !== 'data') return { kind, params: decl.params, constructors: [] };
  const unnamed = kindParts(result).params.map(() => checker.freshName('t'));
  return { kind, params: [...decl.params, ...unnamed], constructors: decl.constructors.map(({ name }) => name) };
}

/** Gives the meanings of the parts of declarations, where their kinds are right. */
export class Reader {
  constructor(
    private readonly checker: Checker,
    private readonly faulty: ReadonlySet<Written.Type>,
  ) {}

  isSound(part: Written.Type): boolean {
    return !this.faulty.has(part);
  }

  type(type: Written.Type): Type {
    return this.part(type, () => convert(this.checker, type)) ?? unknown;
  }

  /** Nothing if a constraint is wrong. */
  context(context: readonly Written.Type[]): Predicate[] | undefined {
    const all = context.map((constraint) => this.part(constraint, () => convertContext(this.checker, [constraint])));
    return all.every((each) => each !== undefined) ? all.flat() : undefined;
  }

  private part<Result>(part: Written.Type, meaning: () => Result): Result | undefined {
    return this.faulty.has(part) ? undefined : this.checker.recovering(part.at, meaning);
  }
}

/** The variables that are written in the kinds of a declaration's parameters. A type argument can choose them. */
export function kindVariablesOf(checker: Checker, { params }: Written.TypeDecl): string[] {
  const written = params.filter((name) => checker.options.annotations.has(name));
  return variablesOf(written.flatMap((name) => checker.kinds.get(name) ?? [])).filter((name) => !params.includes(name));
}
