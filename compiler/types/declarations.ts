// Data types, synonyms, families and classes: from their declarations to the environment (Report §4.2, §4.3.1).
import { stronglyConnected } from '../core/graph.ts';
import { knownTypes, promotedName } from '../known.ts';
import { quote } from '../scope/names.ts';
import type * as Written from '../scope/resolved.ts';
import { headOf } from '../scope/resolved.ts';
import type { Checker } from './checker.ts';
import { declareClass } from './classes.ts';
import { declareConstructors } from './constructors.ts';
import { inferDeclaredKinds, partsOf, Reader } from './declared-kinds.ts';
import { declareEquation } from './families.ts';
import { kindParts, kindOf } from './kinds.ts';
import { apply, bound, con, isCon, unknown } from './type.ts';

export function declareTypes(checker: Checker, decls: readonly Written.TypeDecl[]): void {
  const byName = new Map(decls.map((decl) => [decl.name, decl]));
  for (const decl of decls)
    if (decl.kind === 'data') for (const { name } of decl.constructors) byName.set(promotedName(name), decl);
  const uses = (decl: Written.TypeDecl): Written.TypeDecl[] => [
    ...namesInDeclaration(checker, decl).flatMap((name) => byName.get(name) ?? []),
    // A class and its families have their kinds inferred together.
    ...(decl.kind === 'class' ? decls.filter((other) => other.kind === 'family' && other.owner === decl.name) : []),
  ];
  for (const group of stronglyConnected(decls, uses)) {
    const reader = new Reader(checker, inferDeclaredKinds(checker, group));
    const synonyms = group.filter((decl) => decl.kind === 'synonym');
    const inSynonym = ({ type }: Written.SynonymDecl): string[] => namesIn(checker, type);
    for (const { decl, cyclic } of inOrder(checker, synonyms, inSynonym, 'is defined in terms of itself'))
      declareSynonym(checker, reader, decl, cyclic);
    const classes = group.filter((decl) => decl.kind === 'class');
    const supers = ({ context }: Written.ClassDecl): string[] =>
      context.flatMap((each) => namesIn(checker, headOf(each).head));
    const families = group.filter((decl) => decl.kind === 'family');
    for (const { decl, cyclic } of inOrder(checker, classes, supers, 'is its own superclass'))
      declareClass(
        checker,
        reader,
        decl,
        families.filter(({ owner }) => owner === decl.name),
        cyclic,
      );
    for (const { name, equations = [] } of families) {
      for (const equation of equations) {
        if (reader.isSound(equation.left)) declareEquation(checker, equation, { closed: name });
        else checker.env.own.lostEquations.add(name);
      }
    }
    for (const decl of group.filter((each) => each.kind === 'data'))
      declareConstructors(
        checker,
        reader,
        decl,
        apply(con(decl.name), checker.env.typeInfo(decl.name).params.map(bound)),
      );
  }
}

function namesInDeclaration(checker: Checker, decl: Written.TypeDecl): string[] {
  const equations = decl.kind === 'family' ? (decl.equations ?? []) : [];
  const vars = [
    decl.name,
    ...decl.params,
    ...(decl.kind === 'data' ? decl.constructors.flatMap((each) => each.vars) : []),
  ];
  const types = [
    ...partsOf(decl).map(({ type }) => type),
    ...equations.flatMap(({ left, right }) => [left, right]),
    ...vars.flatMap((name) => checker.options.annotations.get(name) ?? []),
    ...(decl.resultKind ? [decl.resultKind] : []),
  ];
  return [
    ...types.flatMap((type) => namesIn(checker, type)),
    ...(decl.kind === 'family' && decl.owner ? [decl.owner] : []),
  ];
}

function namesIn(checker: Checker, type: Written.Type): string[] {
  const inAll = (parts: readonly Written.Type[]): string[] => parts.flatMap((part) => namesIn(checker, part));
  if (type.kind === 'app') return inAll([type.fn, type.arg]);
  if (type.kind === 'kinded') return inAll([type.type, type.annotation]);
  if (type.kind !== 'forall') return type.kind === 'con' ? [type.name] : [];
  return inAll([
    ...type.vars.flatMap((name) => checker.options.annotations.get(name) ?? []),
    ...type.context,
    type.body,
  ]);
}

/** Sorts declarations that must not be recursive, and reports each cycle once. */
function inOrder<Decl extends Written.TypeDecl>(
  checker: Checker,
  decls: readonly Decl[],
  uses: (decl: Decl) => readonly string[],
  complaint: string,
): { decl: Decl; cyclic: boolean }[] {
  const components = stronglyConnected(decls, (decl) => decls.filter(({ name }) => uses(decl).includes(name)));
  return components.flatMap((component) => {
    const first = decls.find((decl) => component.includes(decl))!;
    const cyclic = component.length > 1 || uses(first).includes(first.name);
    if (cyclic) checker.options.report(first.at, `${quote(first.name)} ${complaint}`);
    return component.map((decl) => ({ decl, cyclic }));
  });
}

function declareSynonym(
  checker: Checker,
  reader: Reader,
  { at, name, type }: Written.SynonymDecl,
  cyclic: boolean,
): void {
  const { types } = checker.env.own;
  const synonymOf = cyclic ? unknown : reader.type(type);
  if (isCon(kindParts(kindOf(checker, name)).result, knownTypes.Constraint))
    checker.need('ConstraintKinds', 'a synonym for a constraint', at);
  types.set(name, { ...types.get(name)!, ...(synonymOf === unknown && { kind: unknown }), synonymOf });
}
