// The evaluated operands of a primitive, each checked: F-lite programs have no types.
import { Stuck, type Ref, type Value } from './values.ts';

export function bigintOf(operand: Ref | undefined): bigint {
  if (operand?.kind === 'number' && typeof operand.value === 'bigint') return operand.value;
  throw new Stuck('an Int was expected');
}

/** For an Int that counts or names something, and so need not be exact when it is huge. */
export function intOf(operand: Ref | undefined): number {
  return Number(bigintOf(operand));
}

export function arrayOf(operand: Ref | undefined): Extract<Value, { kind: 'array' }> {
  if (operand?.kind === 'array') return operand;
  throw new Stuck('an array was expected');
}

export function item<T>(list: readonly T[], index: Ref | undefined): T {
  const found = list[intOf(index)];
  if (found === undefined) throw new Stuck(`index ${intOf(index)} is outside a list of ${list.length}`);
  return found;
}
