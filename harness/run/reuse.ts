// Which of a folder's records a run can keep.
import { isAbsolute } from 'node:path';
import { placeOf, type Read, type ResultRecord } from '../../results/record.ts';
import type { Contents } from '../../results/store.ts';
import { checker, type Holds } from '../host/reads.ts';
import { type Cell, recordFor } from '../cells/cell.ts';
import { groupBySubject, isTimed } from './plan.ts';
import { mayPrint } from './settle.ts';
import { staleRead } from '../cells/stale.ts';
import { pluginFiles } from '../job/job.ts';

export interface Reuse {
  /** By their cells' keys. */
  readonly kept: ReadonlyMap<string, ResultRecord>;
  /** The good results that no cell wants. */
  readonly superseded: readonly ResultRecord[];
}

export function reuse(cells: readonly Cell[], { manifest, records, superseded }: Contents): Reuse {
  const carryingOn = manifest?.finished === undefined;
  const holds = checker();
  // A result that must be taken again loses its identity, so that it stays on file but never comes back.
  const outdated = outdatedIds(cells, records, holds);
  const unclaimed = new Map<string | undefined, Map<string, ResultRecord>>();
  for (const stored of [...superseded, ...records]) {
    const record = outdated.has(stored.cell) ? { ...stored, cell: undefined } : stored;
    if (!unclaimed.has(record.cell)) unclaimed.set(record.cell, new Map());
    unclaimed.get(record.cell)!.set(placeOf(record) + JSON.stringify(record.reads ?? []), record);
  }

  const kept = new Map<string, ResultRecord>();
  const claim = (cell: Cell, isWanted: (slot: string) => boolean): void => {
    const candidates = unclaimed.get(cell.id);
    if (candidates === undefined || cell.unavailable !== undefined || cell.failure !== undefined) return;
    for (const [slot, record] of candidates) {
      if (!isWanted(slot) || staleRead(record, cell, holds)) continue;
      candidates.delete(slot);
      const { format, program, size, parameters, variant, repeat, ...fields } = record;
      if (stillStands(record, cell, carryingOn)) kept.set(cell.key, recordFor(cell, fields));
      return;
    }
  };
  // A record follows its cell to a new name, but only after those that stay where they are have been taken.
  for (const cell of cells) claim(cell, (slot) => slot.startsWith(cell.key));
  for (const cell of cells) if (!kept.has(cell.key)) claim(cell, () => true);

  const rest = [...unclaimed.values()].flatMap((candidates) => [...candidates.values()]);
  return { kept, superseded: rest.filter(({ status }) => status === 'ok') };
}

/**
 * The cells of a fresh run, and the outside timings of a program that was seen, on the simulator, to read a file that
 * has changed since.
 */
function outdatedIds(cells: readonly Cell[], records: readonly ResultRecord[], holds: Holds): Set<string | undefined> {
  const withReads = new Map(records.filter(({ reads }) => reads).map((record) => [placeOf(record), record]));
  const hasChanged = (cell: Cell): boolean => {
    // A plug-in's reads say nothing of the program's, and it never has a relative path among them.
    const isOwn = ({ kind, name }: Read): boolean =>
      pluginFiles(cell.job).length === 0 || (kind === 'file' && !isAbsolute(name));
    return staleRead({ reads: withReads.get(cell.key)?.reads?.filter(isOwn) }, cell, holds) !== undefined;
  };
  const timings = groupBySubject(cells).flatMap((group) => (group.some(hasChanged) ? group.filter(isTimed) : []));
  return new Set([...cells.filter(({ fresh }) => fresh), ...timings].map(({ id }) => id));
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
