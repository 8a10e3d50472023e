// Which variables hold numbers, for Core's binders to say.
import type { Representation } from '../core/syntax.ts';
import { knownTypes } from '../known.ts';
import type { Checker } from './checker.ts';
import type { Environment } from './environment.ts';
import { pairUp, prune, spine, substitute, type Type } from './type.ts';

export interface Representations {
  /** For each local variable that holds a number, and for each instance at a type of numbers, which kind. */
  readonly known: ReadonlyMap<string, Representation>;
  /** For a variable of an overloaded type, a dictionary parameter whose instance will tell that type. */
  readonly overloaded: ReadonlyMap<string, string>;
}

const NUMBERS = new Map<string, Representation>([
  [knownTypes.Int, 'int'],
  [knownTypes.Char, 'int'],
  [knownTypes.Double, 'double'],
  [knownTypes.Float, 'double'],
]);

/** Once the module's types are settled. */
export function representationsOf({ env, variables, subjects, assumed }: Checker): Representations {
  const dictionaries = new Map<Type, string>();
  for (const [param, { types }] of assumed) {
    const type = types[0] && prune(types[0]);
    if (type?.kind === 'rigid' && !dictionaries.has(type)) dictionaries.set(type, param);
  }
  const instances = [...env.own.instances.values()].flatMap(({ name, head }) =>
    head.types.slice(0, 1).map((type) => [name, type] as const),
  );

  const known = new Map<string, Representation>();
  const overloaded = new Map<string, string>();
  for (const [name, declared] of [...variables, ...instances]) {
    const type = underNewtypes(env, subjects.get(name) ?? declared);
    if (type.kind === 'con' && NUMBERS.has(type.name)) known.set(name, NUMBERS.get(type.name)!);
    else if (dictionaries.has(type)) overloaded.set(name, dictionaries.get(type)!);
  }
  return { known, overloaded };
}

/** Newtypes can go round in a circle, so only this many are looked through. */
const DEEPEST = 16;

function underNewtypes(env: Environment, type: Type): Type {
  for (let depth = 0; depth < DEEPEST; depth++) {
    const { head, args } = spine(type);
    const [name] = head.kind === 'con' ? env.typeInfo(head.name).constructors : [];
    const constructor = name === undefined ? undefined : env.constructorInfo(name);
    if (!constructor?.isNewtype || constructor.params.length !== args.length) break;
    type = substitute(constructor.fields[0]!.type, pairUp(constructor.params, args));
  }
  return prune(type);
}
