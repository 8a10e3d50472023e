// Type checking: Hindley-Milner with classes, which turns a resolved module into terms that pass dictionaries.
import { type DataType, prim } from '../core/syntax.ts';
import { knownTypes } from '../known.ts';
import { namesOf } from '../scope/bindings.ts';
import { sourceName } from '../scope/names.ts';
import type { Module } from '../scope/resolved.ts';
import { checkTopBindings, withWantedsSimplified } from './bindings.ts';
import { Checker, type CheckerOptions } from './checker.ts';
import { checkRoleAnnotations } from './coercible.ts';
import { ABSTRACT, consequencesOf, hasDictionary } from './constraints.ts';
import { declareTypes } from './declarations.ts';
import { settle, standardDefaults } from './defaulting.ts';
import { type Declared, declareDerived } from './derive/index.ts';
import { checkDefaultMethods, checkInstance, type DictionaryTerm, type InstanceSource } from './dictionaries.ts';
import { Environment, type Interface, superclassSelector } from './environment.ts';
import { completeFamilies, declareDataInstance, declareEquation } from './families.ts';
import { forcedCount } from './force.ts';
import { addInstance, readInstance } from './instances.ts';
import { findInstance } from './lookup.ts';
import { checkMain } from './main.ts';
import { printType } from './print.ts';
import { selectorsOf } from './records.ts';
import { type Representations, representationsOf } from './representations.ts';
import type { Binding, Term } from './terms.ts';
import { apply, bound, con, mapLeaves, type Type, unknown } from './type.ts';
import { isUnlifted } from './unlifted.ts';
import { signatureType } from './written.ts';

/** A class at run time: the functions that select the fields of its dictionaries, in order. */
export interface ClassLayout {
  readonly name: string;
  readonly selectors: readonly string[];
  /** How many of the selectors, which come first, give a superclass. */
  readonly superclasses: number;
}

export interface CheckedModule {
  readonly interface: Interface;
  readonly types: readonly DataType[];
  readonly classes: readonly ClassLayout[];
  readonly bindings: readonly Binding[];
  readonly dictionaries: readonly DictionaryTerm[];
  readonly representations: Representations;
  /** See `Checker.castsNumbers`. */
  readonly castsNumbers: boolean;
  readonly main?: Term;
}

export interface ModuleOptions extends Omit<CheckerOptions, keyof Module> {
  /** The interfaces of all modules imported, at any distance. */
  readonly imported: readonly Interface[];
  readonly hasMistakes: () => boolean;
}

/** The terms are complete only if no mistake has been reported. */
export function checkModule(module: Module, options: ModuleOptions): CheckedModule {
  const env = new Environment(options.imported);
  const { extensions, annotations, isVisible } = module;
  const checker = new Checker(env, { ...options, extensions, annotations, isVisible });
  for (const className of module.lostInstances) env.own.lostInstances.add(className);
  if (module.lostInstances.length > 0) env.own.lostEquations.add('*');
  declareTypes(checker, module.types);
  checkRoleAnnotations(checker, module.roles);
  for (const { name, type } of module.primitives) {
    env.own.values.set(name, checker.recovering(type.at, () => signatureType(checker, type)) ?? unknown);
  }
  const { instances, declared } = declareInstances(checker, module);
  const sources = [...instances, ...declareDerived(checker, module, declared)];
  const pending = checker.wanteds.splice(0);

  let values: Pick<CheckedModule, 'bindings' | 'dictionaries' | 'main'>;
  let forced: number;
  // Finding that a function needs `seq` changes its type (force.ts), and so perhaps the types of its callers.
  do {
    forced = forcedCount(checker);
    checker.wanteds.push(...pending.splice(0));
    values = checkValues(checker, module, declared, sources, options);
  } while (forcedCount(checker) > forced && !options.hasMistakes());
  for (const { type, at, unit } of checker.instantiations)
    if (isUnlifted(type))
      checker.fail(unit, at, `the unboxed type ${printType(type)} cannot stand for a type variable`);

  for (const name of module.bindings.groups.flat().flatMap(namesOf))
    env.own.values.set(name, exported(checker.variables.get(name)!));
  const representations = representationsOf(checker);
  const { castsNumbers } = checker;
  return {
    ...values,
    interface: env.own,
    types: dataTypes(env),
    classes: classLayouts(env),
    representations,
    castsNumbers,
  };
}

/** Enters the written instances of classes and families, and gives all the data types with them. */
function declareInstances(checker: Checker, module: Module): { instances: InstanceSource[]; declared: Declared[] } {
  const { env } = checker;
  const declared = module.types.flatMap((decl): Declared[] =>
    decl.kind === 'data' ? [{ decl, type: apply(con(decl.name), env.typeInfo(decl.name).params.map(bound)) }] : [],
  );
  for (const decl of module.dataInstances) declared.push({ decl, type: declareDataInstance(checker, decl) });
  for (const equation of module.equations) declareEquation(checker, equation);
  const instances = module.instances.flatMap(({ methods, ...decl }): InstanceSource[] => {
    if (methods === 'derived') return [];
    const { at, head, equations, data } = decl;
    const instance = checker.recovering(at, () => {
      const unnamed = readInstance(checker, { ...decl, methods });
      const named = unnamed && addInstance(checker, module.name, head.at, unnamed);
      if (named) completeFamilies(checker, at, named.head, equations);
      return named;
    });
    const place = { within: instance?.head ?? { className: head.className, types: [] } };
    for (const each of data) declared.push({ decl: each, type: declareDataInstance(checker, each, place) });
    if (instance) for (const equation of equations) declareEquation(checker, equation, place);
    else {
      env.own.lostInstances.add(sourceName(head.className));
      for (const { name } of env.classInfo(head.className)?.families ?? []) env.own.lostEquations.add(name);
    }
    return instance ? [{ at, instance, methods: () => methods }] : [];
  });
  return { instances, declared };
}

function checkValues(
  checker: Checker,
  module: Module,
  declared: readonly Declared[],
  sources: readonly InstanceSource[],
  { hasMistakes }: ModuleOptions,
): Pick<CheckedModule, 'bindings' | 'dictionaries' | 'main'> {
  const top = checkTopBindings(checker, module.bindings);
  const ofFamilies = declared.map(({ decl }) => decl).filter((decl) => decl.instanceOf);
  const members = [...module.types, ...ofFamilies].flatMap((decl) => {
    if (decl.kind === 'class') return checkDefaultMethods(checker, decl);
    return decl.kind === 'data' ? selectorsOf(checker, decl.name, decl.at) : [];
  });
  const instances = sources.map((source) => checkInstance(checker, source));
  const primitives = module.primitives.map(({ name, primitive }): Binding => ({
    kind: 'value',
    name,
    term: prim(primitive),
  }));
  const { main: entry } = module;
  const main =
    entry && checker.recovering(entry.at, () => withWantedsSimplified(checker, () => checkMain(checker, entry)));
  settle(checker, defaultTypes(checker, module), hasMistakes);

  const bindings = [...primitives, ...top, ...members, ...instances.flatMap((instance) => instance.bindings)];
  return { bindings, dictionaries: instances.map(({ dictionary }) => dictionary), main };
}

function defaultTypes(checker: Checker, { defaults }: Module): readonly Type[] {
  if (!defaults) return standardDefaults;
  return defaults.map((written) => {
    const check = (): Type => {
      const type = signatureType(checker, written);
      const isText =
        checker.has('OverloadedStrings') &&
        findInstance(checker.env, { className: knownTypes.IsString, types: [type] });
      if (!isText) checker.want({ className: knownTypes.Num, types: [type] }, written.at, () => 'a default type');
      return type;
    };
    return checker.recovering(written.at, () => withWantedsSimplified(checker, check)) ?? unknown;
  });
}

/** A meta that outlives its module belongs to a binding that went wrong. */
function exported(type: Type): Type {
  return mapLeaves(type, (leaf) => (leaf.kind === 'meta' ? unknown : leaf));
}

function dataTypes(env: Environment): DataType[] {
  return [...env.own.types.keys()].flatMap((name) => {
    const family = env.constructorsOf(name);
    if (family.length === 0 || family[0]!.isNewtype) return [];
    const constructors = family.map((info) => ({
      name: info.name,
      arity: info.context.filter(hasDictionary).length + info.fields.length,
    }));
    const assumed = consequencesOf(
      env,
      family.flatMap(({ context }) => context),
    );
    const refines = assumed.some((predicate) => !hasDictionary(predicate) || predicate.className === ABSTRACT);
    return [{ name, constructors, ...(refines && { refines }) }];
  });
}

function classLayouts(env: Environment): ClassLayout[] {
  return [...env.own.classes.values()].map(({ name, supers, methods }) => {
    const inherited = supers.flatMap((predicate, i) => (hasDictionary(predicate) ? [superclassSelector(name, i)] : []));
    return { name, selectors: [...inherited, ...methods.map((method) => method.name)], superclasses: inherited.length };
  });
}
