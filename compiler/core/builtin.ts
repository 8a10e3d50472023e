// The data types that the machine and every pass know by name.
import type { DataType } from './syntax.ts';

export const FALSE = 'Base.Types.False';
export const TRUE = 'Base.Types.True';
export const NIL = '[]';
export const CONS = ':';

/** What an effectful primitive returns: `Result world value`. */
export const RESULT = 'Base.Types.Result';

export const boolType: DataType = {
  name: 'Base.Types.Bool',
  constructors: [
    { name: FALSE, arity: 0 },
    { name: TRUE, arity: 0 },
  ],
};

export const listType: DataType = {
  name: '[]',
  constructors: [
    { name: NIL, arity: 0 },
    { name: CONS, arity: 2 },
  ],
};

export const resultType: DataType = { name: RESULT, constructors: [{ name: RESULT, arity: 2 }] };

/** The name of both the type and the constructor of tuples: `()`, `(,)`, `(,,)`. */
export function tupleName(size: number): string {
  return `(${','.repeat(Math.max(0, size - 1))})`;
}

/** The size of the tuple so named, if it is one. */
export function tupleSize(name: string): number | undefined {
  if (!/^\(,*\)$/.test(name)) return undefined;
  return name === '()' ? 0 : name.length - 1;
}

export function tupleType(size: number): DataType {
  return { name: tupleName(size), constructors: [{ name: tupleName(size), arity: size }] };
}
