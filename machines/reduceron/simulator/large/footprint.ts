// What a run takes of a circuit's memories, which have fixed sizes.
import { MEMORIES, type Sizes } from '../../../options.ts';
import { BOARD_LARGE, STACK_SLACK } from '../../isa/large/sizes.ts';
import type { References } from './live-constants.ts';
import type { Program } from './load.ts';

export interface CodeLayout {
  /** The address of the Start word of each template, and then of each table. */
  readonly starts: readonly number[];
  readonly words: number;
}

/** hdl/rtl/large/code.ts says what the words are. */
export function codeLayoutOf(
  { templates, tables, constants }: Program,
  { leadsToConstant, edges }: References,
): CodeLayout {
  let words = 1 + constants.length;
  const starts = [...templates.map(({ size }) => size), ...tables.map(({ length }) => length)].map((size, vertex) => {
    const start = words + (leadsToConstant[vertex] ? edges[vertex]!.length + 1 : 0);
    words = start + 1 + size;
    return start;
  });
  return { starts, words };
}

/** The most of each memory that a run of `program` can use. The heap's also holds the static words. */
export function roomIn({ code, heap, stack, scratch }: Sizes, { sink, literalsEnd, slack }: Program): Sizes {
  return { code, heap: Math.max(0, heap - (literalsEnd - sink) - slack), stack: stack - STACK_SLACK, scratch };
}

/** `used` has the words of code, the limits that the heap and the stack ended with, and the most that a collection kept. */
export function fitsBoard(program: Program, used: Sizes): boolean {
  const room = roomIn(BOARD_LARGE, program);
  return MEMORIES.every((memory) => used[memory] <= room[memory]);
}
