// What the harness itself costs, through the command line. `npm run bench:harness -- NAME...` runs only those parts.
import { spawnSync, type StdioOptions } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { median } from 'simple-statistics';
import { PACKAGE_ROOT } from '../harness/host/paths.ts';

const folder = mkdtempSync(join(tmpdir(), 'thunkbench-bench-'));
const env = { ...process.env, THUNKBENCH_CACHE: join(folder, 'cache') };
const inPackage = (path: string): string => join(PACKAGE_ROOT, path);

function node(args: readonly string[], stdio: StdioOptions = 'pipe'): { seconds: number; stderr: string } {
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, { cwd: folder, env, stdio, encoding: 'utf8' });
  if (status !== 0) throw new Error(`${args.join(' ')} failed:\n${stderr}`);
  return { seconds: (performance.now() - started) / 1000, stderr };
}

const thunkbench = (...args: string[]): number => node([inPackage('bin/thunkbench.js'), ...args]).seconds;
const medianOf = (runs: number, measure: (run: number) => number): number =>
  median(Array.from({ length: runs }, (_, run) => measure(run)));
const show = (what: string, figure: string): void => console.log(`${what.padEnd(58)} ${figure}`);
const inSeconds = (seconds: number): string => `${seconds.toFixed(2)} s`;

function startUp(): void {
  const image = inPackage('hdl/vectors/fib1.red');
  show('Node alone', inSeconds(medianOf(9, () => node(['--eval', '']).seconds)));
  show('exec of a trivial image, the very first time', inSeconds(thunkbench('exec', image)));
  show('exec of a trivial image', inSeconds(medianOf(9, () => thunkbench('exec', image))));
}

/** Ten programs, each at many heap sizes. */
function cached(): void {
  for (let index = 0; index < 10; index++) writeFileSync(join(folder, `P${index}.hs`), `main = ${index} :: Int\n`);
  const [small, large] = [1_000, 10_000].map((cells) => {
    const heap = Array.from({ length: cells / 10 }, (_, index) => 8192 + index);
    const run = (title: string): number => {
      const experiment = { title, programs: './P*.hs', with: { profile: 'ifl2007' }, matrix: { heap } };
      writeFileSync(join(folder, `${cells}.yaml`), JSON.stringify(experiment));
      return thunkbench('run', `${cells}.yaml`);
    };
    const name = `${cells.toLocaleString('en')} cells`;
    show(`${name}, from nothing`, inSeconds(run('First')));
    const seconds = medianOf(3, () => run('First'));
    show(`${name}, all cached`, inSeconds(seconds));
    show(
      `${name}, all cached, with a new title and so a new report`,
      inSeconds(medianOf(3, (index) => run(`Title ${index}`))),
    );
    return seconds;
  });
  show('ten times the cells, all cached', `${(large! / small!).toFixed(1)} times as long`);
}

/**
 * The paper's programs at the paper's size, compiled already. Starting up and writing the report take as long with any
 * number of jobs, so there is a short run, in which they show, and a long one.
 */
function jobs(): void {
  let runs = 0;
  const run = (count: number): number =>
    thunkbench('run', 'jobs.yaml', '--jobs', String(count), '--out', `jobs-${runs++}`);
  for (const heaps of [3, 20]) {
    const matrix = {
      machine: ['baseline', 'wide'],
      heap: Array.from({ length: heaps }, (_, index) => `${32 + index}k`),
    };
    const experiment = { programs: 'reduceron/*', size: 'paper', with: { profile: 'ifl2007' }, matrix };
    writeFileSync(join(folder, 'jobs.yaml'), JSON.stringify(experiment));
    if (runs === 0) run(2);
    const [one, two] = [run(1), run(2)];
    show(`${14 * heaps} cells with one job`, inSeconds(one));
    show(`${14 * heaps} cells with two jobs`, `${inSeconds(two)}, ${(one / two).toFixed(2)} times as fast`);
  }
}

function streaming(): void {
  const [input, output] = [join(folder, 'input'), join(folder, 'output')];
  const line = `${'lazy input '.repeat(9)}\n`;
  // The first run compiles, which would count towards its memory.
  for (const megabytes of [0, 5, 50]) {
    writeFileSync(input, line.repeat((megabytes * 1e6) / line.length));
    const descriptors = [openSync(input, 'r'), openSync(output, 'w')];
    const command = [inPackage('bin/thunkbench.js'), 'exec', inPackage('bench/harness-stream.hs')];
    const { seconds, stderr } = node(
      ['--import', inPackage('bench/peak-memory.js'), ...command],
      [...descriptors, 'pipe'],
    );
    descriptors.forEach(closeSync);
    if (statSync(output).size !== statSync(input).size) throw new Error('the output is not as long as the input');
    const peak = Math.round(Number(stderr.split('\n').at(-1)) / 1024);
    if (megabytes > 0)
      show(`${megabytes} MB through interact`, `${inSeconds(seconds)}, ${peak} MB of memory at the peak`);
  }
}

const parts = { startUp, cached, jobs, streaming };
const chosen = process.argv.slice(2);
try {
  if (!chosen.every((name) => name in parts)) throw new Error(`the parts are ${Object.keys(parts).join(', ')}`);
  for (const [name, part] of Object.entries(parts)) if (chosen.length === 0 || chosen.includes(name)) part();
} finally {
  rmSync(folder, { recursive: true });
}
