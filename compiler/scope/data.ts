// Names in data types, and in families and their instances.
import type * as Ast from '../syntax/ast.ts';
import { spine } from '../syntax/types.ts';
import { defaultFixity, type Entities } from './entities.ts';
import { sourceName } from './names.ts';
import type { ConstructorDecl, DataDecl, Derivation, Equation, FamilyDecl, Strategy, Type } from './resolved.ts';
import { checkDistinct, type Scope } from './scope.ts';
import {
  annotationsOf,
  bindTypeVariables,
  bindUnbound,
  resolveConstraint,
  resolveContext,
  resolveKind,
  resolveType,
  unboundVariables,
  variablesIn,
} from './types.ts';

/** Binds the parameters of a declaration, and the variables of their kinds. */
export function bindParameters(
  scope: Scope,
  { params, resultKind }: { readonly params: readonly Ast.Binder[]; readonly resultKind?: Ast.Type },
): { vars: string[]; inner: Scope } {
  const inKinds = unboundVariables(scope, [...annotationsOf(params), ...(resultKind ? [resultKind] : [])]);
  const others = inKinds.filter(({ text }) => !params.some((param) => param.text === text));
  return bindTypeVariables(bindTypeVariables(scope, others).inner, params);
}

export function resolveDataBody(
  scope: Scope,
  decl: Ast.DataBody,
  own: Entities,
): Pick<DataDecl, 'isNewtype' | 'resultKind' | 'constructors' | 'deriving'> {
  const deriving = decl.deriving.flatMap((derivation): Derivation[] => {
    const { vars, inner } = bindUnbound(scope, [...typesOf(derivation.strategy), derivation.head]);
    const head = resolveConstraint(inner, derivation.head);
    return head ? [{ vars, head, strategy: resolveStrategy(inner, derivation.strategy) }] : [];
  });
  return {
    isNewtype: decl.isNewtype,
    resultKind: decl.resultKind && resolveKind(scope, decl.resultKind),
    constructors: decl.constructors.map((constructor) => resolveConstructor(scope, constructor, own)),
    deriving,
  };
}

export function typesOf(strategy: Ast.Strategy | undefined): Ast.Type[] {
  return strategy?.kind === 'via' ? [strategy.type] : [];
}

export function resolveStrategy(scope: Scope, strategy: Ast.Strategy | undefined): Strategy | undefined {
  return strategy?.kind === 'via' ? { kind: 'via', type: resolveType(scope, strategy.type) } : strategy;
}

function resolveConstructor(scope: Scope, decl: Ast.ConstructorDecl, own: Entities): ConstructorDecl {
  const outer = decl.result ? { ...scope, typeVariables: new Map() } : scope;
  const implicit = decl.result
    ? variablesIn([...decl.context, ...decl.fields.map(({ type }) => type), decl.result])
    : [];
  const { vars, inner } = bindTypeVariables(outer, decl.vars ?? implicit);
  const { name, fixity } = own.values.get(decl.name.text)!;
  const labels = decl.fields.flatMap(({ label }) => label ?? []);
  checkDistinct(labels, scope.report, 'is a field of this constructor twice');
  const fields = decl.fields.map(({ label, strict, type }) => ({
    label: label && own.values.get(label.text)!.name,
    strict,
    type: resolveType(inner, type),
  }));
  // GHC shows an operator that is declared by a signature between its two fields if it has a fixity.
  const isInfix = decl.result && fixity && decl.form === 'prefix' && fields.length === 2 && decl.name.text[0] === ':';
  return {
    at: decl.name.at,
    name,
    form: isInfix ? 'infix' : decl.form,
    ...(fixity ?? defaultFixity),
    vars,
    context: resolveContext(inner, decl.context) ?? [],
    fields,
    result: decl.result && resolveType(inner, decl.result),
  };
}

/** In the class `owner`, a parameter that has the name of one of the class's is that one. */
export function resolveFamily(scope: Scope, decl: Ast.FamilyDecl, own: Entities, owner?: string): FamilyDecl {
  const fresh = decl.params.filter(({ text }) => !scope.typeVariables.has(text));
  const { inner } = bindParameters(scope, { ...decl, params: fresh });
  return {
    kind: 'family',
    at: decl.name.at,
    name: own.types.get(decl.name.text)!.name,
    params: decl.params.map(({ text }) => inner.typeVariables.get(text)!),
    isData: decl.isData,
    owner,
    resultKind: decl.resultKind && resolveKind(inner, decl.resultKind),
    equations: decl.equations?.map((equation) => resolveEquation(scope, equation)),
  };
}

/** The left of an instance of a family. Only its own variables are in scope on the right. */
function resolveLeft(scope: Scope, written: Ast.Type, owner?: string): { vars: string[]; left: Type; inner: Scope } {
  const bound = bindUnbound(scope, [written]).inner;
  const typeVariables = new Map(variablesIn([written]).map(({ text }) => [text, bound.typeVariables.get(text)!]));
  const vars = [...typeVariables.values()];
  const inner = { ...scope, typeVariables };
  const onWildcard = (at: Type['at']): Type => ({
    kind: 'var',
    at,
    name: vars[vars.push(scope.supply.fresh('_')) - 1]!,
  });

  // Like a method, an associated type is named without its qualifier.
  const { head, args } = spine(written);
  const members = owner === undefined ? [] : scope.top.membersOf(owner, 'types');
  const member = head.kind === 'con' && members.find(({ name }) => sourceName(name) === head.name.text);
  if (!member) return { vars, inner, left: resolveType({ ...inner, onWildcard }, written) };
  const left = args.reduce<Type>(
    (fn, arg) => ({ kind: 'app', at: written.at, fn, arg: resolveType({ ...inner, onWildcard }, arg) }),
    { kind: 'con', at: head.at, name: member.name },
  );
  return { vars, inner, left };
}

export function resolveEquation(scope: Scope, equation: Ast.Equation, owner?: string): Equation {
  const { vars, left, inner } = resolveLeft(scope, equation.left, owner);
  return { vars, left, right: resolveType(inner, equation.right) };
}

/** An instance of a data family is a data type of its own, whose name no program can spell. */
export function resolveDataInstance(
  scope: Scope,
  decl: Ast.Decl & { kind: 'dataInstance' },
  own: Entities,
  owner?: string,
): DataDecl {
  const { vars, left, inner } = resolveLeft(scope, decl.left, owner);
  const body = resolveDataBody(inner, decl, own);
  const name = `${body.constructors[0]?.name ?? scope.supply.fresh(`${scope.module}.Empty`)}@instance`;
  return { kind: 'data', at: decl.left.at, name, params: vars, context: [], instanceOf: left, ...body };
}
