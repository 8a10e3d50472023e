// Each way in which a run on `large` can fail, and what the user is told.
import type { Fault } from '../../../../compiler/primitives/primitives.ts';
import { Interruption } from '../../../host/interruption.ts';
import type { Primitive } from '../../isa/large/primitives.ts';
import { heapIsFull, LARGE_HEAP, LARGE_SCRATCH, LARGE_STACK, LARGEST_LARGE_CODE } from '../../isa/large/sizes.ts';
import type { Failure } from '../../../outcome.ts';
import type { SimulateOptions } from '../options.ts';

/** Why a machine of these sizes cannot be built or cannot hold the program, if so. */
export function unfit(
  { heap, stack, scratch, code = LARGEST_LARGE_CODE }: SimulateOptions,
  words: number,
): Failure | undefined {
  const ranges = [
    ['heap', heap, LARGE_HEAP],
    ['stack', stack, LARGE_STACK],
    ['scratch', scratch, LARGE_SCRATCH],
    ['code', code, { smallest: 1, largest: LARGEST_LARGE_CODE }],
  ] as const;
  for (const [name, size, { smallest, largest }] of ranges) {
    if (size === undefined || (Number.isInteger(size) && size >= smallest && size <= largest)) continue;
    const message = `on large the ${name} size must be from ${smallest} to ${largest} words, not ${size}`;
    return { kind: 'bad-size', message };
  }
  if (words <= code) return undefined;
  const message = `the program is too big: it has ${words} words of code, and the code memory holds ${code}`;
  return { kind: 'code-full', message };
}

export function uncaughtFault(fault: Fault, { heap, stack, scratch }: SimulateOptions): Failure {
  switch (fault) {
    case 'NonTermination':
      return { kind: 'exception', message: '<<loop>>: a value depends on itself' };
    case 'StackOverflow':
      return {
        kind: 'stack-full',
        message: `stack overflow: the stack's ${stack ?? LARGE_STACK.limit} words are full; give a larger --stack`,
      };
    case 'HeapOverflow':
      return { kind: 'heap-full', message: `the heap is full: the live data outgrew ${outgrown(heap, scratch)}` };
  }
}

function outgrown(heap?: number, scratch?: number): string {
  if (scratch !== undefined && (heap === undefined || !heapIsFull(heap, scratch, 0)))
    return `the ${scratch} words of the collector's scratch memory; give a larger --scratch`;
  if (heap !== undefined) return `its ${heap} words; give a larger --heap`;
  return `${LARGE_SCRATCH.usual} words; give a larger --heap, or --scratch to let it grow further`;
}

export const uncaughtException: Failure = { kind: 'exception', message: 'an exception was raised and not caught' };

export function illFormed(why: string): Interruption {
  return new Interruption({ kind: 'ill-formed', message: `the program is ill-formed: ${why}` });
}

export function tooFewArguments({ name, arity }: Primitive, present: number): Interruption {
  return illFormed(`${name} has ${present} of its ${arity} arguments`);
}

export function appliedTable(): Interruption {
  return illFormed('a table is applied as a function');
}

export function outOfRange(index: bigint | number, length: number): Interruption {
  return new Interruption({ kind: 'error', message: `index ${index} is outside an array of ${length} elements` });
}
