// When to measure the live heap between collections. A measurement changes nothing and is not charged, so a heap too
// roomy to collect still has its peak found. The schedule depends on allocation alone: it is the same on every run.
import { grownHeap, LARGE_HEAP } from '../../isa/large/sizes.ts';

const SHORTEST_INTERVAL = 64;

/** `work` is what the last measurement had to visit: live words and stack entries. */
export function wordsUntilMeasurement(allocated: number, work: number): number {
  // A heap that grows steadily is caught within this fraction of its peak. Large ones take long to measure.
  const parts = work < 2 ** 14 ? 32 : work < 2 ** 18 ? 16 : 8;
  const untilDefaultCollection = grownHeap(LARGE_HEAP.initial, work, 0);
  return Math.min(Math.max(SHORTEST_INTERVAL, Math.floor(allocated / parts)), untilDefaultCollection);
}
