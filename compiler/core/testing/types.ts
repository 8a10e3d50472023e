// The types of generated programs. They are chosen to strain the limits of the machine.
import { boolType, CONS, FALSE, listType, NIL, TRUE } from '../builtin.ts';
import type { DataType } from '../syntax.ts';

export type DataName = 'Bool' | 'List' | 'Pair' | 'Shape' | 'Token' | 'Record' | 'Stream';
export type Type = 'Int' | DataName | { readonly params: readonly Type[]; readonly result: Type };

const ints = (count: number): Type[] => new Array(count).fill('Int');

/** The fields of each constructor. The first constructor of a type does not need that type, except in `Stream`. */
export const DATA: Record<DataName, Record<string, Type[]>> = {
  Bool: { [FALSE]: [], [TRUE]: [] },
  List: { [NIL]: [], [CONS]: ['Int', 'List'] },
  Pair: { Pair: ['Int', 'List'] },
  Shape: { Dot: [], Fork: ['Shape', 'Shape'], Scaled: [{ params: ['Int'], result: 'Int' }] },
  Token: Object.fromEntries([0, 1, 0, 2, 0, 0, 7, 0, 1, 0].map((fields, index) => [`T${index}`, ints(fields)])),
  Record: { Record: [...ints(10), 'Bool'] },
  Stream: { Next: ['Int', 'Stream'] },
};

export const DATA_NAMES = Object.keys(DATA) as DataName[];

export const dataTypes: DataType[] = DATA_NAMES.map((name) => {
  if (name === 'Bool' || name === 'List') return name === 'Bool' ? boolType : listType;
  return { name, constructors: Object.entries(DATA[name]).map(([name, fields]) => ({ name, arity: fields.length })) };
});

export function sameType(a: Type, b: Type): boolean {
  return a === b || (typeof a === 'object' && JSON.stringify(a) === JSON.stringify(b));
}
