// A result or an image is reused only if all that it really read is unchanged.
import { cpSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { metricOf } from '../../results/metrics.ts';
import type { ResultRecord } from '../../results/record.ts';
import { WorkerPool } from '../executors/pool.ts';
import { type Files, vector, Workspace } from '../testing/workspace.ts';

afterEach(() => void vi.unstubAllEnvs());

const printed = (records: readonly ResultRecord[]) =>
  records.map(({ status, output, message }) => (status === 'ok' ? output!.excerpt!.trim() : `${status}: ${message}`));

/** A pass that makes `main` the number that `value` gives. */
const passOf = (prologue: string, value: string) => `import { int } from 'thunkbench';
${prologue}
export default (program) => ({
  ...program,
  definitions: program.definitions.map((one) => (one.name === 'Main.main' ? { ...one, value: int(BigInt(${value})) } : one)),
});`;

const FLITE = { 'P.fl': '{ main = 0; }' };
const WITH_PASS = 'programs: ./P.fl\npasses: { p: ./p.ts }\nwith: { pass: p }';
const FS = "import fs, { readFileSync } from 'node:fs';";
const REQUIRE = "import { createRequire } from 'node:module'; const load = createRequire(import.meta.url);";
const BESIDE = "new URL('n.txt', import.meta.url)";

describe('a pass', () => {
  /** Each source of a number is one decimal digit of the answer. */
  const SOURCES: [prologue: string, value: string, files: (n: number) => Files][] = [
    ["import text from './a.txt';", 'text', (n) => ({ 'a.txt': `${n}` })],
    ["import { b } from './b.tsx';", 'b', (n) => ({ 'b.tsx': `export const b: number = ${n};` })],
    [FS, `readFileSync(${BESIDE}, 'utf8')`, (n) => ({ 'n.txt': `${n}` })],
    [REQUIRE, "load('./c').n", (n) => ({ 'c.json': `{ "n": ${n} }` })],
    ["import { d } from './lib/d.ts';", 'd', (n) => ({ 'lib/d.txt': `${n}` })],
    ['', 'fs.readdirSync(`${import.meta.dirname}/e`).length', (n) => ({ [`e/${n}`]: '' })],
    ['', 'process.env.THRESHOLD', (n) => (vi.stubEnv('THRESHOLD', `${n}`), {})],
  ];
  const LIB = `import { readFile } from 'node:fs/promises';
export const d = await readFile(new URL('d.txt', import.meta.url), 'utf8');`;

  test('runs again when what it imports, reads or finds in the environment changes, and only then', async () => {
    const pass = passOf(
      SOURCES.map(([prologue]) => prologue).join('\n'),
      `[${SOURCES.map(([, value]) => value)}].join('')`,
    );
    const workspace = new Workspace({ ...FLITE, 'p.ts': pass, 'lib/d.ts': LIB });
    for (const [, , files] of SOURCES) workspace.write(files(1));
    expect(printed((await workspace.run(WITH_PASS)).ran)).toEqual(['1111111']);
    expect((await workspace.run(WITH_PASS)).ran).toEqual([]);
    for (const [index, [, , files]] of SOURCES.entries()) {
      workspace.write(files(2));
      const { records } = await workspace.run(WITH_PASS);
      expect(printed(records)).toEqual(['2'.repeat(index + 1).padEnd(SOURCES.length, '1')]);
    }
    vi.stubEnv('THRESHOLD', '1');
    const elsewhere = await workspace.run(WITH_PASS, { out: workspace.path('other') });
    expect(printed(elsewhere.records)).toEqual(['2222221']);
  });

  test('is told from its copy, which has other files beside it', async () => {
    const pass = passOf(`${FS} import text from './m.txt';`, `readFileSync(${BESIDE}, 'utf8') + text`);
    const copy = (name: string, n: string, m: string) => ({
      [`${name}/p.ts`]: pass,
      [`${name}/n.txt`]: n,
      [`${name}/m.txt`]: m,
    });
    const workspace = new Workspace({
      ...FLITE,
      ...copy('a', '1', '1'),
      ...copy('b', '2', '1'),
      ...copy('c', '1', '3'),
    });
    const { records } = await workspace.run(
      'programs: ./P.fl\npasses: { a: a/p.ts, b: b/p.ts, c: c/p.ts }\nmatrix: { pass: [a, b, c] }\nwith: { profile: ifl2007 }',
    );
    expect(records.map(({ output }) => output?.excerpt)).toEqual(['11\n', '21\n', '13\n']);
  });

  test('whose reads cannot be seen runs every time, once for all its cells, and the run says why', async () => {
    const value = "execFileSync('sh', ['-c', 'echo >> log; cat n.txt'], { cwd: import.meta.dirname })";
    const pass = passOf("import { execFileSync } from 'node:child_process';", `String(${value})`);
    const workspace = new Workspace({ ...FLITE, 'p.ts': pass, 'n.txt': '1' });
    const experiment = `${WITH_PASS}\nmatrix: { machine: [wide, baseline] }`;
    await workspace.run(experiment);
    workspace.write({ 'n.txt': '2' });
    const onWarning = vi.fn();
    expect(printed((await workspace.run(experiment, { observer: { onWarning } })).records)).toEqual(['2', '2']);
    expect(workspace.read('log')).toBe('\n\n');
    expect(onWarning.mock.calls).toEqual([[expect.stringContaining('a pass uses node:child_process')]]);
  });

  test('that throws from a timer or a promise fails its own cell, and no other', async () => {
    const late = (code: string) => `export default (program) => { ${code}; return program; };`;
    const workspace = new Workspace({
      ...FLITE,
      'timer.ts': late("setTimeout(() => { throw new Error('too late'); }, 100)"),
      'promise.ts': late("Promise.reject(new Error('broken'))"),
      'quiet.ts': late('setTimeout(() => {}, 10)'),
    });
    const { records } = await workspace.run(`programs: ./P.fl
passes: { timer: timer.ts, promise: promise.ts, quiet: quiet.ts }
matrix: { pass: [timer, promise, quiet, off] }
with: { profile: ifl2007 }`);
    expect(printed(records)).toEqual([
      expect.stringMatching(/^compile-error: .*timer\.ts threw from a timer or a promise: Error: too late \(at .*:1:/),
      expect.stringMatching(/^compile-error: .*promise\.ts threw .*broken/),
      '0',
      '0',
    ]);
  });
});

const CAT = `import System.Environment
import System.IO.Error
main = do
  names <- getArgs
  mapM_ (\\name -> catchIOError (readFile name) (\\_ -> return "-") >>= putStr) ("n.txt" : map tail names)
  getContents >>= putStr
`;

describe('a program', () => {
  test('is told from its copy in another folder, and follows its own folder when that moves', async () => {
    const workspace = new Workspace({
      'small/Main.hs': CAT,
      'small/n.txt': '1',
      'big/Main.hs': CAT,
      'big/n.txt': '22',
    });
    const run = (folder: string) => workspace.run(`name: e\nprograms: { program: ./${folder}, name: p }`);
    await run('small');
    expect(printed((await run('big')).records)).toEqual(['22']);
    cpSync(workspace.path('small'), workspace.path('moved'), { recursive: true });
    const moved = await run('moved');
    expect([printed(moved.records), moved.ran]).toEqual([['1'], []]);
  });

  test('that timed out is tried again when the file that it read has changed', async () => {
    const source = 'main = readFile "n.txt" >>= \\text -> print (length [1 .. read text :: Int])';
    const workspace = new Workspace({ 'Main.hs': source, 'n.txt': '100000000000' });
    const experiment = 'programs: ./Main.hs\ntimeout: 1s';
    expect((await workspace.run(experiment)).records[0]!.status).toBe('timeout');
    workspace.write({ 'n.txt': '3' });
    expect(printed((await workspace.run(experiment)).records)).toEqual(['3']);
  });

  test('has its own folder as the start of __FILE__, wherever that is', async () => {
    const main = '{-# LANGUAGE CPP #-}\nimport Sub.Name\nmain = putStr (__FILE__ ++ " " ++ name)';
    const name = '{-# LANGUAGE CPP #-}\nmodule Sub.Name where\nname = __FILE__';
    const workspace = new Workspace({
      'a/Main.hs': main,
      'a/Sub/Name.hs': name,
      'b/Main.hs': main,
      'b/lib/Sub/Name.hs': name,
    });
    const { records } = await workspace.run('programs: [./a, { program: ./b, include: b/lib }]');
    expect(printed(records)).toEqual(['Main.hs Sub/Name.hs', 'Main.hs lib/Sub/Name.hs']);
  });

  const INPUTS = ['n.txt', 'arg.txt', 'data/inner.txt', 'in.txt', 'gen/n.txt', 'd.txt', 'b.txt', 'pass.txt'];
  const FILES = {
    'Main.hs': `${CAT}number = 0`.replace('getContents', 'print (number + 1000 :: Int) >> getContents'),
    'gen/Main.hs': CAT,
    'g.sh': 'cat "$1" 2>/dev/null; true',
    'b.sh': 'cat b.txt 2>/dev/null; true',
    'in.txt': '0',
    'p.ts': `${FS} import { int, mapDefinitions, transform } from 'thunkbench';
const file = new URL('pass.txt', import.meta.url);
const more = fs.existsSync(file) ? BigInt(readFileSync(file, 'utf8')) : 0n;
export default (program) =>
  mapDefinitions(program, (body) => transform(body, (e) => (e.literal?.value === 1000n ? int(1000n + more) : e)));`,
  };
  const EXPERIMENT = `programs:
  program: ./Main.hs
  args: [=arg.txt, =data/inner.txt]
  stdin: [{ file: in.txt }, { generator: gen/Main.hs }, { command: [sh, g.sh, d.txt] }, { command: [sh, -c, sh b.sh] }]
passes: { p: ./p.ts }
with: { pass: p }`;

  test('after any one input is made, changed or removed, a rerun equals a run that reuses nothing', async () => {
    const workspace = new Workspace(FILES);
    const pool = new WorkerPool();
    const run = async (options = {}) => {
      const { records, ran } = await workspace.run(EXPERIMENT, { pool, ...options });
      return { result: [printed(records), metricOf(records[0]!, 'cycles.total')], ran: ran.length };
    };
    const contents = fc.option(fc.integer({ min: 1, max: 999 }));
    const everyInput = fc.shuffledSubarray(INPUTS, { minLength: INPUTS.length });
    const edits = fc.tuple(
      everyInput,
      fc.array(fc.tuple(fc.constantFrom(...INPUTS), contents), { minLength: 4, maxLength: 4 }),
    );
    const [made, changed] = fc.sample(edits, { seed: 13, numRuns: 1 })[0]!;
    try {
      let before = await run();
      expect(before.result[0]).toEqual(['---1000\n0-']);
      for (const [index, [name, value]] of [...made.map((one) => [one, 7] as const), ...changed].entries()) {
        if (value === null && name !== 'in.txt') rmSync(workspace.path(name), { force: true });
        else workspace.write({ [name]: `${value ?? ''}` });
        const after = await run();
        expect(after.result, name).toEqual((await run({ out: workspace.path(`fresh-${index}`), fresh: true })).result);
        if (index < made.length) expect(after.result, name).not.toEqual(before.result);
        before = after;
      }
      expect((await run()).ran).toBe(0);
    } finally {
      await pool.stop();
    }
  });
});

describe('a command', () => {
  const FILES = { 'p.red': vector('fib1'), 'v1/n': '1', 'v2/n': '2' };
  const commands = 'programs: ./p.red\nname: e\nrepeat: 2\nwarmup: 0\ncommands:';
  const cat = (directory: string) => `{ run: [sh, -c, cat n], directory: ${directory} }`;

  test('is timed again in another directory, under its old name or a new one', async () => {
    const workspace = new Workspace(FILES);
    const both = `${commands} { a: ${cat('v1')}, b: ${cat('v2')} }`;
    await workspace.run(`${both}\nwith: { backend: a }`);
    expect(printed((await workspace.run(`${both}\nwith: { backend: b }`)).records)).toEqual(['2', '2']);
    expect(printed((await workspace.run(`${commands} { b: ${cat('v1')} }\nwith: { backend: b }`)).records)).toEqual([
      '1',
      '1',
    ]);
  });

  test('keeps its timings, says so, and takes them again with --fresh', async () => {
    const workspace = new Workspace({ ...FILES, 'e.yaml': `${commands} { a: ${cat('v1')} }\nwith: { backend: a }` });
    const run = async (...flags: string[]) => (await workspace.cli(['run', 'e.yaml', '--out', 'out', ...flags])).stdout;
    expect(await run()).not.toContain('Kept');
    const when = workspace.records()[0]!.measured!.slice(0, 16).replace('T', ' ');
    workspace.write({ 'v1/n': '3' });
    expect(await run()).toMatch(new RegExp(`Kept 2 outside timings from ${when}.* UTC.*--fresh`));
    expect(await run('--fresh')).not.toContain('Kept');
    expect(printed(workspace.records())).toEqual(['3', '3']);
  });

  test('is timed again when the simulator saw the same program read a file that has changed', async () => {
    const workspace = new Workspace({ 'Main.hs': CAT, 'n.txt': '1' });
    const experiment = 'programs: ./Main.hs\nrepeat: 1\ncommands: { c: [sh, -c, cat n.txt] }';
    await workspace.run(experiment);
    workspace.write({ 'n.txt': '2' });
    expect(printed((await workspace.run(experiment)).records)).toEqual(['2', '2']);
  });
});
