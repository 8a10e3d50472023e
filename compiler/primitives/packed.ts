// What the primitives on packed arrays compute. A word has 64 bits, its least significant byte first.

export const PACKED_WORD_BYTES = 8;

/** In words. A longer packed array raises HeapOverflow. */
export const MAX_PACKED_LENGTH = 2 ** 25 - 1;

/** The two ranges of a block operation, which the caller has checked. Offsets are in bytes, and `count` in elements. */
export interface Block {
  readonly first: DataView;
  readonly firstAt: number;
  readonly second: DataView;
  readonly secondAt: number;
  readonly count: number;
}

const bytesOf = (view: DataView, at: number, count: number): Uint8Array =>
  new Uint8Array(view.buffer, view.byteOffset + at, count);

/** Below this many bytes, a loop is quicker than making two views. */
const SHORT_COPY = 48;

export function copyBytes({ first, firstAt, second, secondAt, count }: Block): void {
  if (count >= SHORT_COPY) return bytesOf(first, firstAt, count).set(bytesOf(second, secondAt, count));
  for (let k = 0; k < count; k++) first.setUint8(firstAt + k, second.getUint8(secondAt + k));
}

export function compareBytes({ first, firstAt, second, secondAt, count }: Block): number {
  let same = 0;
  while (same < count && first.getUint8(firstAt + same) === second.getUint8(secondAt + same)) same++;
  return same;
}

const QUARTER = 2 ** 16;
const HALF = 2 ** 32;
const factorBits = new DataView(new ArrayBuffer(PACKED_WORD_BYTES));

/**
 * Adds `sign` times `factor` times the second range to the first, and gives the carry or the borrow. Bigints would be most
 * of the time that a long product takes, so this multiplies halves of words by quarters, which a double holds exactly.
 */
function accumulate({ first, firstAt, second, secondAt, count }: Block, factor: bigint, sign: 1 | -1): bigint {
  factorBits.setBigUint64(0, factor, true);
  const quarter = (index: number): number => sign * factorBits.getUint16(2 * index, true);
  const [f0, f1, f2, f3] = [quarter(0), quarter(1), quarter(2), quarter(3)];
  let carry = 0;
  let previous = 0;
  for (let at = 0; at < count * PACKED_WORD_BYTES; at += PACKED_WORD_BYTES / 2) {
    const half = second.getUint32(secondAt + at, true);
    const middle = half * f1 + previous * f3;
    const above = Math.floor(middle / QUARTER);
    const low = half * f0 + previous * f2 + (middle - above * QUARTER) * QUARTER;
    const total = first.getUint32(firstAt + at, true) + low + carry;
    carry = Math.floor(total / HALF);
    first.setUint32(firstAt + at, total - carry * HALF, true);
    carry += above;
    previous = half;
  }
  return BigInt(sign * carry) + BigInt(previous) * (factor >> 32n);
}

function divide({ first, firstAt, second, secondAt, count }: Block, divisor: bigint): bigint | undefined {
  let remainder = second.getBigUint64(secondAt + count * PACKED_WORD_BYTES, true);
  if (remainder >= divisor) return undefined;
  for (let at = (count - 1) * PACKED_WORD_BYTES; at >= 0; at -= PACKED_WORD_BYTES) {
    const dividend = (remainder << 64n) | second.getBigUint64(secondAt + at, true);
    first.setBigUint64(firstAt + at, dividend / divisor, true);
    remainder = dividend % divisor;
  }
  return remainder;
}

const onUnsigned = {
  addMultiple: (block: Block, factor: bigint): bigint => accumulate(block, factor, 1),
  subtractMultiple: (block: Block, factor: bigint): bigint => accumulate(block, factor, -1),
  divideWords: divide,
};

export type BlockArithmeticName = keyof typeof onUnsigned;

/** How many words of the second array an operation on `count` words reads. */
export function wordsRead(name: BlockArithmeticName, count: number): number {
  return name === 'divideWords' ? count + 1 : count;
}

/** The operand and the result are Words, held as signed Ints. There is no result if a quotient would not fit. */
export function blockArithmetic(name: BlockArithmeticName, block: Block, operand: bigint): bigint | undefined {
  const result = onUnsigned[name](block, BigInt.asUintN(64, operand));
  return result === undefined ? undefined : BigInt.asIntN(64, result);
}

/** The first index of a range that is outside an array of `length` elements, if there is one. */
export function indexOutside(start: number, count: number, length: number): number | undefined {
  if (start < 0 || start > length) return start;
  if (count < 0) return start + count;
  return start + count > length ? length : undefined;
}
