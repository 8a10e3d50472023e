import { existsSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { BIN, sample, until, vector, Workspace } from '../testing/workspace.ts';

const FIB = { 'fib.red': vector('fib10') };
const ANSWER = { 'Answer.hs': 'main :: Int\nmain = twice 21\ntwice :: Int -> Int\ntwice n = n + n\n' };

describe('exec', () => {
  test('prints the result alone, and writes the metrics', async () => {
    const workspace = new Workspace(FIB);
    expect(await workspace.cli(['exec', 'fib.red', '--machine', 'Baseline', '--stats', 's.json'])).toEqual({
      status: 0,
      stdout: '89\n',
      stderr: '',
    });
    expect(JSON.parse(workspace.read('s.json'))).toMatchObject({
      cycles: { reduce: 22193, gc: 0, total: 22193 },
      transitions: { swap: 882, primitive: 441, unwind: 879, unfold: 356 },
      heap: { allocated: 3720, collections: 0 },
      codeWords: 30,
      seconds: { compile: expect.any(Number), run: expect.any(Number) },
    });
  });

  test('traces on standard error', async () => {
    const { stdout, stderr } = await new Workspace({ 'one.red': vector('fib1') }).cli(['exec', 'one.red', '--trace']);
    expect([stdout, stderr.trimEnd().split('\n').length]).toEqual(['1\n', 8]);
  });

  test('answers each line of input before the next is there, and exits as the program does', async () => {
    const workspace = new Workspace({
      'Talk.hs': `import System.Environment\nimport System.Exit\nimport System.IO
main = do { hSetBuffering stdout LineBuffering; getArgs >>= print; interact (unlines . map reverse . lines); exitWith (ExitFailure 7) }`,
    });
    const { child, seen, ended } = workspace.start(process.execPath, [BIN, 'exec', 'Talk.hs', '--', '--help', '-2']);
    child.stdin.write('abc\n');
    await until(() => seen.stdout.endsWith('cba\n') || child.exitCode !== null);
    child.stdin.end('de\n');
    expect(await ended).toEqual({ status: 7, stdout: '["--help","-2"]\ncba\ned\n', stderr: '' });
  });

  test('takes paths from where npm start was typed', async () => {
    const workspace = new Workspace({ 'here/fib.red': vector('fib10') });
    const env = { INIT_CWD: workspace.path('here'), npm_lifecycle_event: 'start', npm_package_name: 'thunkbench' };
    expect((await workspace.cli(['exec', 'fib.red'], { env })).stdout).toBe('89\n');
  });

  test('works with no cache to write to', async () => {
    const workspace = new Workspace(FIB);
    expect(
      await workspace.cli(['exec', 'fib.red'], { env: { THUNKBENCH_CACHE: workspace.path('fib.red/cache') } }),
    ).toEqual({ status: 0, stdout: '89\n', stderr: '' });
  });
});

test('compile writes an image that runs, and can dump a pass', async () => {
  const workspace = new Workspace({ ...ANSWER, 'swap.ts': sample('swap.ts') });
  const compiled = await workspace.cli([
    'compile',
    'Answer.hs',
    '--emit',
    'red',
    '-o',
    'a.red',
    '--pass',
    'swap.ts',
    '--dump',
    'swap',
  ]);
  expect(compiled).toMatchObject({
    status: 0,
    stdout: '',
    stderr: expect.stringMatching(/^-- after swap\n.*Main.twice/s),
  });
  expect((await workspace.cli(['exec', 'a.red'])).stdout).toBe('42\n');
});

test('check goes through all its files', async () => {
  const workspace = new Workspace({ ...FIB, ...ANSWER, 'Bad.hs': 'main = nothing', 'e.yaml': 'programs: ./fib.rd' });
  expect(await workspace.cli(['check', 'Bad.hs', 'e.yaml', 'Answer.hs', 'fib.red'])).toEqual({
    status: 2,
    stdout: 'Answer.hs: ok\nfib.red: ok\n',
    stderr: expect.stringMatching(
      /^Bad.hs:1:8: error: .*\n 1 \| main = nothing\n.*\ne.yaml:1:11: error: .*"\.\/fib.red"/s,
    ),
  });
});

test('a dry run lists the cells and writes nothing', async () => {
  const workspace = new Workspace({ ...FIB, 'e.yaml': 'programs: ./fib.red\nmatrix: { machine: [wide, baseline] }' });
  const { stdout } = await workspace.cli(['run', 'e.yaml', '--dry-run']);
  expect(stdout).toMatch(/run +fib machine=wide\n +run +fib machine=baseline\n2 cells: 2 to run/);
  expect(existsSync(workspace.path('out'))).toBe(false);
});

test.each([
  [['exce', 'fib.red'], 2, /Did you mean exec/],
  [['exec', 'fbi.red'], 2, /did you mean "\.\/fib.red"/],
  [['exec', 'fib.red', '--machine', 'wid'], 2, /did you mean "wide"/],
  [['exec', 'fib.red', '--stats', 'fib.red'], 2, /it is the program itself/],
  [['exec', 'cut.red'], 2, /^error: cut.red: .*truncated/],
  [['exec', 'fib.red', '--stack', '8'], 1, /^error: fib.red: .*stack/],
  [['exec', 'reduceron/prm'], 2, /did you mean "reduceron\/perm"/],
  [['exec', 'linear-first', '--size', 'huge'], 2, /does not have the size "huge"/],
  [['reproduce', 'reducron'], 2, /did you mean "reduceron"/],
  [['report', '.'], 2, /not a result folder/],
])('%j is refused without a stack trace', async (args, status, message) => {
  const ended = await new Workspace({ ...FIB, 'cut.red': vector('fib10').subarray(0, 40) }).cli(args);
  expect(ended).toEqual({ status, stdout: '', stderr: expect.stringMatching(message) });
  expect(ended.stderr).not.toMatch(/^\s+at /m);
});

test('add says when the output is not from GHC, and leaves nothing behind when it fails', async () => {
  const workspace = new Workspace({ ...ANSWER, 'Fails.hs': 'main = error "no" :: IO ()' });
  const env = { PATH: '' };
  expect((await workspace.cli(['add', 'Fails.hs'], { env })).status).toBe(1);
  expect(readdirSync(workspace.root).sort()).toEqual(['Answer.hs', 'Fails.hs']);
  const { stdout } = await workspace.cli(['add', 'Answer.hs', '--name', 'my answer'], { env });
  expect(stdout).toMatch(/from the simulator.*GHC was not found.*run 'benchmarks\/my answer\/experiment.yaml'/s);
  expect(workspace.read('benchmarks/my answer/expected.stdout')).toBe('42\n');
  expect(await workspace.cells('programs: ./benchmarks/*')).toMatchObject([{ label: { program: 'my answer' } }]);
});

test('plain Node can import the package and run an experiment', async () => {
  const script = `import { metricOf, run, size, variable } from 'thunkbench';
const { records } = await run({ programs: './fib.red' }, { out: 'mine' });
console.log(metricOf(records[0], 'cycles.total'), size(variable('x')));`;
  const workspace = new Workspace({ ...FIB, 'script.mjs': script });
  mkdirSync(workspace.path('node_modules'));
  symlinkSync(PACKAGE_ROOT, workspace.path('node_modules/thunkbench'));
  expect(await workspace.start(process.execPath, ['script.mjs']).ended).toEqual({
    status: 0,
    stdout: '6267 1\n',
    stderr: '',
  });
});

test('a program of the corpus runs by its name, on its own input', async () => {
  expect(await new Workspace().cli(['exec', 'parsing/linear-first'])).toMatchObject({
    status: 0,
    stdout: '<element/>\n',
  });
});
