// The live heap over time: when to measure it, and which measurements to keep.
import type { CensusPoint } from './outcome.ts';

const MOST_POINTS = 256;
const SHORTEST_INTERVAL = 64;
/** A measurement is due before the run has grown by this fraction. */
const RESOLUTION = 1 / 128;

export class Census {
  private readonly measured: CensusPoint[] = [];

  record(cycle: number, live: number): void {
    this.measured.push({ cycle, live });
  }

  /** Words to allocate before the next measurement. Never fewer than are live, so measuring costs linear time. */
  interval(allocated: number): number {
    return Math.max(SHORTEST_INTERVAL, this.measured.at(-1)?.live ?? 0, Math.floor(allocated * RESOLUTION));
  }

  /** The highest measurement in each of `MOST_POINTS` equal spans of time, so the peak is among them. */
  points(): CensusPoint[] {
    const span = ((this.measured.at(-1)?.cycle ?? 0) + 1) / MOST_POINTS;
    const highest = new Map<number, CensusPoint>();
    for (const point of this.measured) {
      const index = Math.floor(point.cycle / span);
      if (point.live >= (highest.get(index)?.live ?? 0)) highest.set(index, point);
    }
    return [...highest.values()];
  }
}
