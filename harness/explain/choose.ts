// The two cells that `explain` is asked about.
import { metricOf } from '../../results/metrics.ts';
import type { ResultRecord, Variant } from '../../results/record.ts';
import { programsNamed, sameLevel } from '../../results/selector.ts';
import { UsageError } from '../basics/errors.ts';
import { correction, listed, quoted } from '../basics/wording.ts';
import { simulator } from '../backends/index.ts';

/** Values for factors and swept parameters. */
export type Wanted = Readonly<Record<string, string>>;

/** From `FACTOR=VALUE,...`. */
export function parseWanted(text = ''): Wanted {
  return Object.fromEntries(
    text
      .split(',')
      .filter((pair) => pair.trim() !== '')
      .map((pair) => {
        const [, name, value] = /^\s*([^=\s]+)\s*=\s*(.*?)\s*$/s.exec(pair) ?? [];
        if (name === undefined)
          throw new UsageError(`expected FACTOR=VALUE, such as pass=off, but got ${quoted(pair)}`);
        return [name, value!];
      }),
  );
}

export function levelsOf({ parameters, variant }: ResultRecord): Variant {
  return { ...parameters, ...variant };
}

/** Where `wanted` leaves several cells, those that agree with `other`, the wishes for the other cell, are preferred. */
export function chooseCell(
  records: readonly ResultRecord[],
  typed: string,
  wanted: Wanted,
  other: Wanted,
): ResultRecord {
  const names = [...new Set(records.map(({ program }) => program))];
  const programs = programsNamed(typed.replace(/^\.\//, '').replace(/\.(l?hs|fl|red)$/, ''), names);
  if (programs.length > 1)
    throw new UsageError(`${quoted(typed)} could be ${listed(programs, 'or')}; give the whole name`);
  if (programs.length === 0)
    throw new UsageError(`the results have no program ${quoted(typed)}${correction(typed, names)}`);

  let cells = records.filter(({ program, repeat = 1 }) => program === programs[0] && repeat === 1);
  const valuesOf = (key: string): string[] =>
    [...new Set(cells.flatMap((cell) => levelsOf(cell)[key] ?? []))].map(String);
  const keys = (): string[] => [...new Set(cells.flatMap((cell) => Object.keys(levelsOf(cell))))];
  const meeting = (key: string, value: string): ResultRecord[] =>
    cells.filter((cell) => sameLevel(levelsOf(cell)[key], value));
  for (const [key, value] of Object.entries(wanted)) {
    if (!keys().includes(key))
      throw new UsageError(`those cells have no factor ${quoted(key)}${correction(key, keys())}`);
    if (meeting(key, value).length === 0)
      throw new UsageError(`no such cell has ${key} ${quoted(value)}${correction(value, valuesOf(key))}`);
    cells = meeting(key, value);
  }
  for (const [key, value] of Object.entries(other)) if (meeting(key, value).length > 0) cells = meeting(key, value);
  // Only the simulator has a breakdown.
  const simulated = meeting('backend', simulator.name);
  if (simulated.length > 0) cells = simulated;

  if (cells.length > 1) {
    const open = keys().filter((key) => new Set(cells.map((cell) => levelsOf(cell)[key])).size > 1);
    const choices = open.map((key) => `${key} (${listed(valuesOf(key), 'or')})`);
    throw new UsageError(`${cells.length} cells of ${programs[0]} match; also give ${listed(choices)}`);
  }
  const cell = cells[0]!;
  if (metricOf(cell, 'cycles.total') !== undefined) return cell;
  const why =
    cell.status === 'ok' ? `the ${cell.variant.backend} back end counts no cycles` : `it ended in ${cell.status}`;
  throw new UsageError(`one of those cells has no cycles to explain: ${why}`);
}
