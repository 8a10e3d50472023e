/** Wall-clock cells are timed in rounds, once each in a round. */
import type { Dataset } from './dataset.ts';

/** For each of the first rounds, the results as they would be with only its timings. Untimed cells are in them all. */
export function roundsOf(dataset: Dataset, rounds: number): Dataset[] {
  return Array.from({ length: rounds }, (_, round) => ({
    ...dataset,
    cells: dataset.cells.map((cell) => ({ ...cell, records: [cell.records[round % cell.records.length]!] })),
  }));
}
