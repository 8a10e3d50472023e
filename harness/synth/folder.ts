// Synthesises into a result folder. What earlier calls left there stays, if the design and the tools are as they were.
import { copyFileSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'yaml';
import { MACHINES, PROFILES } from '../../machines/reduceron/isa/variants.ts';
import { buildsOn, targets } from '../../hdl/synthesis/targets.ts';
import type { Manifest } from '../../results/manifest.ts';
import { presentationSchema } from '../../results/presentation.ts';
import { FORMAT, placeOf, type ResultRecord } from '../../results/record.ts';
import { readContents, Store } from '../../results/store.ts';
import { buildFolder } from '../backends/rtl-job.ts';
import { UsageError } from '../basics/errors.ts';
import { SCRATCH_FOLDER } from '../executors/executor.ts';
import { provenance } from '../run/manifest.ts';
import { upToDateReport } from '../run/report.ts';
import { quoted } from '../basics/wording.ts';
import { toolsFor, toolVersion, yosysTitle } from '../backends/fpga/flow.ts';
import { labelOf, measure, PROGRAM, productNames, type Subject } from './measure.ts';

const COMMAND = 'thunkbench synth';

/** Each machine at each profile, on each target that has room for it. */
export function allSubjects(): Subject[] {
  return Object.values(targets).flatMap((target) => buildsOn(target).map((build) => ({ target, build })));
}

export interface SynthOptions {
  readonly jobs: number;
  readonly onStart?: (subject: Subject) => void;
}

export interface SynthResult {
  /** Those of the subjects asked for. */
  readonly records: readonly ResultRecord[];
  readonly report: string;
}

export async function synthesiseInto(
  folder: string,
  subjects: readonly Subject[],
  options: SynthOptions,
): Promise<SynthResult> {
  const store = await Store.open(folder);
  const scratch = join(folder, SCRATCH_FOLDER);
  try {
    const asked = new Set(subjects.map((subject) => placeOf(labelOf(subject))));
    const kept = prepare(store, asked);
    const manifest = manifestOf(kept.size + subjects.length, subjects, [...kept.values()]);
    store.writeManifest(manifest);
    store.writeRecords(kept.values());

    const records = await measureAll(subjects, store, await buildFolder({ scratch }), options);
    for (const record of records) kept.set(placeOf(record), record);
    store.writeRecords(allSubjects().flatMap((subject) => kept.get(placeOf(labelOf(subject))) ?? []));
    store.writeManifest({ ...manifest, finished: new Date().toISOString() });
    return { records, report: await upToDateReport(folder) };
  } finally {
    store.close();
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Gives the records that stay, by place. Good ones that are out of date are set aside, and their products removed. */
function prepare(store: Store, asked: ReadonlySet<string>): Map<string, ResultRecord> {
  const { manifest, records, superseded } = readContents(store.folder);
  if (manifest !== undefined && manifest.command !== COMMAND) {
    throw new UsageError(
      `${store.folder} holds the results of an experiment (${quoted(manifest.experiment['name'])}); choose another folder with --out`,
    );
  }
  const labels = allSubjects().map((subject) => ({ subject, label: labelOf(subject) }));
  const isCurrent = (record: ResultRecord): boolean => labels.some(({ label }) => label.cell === record.cell);
  const good = records.filter(({ status }) => status === 'ok');
  store.writeSuperseded([...superseded, ...good.filter((record) => !isCurrent(record))]);

  const staying = good.filter((record) => isCurrent(record) && !asked.has(placeOf(record)));
  const kept = new Map(staying.map((record) => [placeOf(record), record]));
  for (const { subject } of labels.filter(({ label }) => manifest && !kept.has(placeOf(label)))) {
    for (const name of Object.values(productNames(subject)))
      if (name) rmSync(join(store.folder, name), { force: true });
  }
  return kept;
}

async function measureAll(
  subjects: readonly Subject[],
  store: Store,
  cache: string,
  { jobs, onStart }: SynthOptions,
): Promise<ResultRecord[]> {
  const records: ResultRecord[] = [];
  const queue = subjects.values();
  const work = async (): Promise<void> => {
    for (const subject of queue) {
      onStart?.(subject);
      const { record, products } = await measure(subject, cache);
      for (const [name, file] of Object.entries(products)) {
        mkdirSync(dirname(join(store.folder, name)), { recursive: true });
        copyFileSync(file, join(store.folder, name));
      }
      store.append(record);
      records.push(record);
    }
  };
  // The folder stays locked until all have stopped writing to it.
  const ends = await Promise.allSettled(Array.from({ length: Math.min(jobs, subjects.length) }, work));
  for (const end of ends) if (end.status === 'rejected') throw end.reason;
  return records;
}

function manifestOf(cells: number, subjects: readonly Subject[], kept: readonly ResultRecord[]): Manifest {
  const used = Object.values(targets).filter(
    (target) =>
      subjects.some((one) => one.target === target) || kept.some(({ variant }) => variant.target === target.name),
  );
  const text = readFileSync(new URL('synthesis.yaml', import.meta.url), 'utf8');
  const presentation = presentationSchema.parse(parse(text.replaceAll('$YOSYS', yosysTitle())));
  return {
    format: FORMAT,
    command: COMMAND,
    experiment: {
      ...presentation,
      matrix: { machine: MACHINES.toReversed(), profile: PROFILES.toReversed(), target: Object.keys(targets) },
    },
    programs: [PROGRAM],
    cells,
    ...provenance(),
    tools: Object.fromEntries(used.flatMap(toolsFor).map((command) => [command, toolVersion(command)])),
  };
}
