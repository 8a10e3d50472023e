// The committed results of the built-in experiments, against which any machine's can be checked.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseRecords } from '../../results/folder.ts';
import { allMetricsOf } from '../../results/metrics.ts';
import { placeOf, type ResultRecord } from '../../results/record.ts';
import { simulator } from '../backends/index.ts';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { describeLabel, varyingFactors } from '../cells/cell.ts';

export function referenceFile(experiment: string, size: string): string {
  return join(PACKAGE_ROOT, 'results', 'reference', `${experiment}.${size}.jsonl`);
}

export function readReference(experiment: string, size: string): ResultRecord[] | undefined {
  const file = referenceFile(experiment, size);
  return existsSync(file) ? parseRecords(readFileSync(file, 'utf8'), file).records : undefined;
}

/** What is the same on every machine: the simulator's cells, without times, messages or hashes of our own code. */
export function deterministicPart(records: readonly ResultRecord[]): ResultRecord[] {
  return records
    .filter(({ variant }) => variant.backend === simulator.name)
    .map(({ format, program, size, parameters, variant, status, metrics, basis, output }) => {
      const counts = Object.entries(metrics ?? {}).filter(
        ([name, value]) => name !== 'seconds' && !Array.isArray(value),
      );
      const kept = { metrics: metrics && Object.fromEntries(counts), output: output && { sha256: output.sha256 } };
      return { format, program, size, parameters, variant, status, basis, ...kept };
    });
}

/** A line for each cell that is not the same in both. */
export function differences(reference: readonly ResultRecord[], records: readonly ResultRecord[]): string[] {
  const byPlace = (all: readonly ResultRecord[]): Map<string, ResultRecord> =>
    new Map(all.map((one) => [placeOf(one), one]));
  const [theirs, ours] = [byPlace(reference), byPlace(deterministicPart(records))];
  const all = new Map([...theirs, ...ours]);
  const factors = varyingFactors([...all.values()]);
  return [...all].flatMap(([place, record]) => {
    const found = difference(theirs.get(place), ours.get(place));
    return found === undefined ? [] : [`${describeLabel(record, factors)}: ${found}`];
  });
}

function difference(reference?: ResultRecord, record?: ResultRecord): string | undefined {
  if (reference === undefined) return 'it is not in the reference';
  if (record === undefined) return 'it is in the reference, but was not run';
  if (record.status !== reference.status) return `${record.status}, but ${reference.status} in the reference`;
  if (record.output?.sha256 !== reference.output?.sha256) return 'its output is not that of the reference';
  const [theirs, ours] = [new Map(allMetricsOf(reference)), new Map(allMetricsOf(record))];
  const name = [...theirs.keys(), ...ours.keys()].find((one) => theirs.get(one) !== ours.get(one));
  const shown = (value?: number): string => value?.toLocaleString('en') ?? 'absent';
  return name && `${name} is ${shown(ours.get(name))}, but ${shown(theirs.get(name))} in the reference`;
}
