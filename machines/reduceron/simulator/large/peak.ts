// When to measure the live heap between collections. A measurement changes nothing and is not charged, so a heap too
// roomy to collect still has its peak found. The schedule depends on allocation alone: it is the same on every run.
import { grownHeap, LARGE_HEAP } from '../../isa/large/sizes.ts';

const SHORTEST_INTERVAL = 64;

export class MeasurementSchedule {
  /** The size that a growing heap would have by now. Such a heap collects at least this often. */
  private longestInterval: number = LARGE_HEAP.initial;

  /** Words to allocate before the next measurement. The last had `work` live words and stack entries to visit. */
  interval(allocated: number, work: number): number {
    this.longestInterval = grownHeap(this.longestInterval, work, 0);
    // A heap that grows steadily is caught within this fraction of its peak. Large ones take long to measure.
    const parts = work < 2 ** 14 ? 32 : work < 2 ** 18 ? 16 : 8;
    return Math.min(Math.max(SHORTEST_INTERVAL, Math.floor(allocated / parts)), this.longestInterval);
  }
}
