// Each way in which a run on ifl2007 can fail, and what the user is told.
import {
  INT_BITS,
  LARGEST_CODE,
  LARGEST_MEMORY,
  MAX_INT,
  MIN_INT,
  PRIMITIVE_SYMBOLS,
  type Sizes,
  type Trap,
} from '../../isa/index.ts';
import type { Failure } from '../../../outcome.ts';
import { trapped as trappedWith } from '../../../trapped.ts';

const OR_LARGE = 'or use the large profile, whose memories grow';

/** Why a machine of these sizes cannot be built or cannot hold the program, if so. */
export function unfit(sizes: Sizes, codeWords: number): Failure | undefined {
  for (const [name, size] of Object.entries(sizes)) {
    const most = name === 'code' ? LARGEST_CODE : LARGEST_MEMORY;
    if (!Number.isInteger(size) || size < 1 || size > most) {
      return { kind: 'bad-size', message: `on ifl2007 the ${name} size must be from 1 to ${most} words, not ${size}` };
    }
  }
  if (codeWords <= sizes.code) return undefined;
  return {
    kind: 'code-full',
    message:
      `the program is too big: it has ${codeWords} words of code, and the code memory holds ${sizes.code}; ` +
      'the large profile has room for it',
  };
}

export function stackFull({ stack }: Sizes): Failure {
  return {
    kind: 'stack-full',
    message: `stack overflow: the stack's ${stack} words are full; give a larger --stack, ${OR_LARGE}`,
  };
}

/** Hardware stops when its scratch memory is full, and so cannot tell how much is `live`. */
export function scratchFull(live: number | undefined, { scratch }: Sizes): Failure {
  return {
    kind: 'heap-full',
    message:
      `the heap is full: ${live ?? `more than ${scratch}`} words are live, and the collector's scratch memory holds ${scratch}; ` +
      `give a larger --heap, ${OR_LARGE}`,
  };
}

export function heapFull(live: number, wanted: number, { heap }: Sizes): Failure {
  return {
    kind: 'heap-full',
    message:
      `the heap is full: ${live} of its ${heap} words are live, and ${wanted} more are needed; ` +
      `give a larger --heap, ${OR_LARGE}`,
  };
}

export function overflow(primitive: number, x: number, y: number): Failure {
  return {
    kind: 'overflow',
    message:
      `integer overflow: ${x} ${PRIMITIVE_SYMBOLS[primitive]} ${y < 0 ? `(${y})` : y} does not fit in ` +
      `the ${INT_BITS} bits of ifl2007 (${MIN_INT} to ${MAX_INT}); the large profile has 64-bit Int and unbounded Integer, and machine.overflow=wrap lets it wrap`,
  };
}

export function trapped({ kind, message }: Trap, messages: readonly string[]): Failure {
  return trappedWith(kind, messages[message]);
}

export const loop: Failure = { kind: 'loop', message: 'the program would never end: a value is defined as itself' };

export function tooLong(maxCycles: number): Failure {
  return { kind: 'cycle-limit', message: `the program was stopped after more than ${maxCycles} cycles` };
}

export function tooFewArguments(node: string, arity: number, given: number): Failure {
  return illFormed(`main is not an integer: it reduces to ${node} with ${given} of its ${arity} arguments`);
}

export function notInteger(primitive: number): Failure {
  return illFormed(`an operand of (${PRIMITIVE_SYMBOLS[primitive]}) is not an evaluated integer`);
}

/** The machine itself would swap them for ever. */
export function appliedInteger(x: number, y: number): Failure {
  return illFormed(`the integer ${x} is applied to the integer ${y}`);
}

function illFormed(why: string): Failure {
  return { kind: 'ill-formed', message: `the program is ill-formed: ${why}` };
}
