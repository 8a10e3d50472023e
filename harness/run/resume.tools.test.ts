// Real processes, really killed. Each cell is a command that logs its start, and the fourth waits until it is let go.
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, until, vector, Workspace } from '../testing/workspace.ts';

const SCRIPT = `echo "$1" >> log
if [ "$1" = 4 ] && [ ! -e go ]; then echo $$ > pid; while [ ! -e go ]; do sleep 0.05; done; fi
echo "$1"`;

const EXPERIMENT = `programs: { program: ./p.red, args: $n, expected: $n }
sweep: { n: { from: 1, to: 6 } }
commands: { logged: [sh, cell.sh, $args] }
with: { backend: logged }
repeat: 1
warmup: 0`;

const RUN = ['run', 'e.yaml', '--out', 'out'];

const prepared = () => new Workspace({ 'p.red': vector('fib1'), 'cell.sh': SCRIPT, 'e.yaml': EXPERIMENT });
const started = (workspace: Workspace) => workspace.read('log').replaceAll('\n', '');
const finished = (workspace: Workspace) =>
  workspace
    .records()
    .map(({ parameters, status }) => (status === 'ok' ? parameters!.n : status))
    .join('');

async function heldAtFourth(workspace: Workspace) {
  const run = workspace.start(process.execPath, [BIN, ...RUN]);
  await until(() => workspace.read('pid').endsWith('\n') || run.child.exitCode !== null);
  expect(run.child.exitCode, run.seen.stderr).toBeNull();
  return run;
}

/** A zombie has ended, though in a container nothing may come to collect it. */
function isRunning(pid: number) {
  try {
    process.kill(pid, 0);
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'latin1'));
  } catch {
    return false;
  }
}

test.each([
  ['SIGINT', 130],
  ['SIGKILL', null],
] as const)('after %s and a torn line, the same command carries on', async (signal, status) => {
  const workspace = prepared();
  const { child, ended } = await heldAtFourth(workspace);
  expect(finished(workspace)).toBe('123');
  child.kill(signal);
  expect((await ended).status).toBe(status);
  await until(() => !isRunning(Number(workspace.read('pid'))));

  appendFileSync(workspace.path('out/results.jsonl'), '{"format":1,"program":"p","var');
  workspace.write({ go: '' });
  expect(await workspace.cli(RUN)).toMatchObject({ status: 0, stderr: expect.stringContaining('3 done already') });
  expect(started(workspace)).toBe('1234456');
  expect(finished(workspace)).toBe('123456');
  expect(readdirSync(workspace.path('out')).sort()).toEqual(['manifest.json', 'report', 'results.jsonl']);
});

test('a second run into the folder is refused, and the first is unharmed', async () => {
  const workspace = prepared();
  const { child, ended } = await heldAtFourth(workspace);
  expect(await workspace.cli(RUN)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`another run (process ${child.pid} on`),
  });
  workspace.write({ go: '' });
  expect((await ended).status).toBe(0);
  expect(started(workspace)).toBe('123456');
  expect(finished(workspace)).toBe('123456');
});

test('when a write fails part way, as on a full disk, the whole lines stay and the run can carry on', async () => {
  const heaps = Array.from({ length: 30 }, (_, index) => 8000 + index);
  const workspace = new Workspace({
    'p.red': vector('fib1'),
    'e.yaml': `programs: ./p.red\nmatrix: { heap: [${heaps}] }`,
  });
  await workspace.cli(['--version']);
  // No file may pass 16 blocks, which is room for the manifest and about half of the records.
  const limited = await workspace.start('sh', ['-c', 'ulimit -f 16; exec "$@"', 'sh', process.execPath, BIN, ...RUN])
    .ended;
  expect(limited).toMatchObject({ status: 1, stderr: expect.stringMatching(/cannot write to out: .*carries on\n$/) });
  const kept = workspace.records();
  expect(kept.length).toBeGreaterThan(0);
  expect(kept.length).toBeLessThan(heaps.length);

  expect((await workspace.cli(RUN)).status).toBe(0);
  expect(workspace.records().map(({ variant }) => variant.heap)).toEqual(heaps);
  expect(workspace.records().map(({ metrics }) => metrics)).toEqual(
    expect.arrayContaining(kept.map(({ metrics }) => metrics)),
  );
});
