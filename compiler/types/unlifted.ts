// Unboxed types. The machine has one kind of number, so `Int#` is a newtype of `Int`. What makes it unlifted is that a
// function evaluates such an argument, a constructor such a field, and that it cannot stand for a type variable.
import { knownTypes } from '../known.ts';
import { moduleOf } from '../scope/names.ts';
import type { Literal } from '../syntax/ast.ts';
import { con, prune, type Type } from './type.ts';

const UNLIFTED: readonly string[] = (['Int#', 'Word#', 'Char#', 'Double#', 'Float#'] as const).map(
  (name) => knownTypes[name],
);

export function isUnlifted(type: Type): boolean {
  const found = prune(type);
  return found.kind === 'con' && UNLIFTED.includes(found.name);
}

export function isUnboxedTuple(name: string): boolean {
  return name === 'Base.Types.Result' || name.startsWith('Base.Unlifted.Tuple');
}

/** Whether a pattern synonym is `I#` or one of its kin, which only evaluate their subject. */
export function isBox(synonym: string): boolean {
  return moduleOf(synonym) === 'Base.Boxes';
}

/** The type of a literal with hashes, and the type that has the same values. */
export function unboxedLiteralTypes({ kind, hashes }: Literal): { unboxed: Type; boxed: Type } | undefined {
  const names = { integer: ['Int', 'Word'], fractional: ['Float', 'Double'], char: ['Char'], string: [] } as const;
  const name = names[kind].at(hashes! - 1);
  return name && { unboxed: con(knownTypes[`${name}#`]), boxed: con(knownTypes[name === 'Word' ? 'Int' : name]) };
}
