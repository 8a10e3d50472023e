import { existsSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { metricOf } from '../../results/metrics.ts';
import type { ResultRecord } from '../../results/record.ts';
import { loadExperiment } from '../load/load.ts';
import { sample, vector, Workspace } from '../testing/workspace.ts';
import { runExperiment } from './run.ts';

const outcomes = (records: readonly ResultRecord[]) =>
  records.map(({ status, message, checked }) => (status === 'ok' ? `ok by ${checked}` : `${status}: ${message}`));

const ANSWER = { 'Answer.hs': 'main :: Int\nmain = 42\n' };
const SMALL = 'with: { profile: ifl2007 }\n';
const IMAGES = { 'fib.red': vector('fib10'), 'queens.red': vector('queens5') };

test('a run writes exact counts, a manifest and a report', async () => {
  const workspace = new Workspace(IMAGES);
  const { report } = await workspace.run(
    'programs: { program: ./fib.red, expected: 89 }\nmatrix: { machine: [baseline, wide] }',
  );
  expect(workspace.records()).toMatchObject([
    {
      format: 1,
      program: 'fib',
      variant: { machine: 'baseline' },
      status: 'ok',
      metrics: { cycles: { reduce: 22193 } },
    },
    { format: 1, program: 'fib', variant: { machine: 'wide' }, status: 'ok', metrics: { cycles: { reduce: 6267 } } },
  ]);
  expect(JSON.parse(workspace.read('out/manifest.json'))).toMatchObject({
    cells: 2,
    programs: ['fib'],
    finished: expect.any(String),
  });
  expect(report).toBe(workspace.path('out/report/index.html'));
  expect(readdirSync(workspace.path('out')).sort()).toEqual(['manifest.json', 'report', 'results.jsonl']);
});

test('input can be text, files, and the output of Haskell programs and commands', async () => {
  const workspace = new Workspace({ 'Sum.hs': sample('Sum.hs'), 'Count.hs': sample('Count.hs'), 'ten.txt': '10\n' });
  const { records } = await workspace.run(`
programs:
  program: ./Sum.hs
  args: 1000
  stdin: ["7\\n", { file: ten.txt, repeat: $n }, { generator: Count.hs, args: $n }, { command: [echo, 200] }]
sweep: { n: [3, 4] }
breakdown: true`);
  expect(records.map(({ output }) => output?.excerpt)).toEqual(['1243\n', '1257\n']);
  const { byFunction, census } = records[0]!.metrics as {
    byFunction: { name: string; cycles: number }[];
    census: unknown[];
  };
  expect(byFunction.map(({ name }) => name)).toContain('Main.main');
  expect(byFunction.reduce((sum, { cycles }) => sum + cycles, 0)).toBe(metricOf(records[0]!, 'cycles.reduce'));
  expect(census.length).toBeGreaterThan(0);
});

test('what a program says as it gives up is kept, for claims about its messages', async () => {
  const workspace = new Workspace({ 'Refuse.hs': 'import System.Exit\nmain = die "not today"\n' });
  const { records } = await workspace.run(`
programs: { program: ./Refuse.hs, expected: { exit: 1 } }
claims: { claim: It says why, test: { of: {}, prints: not today } }`);
  expect(records).toMatchObject([{ status: 'ok', output: { exit: 1, stderr: 'not today' } }]);
  expect(workspace.read('out/report/index.html')).toContain('holds in 1 of 1 cell');
});

test('a chart of the live heap over time needs a breakdown', async () => {
  const experiment = 'programs: ./Answer.hs\ncharts: { title: T, along: cycles, series: { label: L, of: {} } }';
  expect(await new Workspace(ANSWER).mistakes(experiment)).toEqual([expect.stringMatching(/^2:28 .*breakdown: true/)]);
});

describe('a cell that fails becomes a record, and the run goes on', () => {
  test('programs', async () => {
    const workspace = new Workspace({
      ...ANSWER,
      'Loop.hs': 'main :: Int\nmain = spin 0\nspin :: Int -> Int\nspin n = if n == 1 then n else spin 0',
      'Deep.hs': 'main :: Int\nmain = deep 0\ndeep :: Int -> Int\ndeep n = 1 + deep n',
      'Typo.hs': 'main = nothing',
      'Talks.hs': 'main = putStrLn "hello"',
      'cut.red': vector('fib10').subarray(0, 40),
    });
    const { records } = await workspace.run(
      `programs: [./Loop.hs, ./Deep.hs, ./Typo.hs, ./Talks.hs, ./cut.red, { program: ./Answer.hs, name: wrong, expected: 41 }, ./Answer.hs]\n${SMALL}timeout: 1s`,
    );
    expect(outcomes(records)).toEqual([
      'timeout: still running after 1 s',
      expect.stringMatching(/^runtime-error: .*stack/),
      expect.stringMatching(/^compile-error: .*Typo.hs:1:8: error/),
      expect.stringMatching(/^does-not-fit: .*large/s),
      expect.stringMatching(/^compile-error: .*truncated/),
      'wrong-output: line 1 of the output: expected "41", but found "42"',
      'ok by nothing',
    ]);
    expect(records.filter(({ metrics }) => metrics).map(({ program }) => program)).toEqual(['Answer']);
  });

  test('passes', async () => {
    const workspace = new Workspace({
      ...ANSWER,
      'throws.ts': "\nexport default () => { throw new Error('no'); };",
      'empty.ts': 'export const other = 1;',
      'nothing.ts': 'export default () => {};',
      'unbound.ts':
        "export default (p) => ({ ...p, definitions: p.definitions.map((d) => ({ ...d, value: { kind: 'var', name: 'x' } })) });",
      'exits.ts': 'export default () => process.exit(3);',
      'killed.ts': "export default () => process.kill(process.pid, 'SIGKILL');",
      'swap.ts': sample('swap.ts'),
    });
    const names = ['throws', 'empty', 'nothing', 'unbound', 'exits', 'killed', 'swap'];
    const passes = Object.fromEntries(names.map((name) => [name, `./${name}.ts`]));
    const { records } = await workspace.run(`programs: ./Answer.hs\n${SMALL}passes: ${JSON.stringify(passes)}`);
    expect(outcomes(records)).toEqual([
      'ok by variants',
      expect.stringMatching(/^compile-error: the pass in .* threw Error: no \(at .*throws.ts:2:\d+\)$/),
      expect.stringMatching(/^compile-error: .*default export must be a Pass/),
      expect.stringMatching(/^compile-error: .*not a Program/),
      expect.stringMatching(/^compile-error: .*ill-formed Core/),
      'runtime-error: process.exit(3) was called',
      'runtime-error: the worker was ended by SIGKILL, perhaps for lack of memory',
      'ok by variants',
    ]);
  });
});

describe('with no expected output', () => {
  const PASSES = { 'swap.ts': sample('swap.ts'), 'forge.ts': sample('forge.ts') };

  test('a pass that changes the answer is wrong, even when it finishes first', async () => {
    const workspace = new Workspace({ ...ANSWER, ...PASSES });
    await workspace.run(`programs: ./Answer.hs\n${SMALL}passes: { forge: ./forge.ts }\nmatrix: { pass: [forge, off] }`);
    expect(outcomes(workspace.records())).toEqual([
      'wrong-output: the variants disagree: this one printed "43\\n", but Answer pass=off printed "42\\n"',
      'ok by variants',
    ]);
    expect(workspace.records()[0]).not.toHaveProperty('metrics');
  });

  test('two modules that disagree are both wrong', async () => {
    const module = (n: number) => `module Value where\nvalue :: Int\nvalue = ${n}`;
    const workspace = new Workspace({ 'Main.hs': 'import Value\nmain = value', 'A.hs': module(1), 'B.hs': module(2) });
    const { records } = await workspace.run(
      `programs: ./Main.hs\n${SMALL}modules: { v: { a: { Value: ./A.hs }, b: { Value: ./B.hs } } }`,
    );
    expect(records.map(({ status, output }) => [status, output?.excerpt])).toEqual([
      ['wrong-output', '1\n'],
      ['wrong-output', '2\n'],
    ]);
  });

  test('the evaluator does not overrule an outside implementation', async () => {
    const { records } = await new Workspace(ANSWER).run(
      `programs: ./Answer.hs\n${SMALL}commands: { other: [echo, 41] }\nmatrix: { backend: [sim, reference, other] }\nrepeat: 1`,
    );
    expect(records.map(({ status }) => status)).toEqual(['wrong-output', 'wrong-output', 'wrong-output']);
  });

  test('any member of the set of exceptions may be caught, and no other', async () => {
    const workspace = new Workspace({ 'Caught.hs': sample('Caught.hs'), ...PASSES });
    const experiment = 'programs: ./Caught.hs\npasses: { swap: ./swap.ts, forge: ./forge.ts }';
    const { records } = await workspace.run(experiment);
    expect(records.map(({ output }) => output?.excerpt).sort()).toEqual(['forged\n', 'left\n', 'right\n']);
    expect(outcomes(records)).toEqual(['ok by reference', 'ok by reference', expect.stringMatching(/^wrong-output/)]);

    const again = await workspace.run(experiment.replace('./Caught.hs', '{ program: ./Caught.hs, expected: left }'));
    expect(again.ran.map(({ variant }) => variant.pass)).toEqual(['forge']);
    expect(again.records.map(({ status }) => status)).toEqual(['ok', 'ok', 'wrong-output']);
  });

  test('any member may be left uncaught, and no other', async () => {
    const workspace = new Workspace({ 'Uncaught.hs': sample('Uncaught.hs'), ...PASSES });
    const { records } = await workspace.run(`
programs: { program: ./Uncaught.hs, expected: { exit: 1 } }
passes: { swap: ./swap.ts, forge: ./forge.ts }
matrix: { backend: [sim, reference] }
${SMALL}`);
    expect(records.map(({ status }) => status)).toEqual(['ok', 'ok', 'wrong-output', 'ok', 'ok', 'wrong-output']);
    expect(records[0]!.output!.exception).not.toBe(records[1]!.output!.exception);
    expect(records[2]!.message).toMatch(/raised ".*forged", but the program can raise only/);
  });
});

describe('commands', () => {
  const logging = (name: string) => `${name}: [sh, -c, 'echo ${name} >> log; cat; echo "$1"', sh, $args]`;

  test('are warmed up, repeated and interleaved, and no shell reads their arguments', async () => {
    const workspace = new Workspace(ANSWER);
    const { records } = await workspace.run(
      `programs: { program: ./Answer.hs, args: '; touch x', stdin: 'in', expected: 'in; touch x' }
commands:\n  ${logging('a')}\n  ${logging('b')}
matrix: { backend: [a, b], machine: [baseline, wide] }
repeat: 3`,
      { jobs: 2 },
    );
    expect(workspace.read('log').replaceAll('\n', '')).toBe('aabbbaab');
    expect(records.map(({ variant, repeat, status }) => [variant, repeat, status])).toEqual(
      [...'abbaab'].map((backend, index) => [{ backend }, 1 + Math.floor(index / 2), 'ok']),
    );
    expect(records.every((record) => metricOf(record, 'seconds.run')! > 0)).toBe(true);
    expect(existsSync(workspace.path('x'))).toBe(false);
  });

  test('that are missing, fail or hang become records', async () => {
    const workspace = new Workspace(ANSWER);
    const { records } = await workspace.run(`
programs: ./Answer.hs
commands:
  absent: [thunkbench-no-such-tool]
  fails: [sh, -c, 'echo sorry >&2; exit 4']
  unbuilt: { build: [sh, -c, 'echo broken; exit 1'], run: $build/main }
  built: { build: [sh, -c, 'echo 42 > "$0"', $build/out], run: [cat, $build/out] }
  hangs: [sh, -c, 'echo >> starts; sleep 600']
exclude: { backend: sim }
repeat: 2
timeout: 1s`);
    expect(outcomes(records.filter(({ repeat }) => repeat === 1))).toEqual([
      expect.stringMatching(/^unavailable: thunkbench-no-such-tool was not found/),
      'runtime-error: exit status 4: sorry',
      'compile-error: the build failed with status 1\nbroken',
      expect.stringMatching(/^ok/),
      'timeout: still running after 1 s',
    ]);
    expect(records).toHaveLength(10);
    expect(workspace.read('starts')).toBe('\n');
  });
});

describe('running again', () => {
  const BOTH = 'programs: [./fib.red, ./queens.red]\n';
  const programs = (records: readonly ResultRecord[]) => records.map(({ program }) => program);

  test('measures only what has changed, and keeps what is no longer asked for', async () => {
    const workspace = new Workspace(IMAGES);
    const first = await workspace.run(BOTH);
    const reportTime = statSync(first.report!).mtimeMs;
    expect((await workspace.run(BOTH)).ran).toEqual([]);
    expect(statSync(first.report!).mtimeMs).toBe(reportTime);

    expect((await workspace.run(`${BOTH}name: renamed\ntitle: A new title\ntimeout: 9s`, { jobs: 2 })).ran).toEqual([]);
    expect(workspace.read('out/report/index.html')).toContain('A new title');

    workspace.write({ 'fib.red': vector('fib1') });
    expect(programs((await workspace.run(BOTH)).ran)).toEqual(['fib']);
    expect(workspace.records().map(({ output }) => output?.excerpt)).toEqual(['1\n', '10\n']);

    workspace.write(IMAGES);
    expect((await workspace.run(BOTH)).ran).toEqual([]);
    expect(workspace.records()).toEqual(first.records);
  });

  test('checks a kept output against a new expectation', async () => {
    const workspace = new Workspace(IMAGES);
    await workspace.run('programs: ./fib.red');
    expect(await workspace.run('programs: { program: ./fib.red, expected: 89 }')).toMatchObject({
      ran: [],
      records: [{ checked: 'expected' }],
    });
    expect(await workspace.run('programs: { program: ./fib.red, expected: 88 }')).toMatchObject({
      records: [{ status: 'wrong-output' }],
    });
  });

  test('never overwrites another experiment, or files that are not ours', async () => {
    const workspace = new Workspace({ ...IMAGES, 'other.yaml': BOTH, 'mine/results.jsonl': 'precious' });
    await workspace.run('programs: ./fib.red');
    const before = [workspace.read('out/manifest.json'), workspace.read('out/results.jsonl')];
    const other = await loadExperiment(workspace.path('other.yaml'));
    await expect(runExperiment(other, { out: workspace.path('out') })).rejects.toThrow(/different experiment/);
    await expect(workspace.run('programs: ./queens.red')).rejects.toThrow(/different experiment/);
    await expect(workspace.run(BOTH, { out: workspace.path('mine') })).rejects.toThrow(/no manifest.json/);
    expect([workspace.read('out/manifest.json'), workspace.read('out/results.jsonl')]).toEqual(before);
    expect(workspace.read('mine/results.jsonl')).toBe('precious');
  });

  test('from the manifest needs no experiment file, survives a move, and warns of a changed source', async () => {
    const workspace = new Workspace({
      'old/fib.red': vector('fib10'),
      'old/e.yaml': 'programs: ./*.red\nmatrix: { heap: [8k, 16k, 32k] }\nexclude: { heap: 16k }',
    });
    const first = await runExperiment(await loadExperiment(workspace.path('old/e.yaml')), {
      out: workspace.path('old/out'),
      jobs: 1,
    });
    rmSync(workspace.path('old/e.yaml'));
    renameSync(workspace.path('old'), workspace.path('new'));
    const warnings: string[] = [];
    const again = async () =>
      runExperiment(await loadExperiment(workspace.path('new/out/manifest.json')), {
        out: workspace.path('again'),
        jobs: 1,
        observer: { onWarning: (message) => warnings.push(message) },
      });
    const measured = ({ cell, variant, output }: ResultRecord) => ({ cell, variant, output });
    expect((await again()).records.map(measured)).toEqual(first.records.map(measured));
    expect(warnings).toEqual([]);
    workspace.write({ 'new/fib.red': vector('fib1') });
    await again();
    expect(warnings).toEqual(['./fib.red has changed since the manifest was written']);
  });

  test('a file that changes during the run gives no result under its old identity', async () => {
    const workspace = new Workspace(IMAGES);
    const observer = { onStart: () => workspace.write({ 'fib.red': vector('fib1').subarray(0, 33) }) };
    expect(outcomes((await workspace.run('programs: ./fib.red', { observer })).records)).toEqual([
      expect.stringMatching(/^unavailable: .*fib.red was changed during the run/),
    ]);
  });
});
