// Type checking: Hindley-Milner with classes, which turns a resolved module into terms that pass dictionaries.
import { type DataType, prim } from '../core/syntax.ts';
import { knownTypes } from '../known.ts';
import { namesOf } from '../scope/bindings.ts';
import type { Module } from '../scope/resolved.ts';
import { checkTopBindings, withWantedsSimplified } from './bindings.ts';
import { Checker, type CheckerOptions } from './checker.ts';
import { declareTypes } from './declarations.ts';
import { settle, standardDefaults } from './defaulting.ts';
import { declareDerived, derivedMethods } from './derive/index.ts';
import { Environment, type Interface, superclassSelector } from './environment.ts';
import { forcedCount } from './force.ts';
import {
  checkDefaultMethods,
  checkInstance,
  declareInstance,
  type DictionaryTerm,
  type InstanceSource,
} from './instances.ts';
import { checkMain } from './main.ts';
import { selectorsOf } from './records.ts';
import { type Representations, representationsOf } from './representations.ts';
import type { Binding, Term } from './terms.ts';
import { mapLeaves, type Type, unknown } from './type.ts';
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
  readonly main?: Term;
}

export interface ModuleOptions extends Omit<CheckerOptions, 'extensions'> {
  /** The interfaces of all modules imported, at any distance. */
  readonly imported: readonly Interface[];
  readonly hasMistakes: () => boolean;
}

/** The terms are complete only if no mistake has been reported. */
export function checkModule(module: Module, options: ModuleOptions): CheckedModule {
  const env = new Environment(options.imported);
  const checker = new Checker(env, { ...options, extensions: module.extensions });
  for (const className of module.lostInstances) env.own.lostInstances.add(className);
  declareTypes(checker, module.types);
  for (const { name, type } of module.primitives) {
    env.own.values.set(name, checker.recovering(type.at, () => signatureType(checker, type)) ?? unknown);
  }
  const written = module.instances.flatMap((decl) => declareInstance(checker, module.name, decl) ?? []);
  const instances = [...written, ...declareDerived(checker, module)];

  let values: Pick<CheckedModule, 'bindings' | 'dictionaries' | 'main'>;
  let forced: number;
  // Finding that a function needs `seq` changes its type (force.ts), and so perhaps the types of its callers.
  do {
    forced = forcedCount(checker);
    values = checkValues(checker, module, instances, options);
  } while (forcedCount(checker) > forced && !options.hasMistakes());

  for (const name of module.bindings.groups.flat().flatMap(namesOf))
    env.own.values.set(name, exported(checker.variables.get(name)!));
  const representations = representationsOf(checker);
  return { ...values, interface: env.own, types: dataTypes(env), classes: classLayouts(env), representations };
}

function checkValues(
  checker: Checker,
  module: Module,
  sources: readonly InstanceSource[],
  { hasMistakes }: ModuleOptions,
): Pick<CheckedModule, 'bindings' | 'dictionaries' | 'main'> {
  const top = checkTopBindings(checker, module.bindings);
  const members = module.types.flatMap((decl) => {
    if (decl.kind === 'class') return checkDefaultMethods(checker, decl);
    return decl.kind === 'data' ? selectorsOf(checker, decl.name, decl.at) : [];
  });
  const instances = sources.flatMap((source) => {
    const methods = source.methods === 'derived' ? derivedMethods(checker, source) : source.methods;
    return methods ? [checkInstance(checker, source, methods)] : [];
  });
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
      checker.want({ className: knownTypes.Num, types: [type] }, written.at, () => 'a default type');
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
    const constructors = family.map((info) => ({ name: info.name, arity: info.context.length + info.fields.length }));
    return family.length === 0 || family[0]!.isNewtype ? [] : [{ name, constructors }];
  });
}

function classLayouts(env: Environment): ClassLayout[] {
  return [...env.own.classes.values()].map(({ name, supers, methods }) => ({
    name,
    selectors: [...supers.map((_, i) => superclassSelector(name, i)), ...methods.map((method) => method.name)],
    superclasses: supers.length,
  }));
}
