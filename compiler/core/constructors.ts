import { boolType, listType, resultType, tupleType } from './builtin.ts';
import type { Constructor, DataType, Program } from './syntax.ts';

export interface ConstructorInfo extends Constructor {
  readonly type: DataType;
  /** Its place in the declaration, from 0. */
  readonly index: number;
}

/** The program's constructors by name, with those that primitives and string literals make. */
export function constructorsOf({ types }: Pick<Program, 'types'>): Map<string, ConstructorInfo> {
  const table = new Map<string, ConstructorInfo>();
  for (const type of [boolType, listType, resultType, tupleType(0), ...types]) {
    type.constructors.forEach(({ name, arity }, index) => table.set(name, { name, arity, type, index }));
  }
  return table;
}
