// The primitives on packed arrays, and the block copy of ordinary ones.
import { tupleName } from '../core/builtin.ts';
import * as packed from '../primitives/packed.ts';
import { NO_EXCEPTIONS } from './exceptions.ts';
import { arrayOf, bigintOf, intOf } from './operands.ts';
import type { Context } from './primitives.ts';
import { bad, number, Stuck, type Ref, type Value } from './values.ts';

const { PACKED_WORD_BYTES: WORD } = packed;

/** Gives nothing for any other primitive. */
export function applyToPacked(name: string, args: readonly Ref[], context: Context): Value | undefined {
  const [p, i, x] = args;
  switch (name) {
    case 'newPacked':
      return create(intOf(p), context.era);
    case 'indexByte':
      return number(BigInt(viewOf(p).getUint8(offset(p, i, 1, 1))));
    case 'indexWord':
    case 'readWord':
      return number(viewOf(p).getBigInt64(offset(p, i, 1, WORD), true));
    case 'compareBytes':
      return number(BigInt(packed.compareBytes(blockOf(args, 1))));
    case 'writeByte':
      return change(p, context, () => viewOf(p).setUint8(offset(p, i, 1, 1), Number(bigintOf(x) & 0xffn)));
    case 'writeWord':
      return change(p, context, () => viewOf(p).setBigInt64(offset(p, i, 1, WORD), bigintOf(x), true));
    case 'copyBytes':
      return change(p, context, () => packed.copyBytes(blockOf(args, 1)));
    case 'copyElements':
      return change(p, context, () => copyElements(args));
    case 'addMultiple':
    case 'subtractMultiple':
    case 'divideWords':
      return change(p, context, () => calculate(name, args));
    default:
      return undefined;
  }
}

function create(length: number, era: number): Value {
  if (length < 0) throw new Stuck(`a packed array cannot have ${length} words`);
  if (length > packed.MAX_PACKED_LENGTH) return bad({ kind: 'fault', fault: 'HeapOverflow' });
  return { kind: 'packed', view: new DataView(new ArrayBuffer(length * WORD)), era };
}

/** An exploration changes only the arrays that it made. */
function change(array: Ref | undefined, context: Context, write: () => unknown): Value {
  const isOlder = array !== undefined && 'era' in array && array.era !== context.era;
  if (context.era > 0 && isOlder) return NO_EXCEPTIONS;
  return (write() as Value | undefined) ?? context.construct(tupleName(0));
}

function calculate(name: packed.BlockArithmeticName, args: readonly Ref[]): Value {
  const block = blockOf(args, WORD);
  offset(args[2], args[3], packed.wordsRead(name, block.count), WORD);
  const result = packed.blockArithmetic(name, block, bigintOf(args[5]));
  if (result === undefined) throw new Stuck('the quotient of divideWords does not fit');
  return number(result);
}

function copyElements([p, i, q, j, n]: readonly Ref[]): void {
  const [target, source, count] = [arrayOf(p).elements, arrayOf(q).elements, intOf(n)];
  const [to, from] = [checked(i, count, target.length), checked(j, count, source.length)];
  for (let k = 0; k < count; k++) target[to + k] = source[from + k]!;
}

function blockOf([p, i, q, j, n]: readonly Ref[], size: number): packed.Block {
  const count = intOf(n);
  const [firstAt, secondAt] = [offset(p, i, count, size), offset(q, j, count, size)];
  return { first: viewOf(p), firstAt, second: viewOf(q), secondAt, count };
}

/** In bytes, of a range of `count` elements that have `size` bytes each. */
function offset(array: Ref | undefined, index: Ref | undefined, count: number, size: number): number {
  return checked(index, count, viewOf(array).byteLength / size) * size;
}

function checked(index: Ref | undefined, count: number, length: number): number {
  const outside = packed.indexOutside(intOf(index), count, length);
  if (outside !== undefined) throw new Stuck(`index ${outside} is outside an array of ${length} elements`);
  return intOf(index);
}

function viewOf(operand: Ref | undefined): DataView {
  if (operand?.kind === 'packed') return operand.view;
  throw new Stuck('a packed array was expected');
}
