/** How the time to write a report grows with the folder, for several shapes of experiment. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PACKAGE_ROOT } from '../harness/host/paths.ts';
import { everydayFormats, type Format, formats, PAGE } from '../report/formats.ts';
import { REPORT_FOLDER } from '../report/index.ts';
import { MANIFEST_FILE, RECORDS_FILE } from '../results/folder.ts';
import { FORMAT, type ResultRecord } from '../results/record.ts';

type Place = Pick<ResultRecord, 'program' | 'variant' | 'parameters' | 'repeat'>;

const shapes: Readonly<Record<string, (index: number) => Place>> = {
  'many programs': (index) => ({ program: `p${index >> 1}`, variant: { heap: index % 2 } }),
  'many variants': (index) => ({ program: `p${index % 10}`, variant: { heap: Math.floor(index / 10) } }),
  'a matrix': (index) => ({
    program: `p${Math.floor(index / 100)}`,
    variant: { heap: index % 5, stack: Math.floor(index / 5) % 5, code: Math.floor(index / 25) % 4 },
  }),
  'a long sweep': (index) => ({ program: 'p', variant: { heap: index % 2 }, parameters: { n: 1 + (index >> 1) } }),
  'many timings': (index) => ({
    program: `p${index % 50}`,
    variant: { heap: Math.floor(index / 50) % 2 },
    repeat: 1 + Math.floor(index / 100),
  }),
};

const ratio = { of: { metric: 'cycles.total', heap: 1 }, over: { heap: 0 } };
const experiment = {
  metrics: ['cycles.total', 'heap.allocated'],
  claims: [{ claim: 'A claim', test: { ...ratio, below: 1 } }],
  tables: [{ title: 'A table', columns: [{ label: 'Ratio', ...ratio }] }],
};

function recordAt(place: Place, index: number): ResultRecord {
  const count = 1_000_000 + ((index * 7919) % 500_000);
  const byRule = { swap: count, primitive: count, unwind: count, unfold: count };
  const metrics = {
    cycles: { reduce: 4 * count, gc: count, total: 5 * count, ...byRule },
    transitions: byRule,
    heap: { allocated: count, peakLive: 1000, collections: 10 },
    codeWords: 500,
    // The most that a run records unasked.
    byFunction: Array.from({ length: 20 }, (_, at) => ({
      name: `Main.f${at}`,
      unfolds: 1000,
      cycles: count >> at,
      allocated: 1000,
    })),
    census: Array.from({ length: 64 }, (_, at) => ({
      cycle: Math.floor((4 * count * at) / 64),
      live: (at * index) % 1000,
    })),
    seconds: { compile: 0.1, run: count / 1e7 },
  };
  return { format: FORMAT, ...place, status: 'ok', metrics };
}

interface Timing {
  readonly seconds: string;
  readonly bytes: number;
}

/** The whole command in a new process, so loading the renderers counts. */
function timeReport(shape: (index: number) => Place, size: number, formats: readonly Format[]): Timing {
  const folder = mkdtempSync(join(tmpdir(), 'thunkbench-bench-'));
  try {
    const lines = Array.from({ length: size }, (_, index) => `${JSON.stringify(recordAt(shape(index), index))}\n`);
    writeFileSync(join(folder, MANIFEST_FILE), JSON.stringify({ format: FORMAT, experiment }));
    writeFileSync(join(folder, RECORDS_FILE), lines.join(''));
    const command = [join(PACKAGE_ROOT, 'bin/thunkbench.js'), 'report', folder, '--format', formats.join()];
    const start = performance.now();
    execFileSync(process.execPath, command);
    const seconds = ((performance.now() - start) / 1000).toFixed(2);
    return { seconds, bytes: statSync(join(folder, REPORT_FOLDER, PAGE)).size };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

// The first command after a change also translates the sources.
timeReport(shapes['many programs']!, 14, formats);
console.log('Seconds for `thunkbench report`. A run writes HTML, Markdown and CSV.');
const rows: Record<string, Record<string, string | number>> = {};
for (const [name, shape] of Object.entries(shapes)) {
  const large = timeReport(shape, 10_000, everydayFormats);
  rows[name] = {
    '1,000 records': timeReport(shape, 1000, everydayFormats).seconds,
    '10,000 records': large.seconds,
    '10,000, every format': timeReport(shape, 10_000, formats).seconds,
    'page (kB)': Math.round(large.bytes / 1000),
  };
}
console.table(rows);
