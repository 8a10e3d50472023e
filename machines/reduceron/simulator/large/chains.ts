// A loop leaves a chain of indirections behind its root, one for each turn, and a trial collection cannot shorten it for
// good. Links never change between real collections, so each trial can start where the last one stopped.
import { isIndirection, VALUE_SHIFT } from '../../isa/index.ts';

/** A chain of this many links is worth remembering. */
export const LONG_CHAIN = 64;

export class Chains {
  /** From the address of each chain's first link to that of the furthest that has been seen. */
  private readonly furthest = new Map<number, number>();

  constructor(private readonly heapStart: number) {}

  remember(start: number): void {
    if (!this.furthest.has(start)) this.furthest.set(start, start);
  }

  /** After a real collection, which moves them all. */
  forget(): void {
    this.furthest.clear();
  }

  /** The first link of each chain, and the word in its last. No trial may be under way in `memory`. */
  bridges(memory: Int32Array): [start: number, word: number][] {
    const bridges: [number, number][] = [];
    const isLink = (address: number): boolean => address >= this.heapStart && isIndirection(memory[address]!);
    // Chains can merge or be rings, so all together get no more steps than there are words.
    let steps = memory.length - this.heapStart;
    for (const [start, seen] of this.furthest) {
      if (!isLink(start)) continue;
      let last = seen;
      while (steps-- > 0 && isLink(memory[last]! >> VALUE_SHIFT)) last = memory[last]! >> VALUE_SHIFT;
      this.furthest.set(start, last);
      bridges.push([start, memory[last]!]);
    }
    return bridges;
  }
}
