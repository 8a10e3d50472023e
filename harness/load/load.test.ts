import { describe, expect, test } from 'vitest';
import { limits } from '../basics/limits.ts';
import { sample, vector, Workspace } from '../testing/workspace.ts';
import { builtInFile, builtInNames } from './built-in.ts';
import { parseDuration } from './duration.ts';
import { loadExperiment } from './load.ts';

const ONE = 'main :: Int\nmain = 1\n';
const labels = (cells: readonly { label: object }[]) => cells.map(({ label }) => label);
const values = (cells: Awaited<ReturnType<Workspace['cells']>>, ...names: string[]) =>
  cells.map(({ label }) => names.map((name) => ({ ...label, ...label.variant, ...label.parameters })[name]).join(' '));

describe('keys', () => {
  test('only programs is required', async () => {
    const experiment = await new Workspace().load('programs: reduceron/mss');
    expect(experiment).toMatchObject({ name: 'e', size: 'quick', timeout: 300 });
    expect(experiment.trials.map(({ job }) => job.variant)).toEqual([
      { machine: 'wide', profile: 'large', supercompile: 'off', lift: 'optimal', backend: 'sim' },
    ]);
  });

  test('matrix, with and exclude', async () => {
    const cells = await new Workspace().cells(`
programs: [reduceron/mss, reduceron/sem]
matrix: { machine: [baseline, wide], heap: [16k, 32k] }
with: { profile: ifl2007 }
exclude: [{ machine: baseline, heap: 16384 }, { program: sem, heap: [32k] }]`);
    expect(values(cells, 'program', 'machine', 'heap', 'profile')).toEqual([
      'reduceron/mss baseline 32768 ifl2007',
      'reduceron/mss wide 16384 ifl2007',
      'reduceron/sem wide 16384 ifl2007',
      'reduceron/mss wide 32768 ifl2007',
    ]);
  });

  test.each([
    ['[3, 5]', '3,5'],
    ['4', '4'],
    ['{ from: 2, to: 4 }', '2,3,4'],
    ['{ from: 2, to: 9, step: 3 }', '2,5,8'],
    ['{ from: 0.1, to: 0.3, step: 0.1 }', '0.1,0.2,0.3'],
    ['{ from: 1, to: 8, times: 2 }', '1,2,4,8'],
    ['{ from: 10, to: 1e3, perDecade: 2 }', '10,32,100,316,1000'],
  ])('the sweep %s', async (range, points) => {
    const cells = await new Workspace().cells(`programs: reduceron/queens\nsweep: { n: ${range} }`);
    expect(values(cells, 'n').join()).toBe(points);
    expect(cells.map(({ job }) => job.defines.N).join()).toBe(points);
  });

  test('a program that does not use the swept parameter runs once', async () => {
    const workspace = new Workspace({ 'One.hs': ONE });
    const cells = await workspace.cells('programs: [./One.hs, reduceron/queens]\nsweep: { n: [3, 4] }');
    expect(values(cells, 'program', 'n')).toEqual(['One ', 'reduceron/queens 3', 'reduceron/queens 4']);
  });

  test('a size can have its own matrix and sweep', async () => {
    const file = `
programs: reduceron/queens
with: { machine: baseline }
sizes: { paper: { matrix: { machine: [baseline, wide] }, sweep: { n: 9 } } }
relativeTo: { machine: wide }`;
    const workspace = new Workspace();
    expect(values(await workspace.cells(file), 'size', 'machine', 'n')).toEqual(['quick baseline ']);
    expect(values(await workspace.cells(file, 'paper'), 'size', 'machine', 'n')).toEqual([
      'paper baseline 9',
      'paper wide 9',
    ]);
  });

  test('passes, modules and commands are compared without being put in the matrix', async () => {
    const workspace = new Workspace({ 'One.hs': ONE, 'A.hs': '', 'B.hs': '', 'swap.ts': sample('swap.ts') });
    const cells = await workspace.cells(`
programs: ./One.hs
passes: { swapped: ./swap.ts }
modules: { queue: { a: { Queue: ./A.hs }, b: { Queue: ./B.hs } } }
commands: { echo: [echo, 1] }
repeat: 1`);
    expect(values(cells, 'backend', 'pass', 'queue')).toEqual([
      'sim off a',
      'sim off b',
      'sim swapped a',
      'sim swapped b',
      'echo  ',
    ]);
    expect(cells[3]!.job).toMatchObject({
      passes: [{ file: workspace.path('swap.ts') }],
      substitute: { Queue: workspace.path('B.hs') },
    });
  });

  test('an image is always ifl2007, and is not passed off as optimised', async () => {
    const workspace = new Workspace({ 'fib.red': vector('fib1'), 'swap.ts': sample('swap.ts') });
    const cells = await workspace.cells(
      'programs: ./fib.red\nmatrix: { profile: [large, ifl2007] }\npasses: { swap: ./swap.ts }',
    );
    expect(values(cells, 'profile', 'pass')).toEqual(['ifl2007 off', 'ifl2007 swap']);
    expect(cells.map(({ unavailable }) => unavailable)).toEqual([
      undefined,
      expect.stringContaining('compiled already'),
    ]);
  });

  test('patterns match programs and not their modules, and names stay distinct', async () => {
    const workspace = new Workspace({
      'a (old)/Sort.hs': ONE,
      'a (old)/Util.hs': 'module Util where',
      'b/Sort.hs': ONE,
      'c/Main.hs': ONE,
    });
    const cells = await workspace.cells("programs: ['./a (old)/*.hs', '.\\b\\Sort.hs', ./c, ./c/Main.hs]");
    expect(values(cells, 'program')).toEqual(['Sort', 'b/Sort', 'c']);
  });

  test.each(builtInNames())('%s is right at both sizes', async (name) => {
    for (const size of ['quick', 'paper']) expect((await loadExperiment(builtInFile(name), { size })).size).toBe(size);
  });

  test('times', () => {
    const typed = ['90', '90s', '1.5 min', '1m30s', '250ms', '2H', 'soon', '5 parsecs', '-1s', ''];
    expect(typed.map(parseDuration)).toEqual([90, 90, 90, 90, 0.25, 7200, undefined, undefined, undefined, undefined]);
  });
});

describe('files as people save them', () => {
  const plain =
    'name: café\nprograms: [reduceron/mss]\nmatrix:\n  machine: [wide]\n  supercompile: [off]\n  heap: [32768]\n';
  test.each([
    ['a byte-order mark', `\uFEFF${plain}`],
    ['CRLF', plain.replaceAll('\n', '\r\n')],
    ['UTF-16', Buffer.from(`\uFEFF${plain}`, 'utf16le')],
    ['Latin-1', Buffer.from(plain, 'latin1')],
    ['single values', plain.replace(/[[\]]/g, '')],
    ['capitals', plain.replace('wide', 'Wide').replace('off', 'OFF').replace('32768', '32K')],
    ['false', plain.replace('off', 'false')],
    ['YAML 1.1', `%YAML 1.1\n---\n${plain.replace('off', 'no').replace('32768', '32k')}`],
    ['empty headings', `${plain}exclude:\nwith:\n---\n`],
    ['anchors', plain.replace('  machine: [wide]', '  <<: &fixed { machine: wide }\n  profile: large')],
    [
      'JSON',
      JSON.stringify(
        { name: 'café', programs: ['reduceron/mss'], matrix: { heap: '32k', supercompile: false } },
        null,
        '\t',
      ),
    ],
  ])('%s', async (_, saved) => {
    const workspace = new Workspace();
    expect((await workspace.load(saved)).name).toBe('café');
    const [cells, wanted] = [await workspace.cells(saved), await workspace.cells(plain)];
    expect(labels(cells)).toEqual(labels(wanted));
    expect(cells.map(({ id }) => id)).toEqual(wanted.map(({ id }) => id));
  });

  test('arguments keep the spelling that YAML would lose', async () => {
    const [cell] = await new Workspace({ 'One.hs': ONE }).cells(
      'programs: { program: ./One.hs, args: [007, 1.10, true, null, 12345678901234567890, $$x, $n], parameters: { n: 1e3 } }',
    );
    expect(cell!.job.args).toEqual(['007', '1.10', 'true', 'null', '12345678901234567890', '$x', '1000']);
  });
});

describe('mistakes', () => {
  test('all are reported in one go, each with its place and a correction', async () => {
    const mistakes = await new Workspace({ 'Sieve.hs': ONE })
      .mistakes(`progams: [reduceron/quens, ./Seive.hs, reduceron/mss]
size: quik
profile: large
matrix:
  machin: [baseline, wid]
  heap: [32k, lots]
relativeTo: { machine: baselin }
metrics: [cycles, heap.alocated]
timeout: soon
repeat: 0
claims:
  - claim: It is fast
    tset: { of: { metric: cycles.totl }, atLeast: 1 }
`);
    expect(mistakes).toEqual([
      '1:1 unknown key "progams"; did you mean "programs"?',
      '1:11 the corpus has no program "reduceron/quens"; did you mean "reduceron/queens"?',
      '1:28 there is no program "./Seive.hs"; did you mean "./Sieve.hs"?',
      '2:7 reduceron/mss does not have the size "quik"; did you mean "quick"?',
      '3:1 unknown key "profile"; a factor goes under "matrix" or "with"',
      '5:3 there is no factor "machin"; did you mean "machine"?',
      '5:22 machine cannot be "wid"; did you mean "wide"?',
      '6:15 heap cannot be "lots"; expected words, such as 32768, 32k or 4M',
      '7:24 machine cannot be "baselin"; did you mean "baseline"?',
      '8:11 there is no metric "cycles"; did you mean "cycles.total"?',
      '8:19 there is no metric "heap.alocated"; did you mean "heap.allocated"?',
      '9:10 timeout cannot be "soon"; expected a time such as 90s, 5m or 2h',
      '10:9 repeat must be at least 1',
      '13:5 unknown key "tset"; did you mean "test"?',
      expect.stringMatching(/^13:27 .*did you mean "cycles.total"/),
    ]);
  });

  const MSS = 'programs: reduceron/mss\n';
  test.each([
    ['', /^1:1 "programs" must name/],
    ['- a list', /^1:1 expected "key: value" lines/],
    [`${MSS}matrix: { machine: [basline, wide] }\nrelativeTo: { machine: baseline }`, /^2:21 .*"baseline"\?/],
    [`${MSS}variants: { machine: [baseline, wide] }\nrelativeTo: { machine: baseline }`, /^2:1 unknown key/],
    [`${MSS}matrix: { width: [1, 2] }\nrelativeTo: { width: 1 }\nexclude: { width: 2 }`, /^2:11 there is no factor/],
    [`${MSS}matrix: [machine]\nrelativeTo: { machine: baseline }`, /^2:9 matrix: expected "key: value" pairs/],
    [`${MSS}matrix: { machine: [baseline, wide }\nrelativeTo: { machine: baseline }`, /^2:36 expected a closing \]/],
    [`${MSS}matrix:\n\tmachine: baseline\nrelativeTo: { machine: baseline }`, /^3:1 .*not tabs/],
    [`${MSS}matrix:\n  machine: baseline, wide`, /^3:12 .*did you mean \[baseline, wide\]/],
    [`${MSS}size:\u00a0paper`, /^2:1 a no-break space/],
    [`${MSS}size:paper`, /^2:1 .*the space after it/],
    [`${MSS}passes: { inline: [[b]] }\nmatrix: { pass: [off, inline] }`, /^2:20 file: expected text/],
    [`${MSS}commands: [runghc]\nmatrix: { backend: [sim, runghc] }`, /^2:11 commands: expected/],
    [`${MSS}commands: { ghc0: runghc $source }`, /^2:19 .*did you mean \[runghc, \$source\]/],
    [`${MSS}commands: { ghc0: [runghc, $sorce] }`, /^2:28 .*did you mean "\$source"/],
    [`${MSS}sweep: { m: [1, 2] }`, /^2:10 no program uses a parameter "m"/],
    [`${MSS}sweep: { n: { from: 1 } }\nexclude: { n: 1 }`, /^2:13 give a list/],
    [`${MSS}relativeTo: { machine: baseline }`, /^2:24 machine is never "baseline"/],
    [`${MSS}matrix: { machine: wide }\nwith: { machine: wide }`, /^3:9 machine is in "matrix" too/],
    [`${MSS}exclude: { machine: wide }`, /^2:10 .*leave out every cell/],
    [`${MSS}${MSS}`, /^2:1 "programs" is given twice/],
    ['programs: reduceron/*\nsize: papr', /^2:7 no program has the size "papr"; did you mean "paper"/],
    ['programs: reduceron/ms\nexclude: { program: mss }\nsweep: { n: 1 }', /^1:11 the corpus has no program/],
    ['programs: queens', /could be imaginary\/queens or reduceron\/queens/],
    ['programs: */queens', /in quotes/],
    ['programs: { program: reduceron/mss, parameters: { m: 1 } }', /^1:51 reduceron\/mss does not use a parameter "m"/],
  ])('none follows from another in %j', async (file, only) => {
    expect(await new Workspace().mistakes(file)).toEqual([expect.stringMatching(only)]);
  });

  test('a syntax error under one key does not hide the mistakes under others', async () => {
    const mistakes = await new Workspace().mistakes('programs: [reduceron/mss\nwith: { machine: wid }\nname: "open\n');
    expect(mistakes.map((one) => one.split(' ')[0])).toEqual(['1:25', '2:18', '3:12']);
  });

  test("those in a program's description and in a pass come with the experiment's", async () => {
    const workspace = new Workspace({
      'p/Main.hs': ONE,
      'p/program.yaml': 'arg: [$m]\nparameters: { n: 1 }\nexpected: { file: out.txt }',
      'pass.ts': 'export default (',
    });
    expect(await workspace.mistakes('programs: ./p\npasses: { p: ./pass.ts }\ntimeout: 0')).toEqual([
      'program.yaml:1:1 unknown key "arg"; did you mean "args"?',
      expect.stringMatching(/^program.yaml:1:7 there is no parameter \$m/),
      'program.yaml:3:19 there is no file "out.txt"',
      expect.stringMatching(/^3:10 timeout cannot be "0"/),
      'pass.ts:1:17 Unexpected end of file',
    ]);
  });
});

describe('limits', () => {
  const doubling = Array.from({ length: 40 }, (_, i) => `k${i + 1}: &k${i + 1} [*k${i}, *k${i}]`).join('\n');
  const list = `[${Array.from({ length: 100 }, (_, i) => i + 1)}]`;
  test.each([
    ['size', `# ${'x'.repeat(limits.yamlBytes)}`, /limit of 1 MB/],
    ['nesting', `programs: ${'['.repeat(500_000)}`, /nested deeper than the limit of 64/],
    ['an alias in itself', 'programs: &a [*a]', /nested deeper/],
    ['aliases', `k0: &k0 x\n${doubling}`, /limit of 200,000 values/],
    [
      'the matrix',
      `programs: reduceron/mss\nmatrix: { heap: ${list}, stack: ${list}, code: ${list} }`,
      /1,000,000 cells, more than/,
    ],
    ['a sweep', 'programs: reduceron/mss\nsweep: { n: { from: 1, to: 1e15 } }', /limit of 200,000 points/],
    ['input', 'programs: { program: reduceron/mss, stdin: { text: ab, repeat: 1e12 } }', /limit of 4 GB/],
  ])('%s', async (_, file, refusal) => {
    expect(await new Workspace().mistakes(file)).toEqual([expect.stringMatching(refusal)]);
  });

  test('a file of nothing but mistakes is not read to its end', async () => {
    const file = `programs: reduceron/mss\nmetrics: [${'x, '.repeat(5000)}]`;
    expect(await new Workspace().mistakes(file)).toHaveLength(limits.mistakes);
  });
});

test('a breakdown can be asked of some cells only', async () => {
  const experiment = (rule) => `programs: [reduceron/sem]\nmatrix: { machine: [baseline, wide] }\nbreakdown: ${rule}`;
  const workspace = new Workspace();
  const cells = await workspace.cells(experiment('{ machine: Wide }'));
  expect(cells.map(({ job }) => [job.variant.machine, job.breakdown])).toEqual([
    ['baseline', false],
    ['wide', true],
  ]);
  expect(await workspace.mistakes(experiment('{ machine: wid }'))).toEqual([
    expect.stringMatching(/^3:\d+ .*did you mean "wide"/),
  ]);
  expect(await workspace.mistakes(experiment('wide'))).toEqual([
    expect.stringMatching(/^3:12 .*expected true, false, or cells/),
  ]);
  expect((await workspace.cells(experiment('yes')))[0].job.breakdown).toBe(true);
});
