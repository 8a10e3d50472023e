// Which of a folder's records a run can keep.
import { placeOf, type ResultRecord } from '../../results/record.ts';
import type { Contents } from '../../results/store.ts';
import { type Cell, recordFor } from './cell.ts';
import { mayPrint } from './settle.ts';

export interface Reuse {
  /** By their cells' keys. */
  readonly kept: ReadonlyMap<string, ResultRecord>;
  /** The good results that no cell wants. */
  readonly superseded: readonly ResultRecord[];
}

export function reuse(cells: readonly Cell[], { manifest, records, superseded }: Contents): Reuse {
  const carryingOn = manifest?.finished === undefined;
  const unclaimed = new Map<string | undefined, Map<string, ResultRecord>>();
  for (const record of [...superseded, ...records]) {
    if (!unclaimed.has(record.cell)) unclaimed.set(record.cell, new Map());
    unclaimed.get(record.cell)!.set(placeOf(record), record);
  }

  const kept = new Map<string, ResultRecord>();
  const claim = (cell: Cell, place: string | undefined): void => {
    const candidates = unclaimed.get(cell.id);
    const record = candidates?.get(place ?? '');
    if (record === undefined || cell.unavailable !== undefined) return;
    candidates!.delete(place!);
    const { format, program, size, parameters, variant, repeat, ...fields } = record;
    if (stillStands(record, cell, carryingOn)) kept.set(cell.key, recordFor(cell, fields));
  };
  // A record follows its cell to a new name, but only after those that stay where they are have been taken.
  for (const cell of cells) claim(cell, cell.key);
  for (const cell of cells) if (!kept.has(cell.key)) claim(cell, unclaimed.get(cell.id)?.keys().next().value);

  const rest = [...unclaimed.values()].flatMap((candidates) => [...candidates.values()]);
  return { kept, superseded: rest.filter(({ status }) => status === 'ok') };
}

/** A run that was cut short carries on past its failures. One that finished tries them again, as a user would expect. */
function stillStands(
  { status, output, timeout = 0 }: ResultRecord,
  { expected, ...cell }: Cell,
  carryingOn: boolean,
): boolean {
  switch (status) {
    case 'ok':
      return output?.exit === expected.exit && (expected.digests === undefined || mayPrint(output, expected.digests));
    case 'timeout':
      return cell.timeout <= timeout;
    case 'compile-error':
    case 'does-not-fit':
    case 'runtime-error':
      return carryingOn && output?.exit !== expected.exit;
    case 'wrong-output':
    case 'unavailable':
      return false;
  }
}
