import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa } from 'execa';
import { afterAll, afterEach, beforeAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { parseRecords } from '../../../results/folder.ts';
import { metricOf } from '../../../results/metrics.ts';
import { PACKAGE_ROOT } from '../../host/paths.ts';
import { type Cluster, PATIENTLY, startCluster } from './testing/cluster.ts';

let cluster: Cluster;
let folder: string;

beforeAll(async () => {
  cluster = await startCluster();
});
afterAll(() => cluster?.stop());

beforeEach(() => {
  // Slurm gives a meaning to % in a file's name, and a shell to the rest.
  folder = mkdtempSync(join(tmpdir(), "thunkbench 100%a $HOME's "));
});
afterEach(async () => {
  await cluster.command('scancel', '--user=root');
  await queueEmpties();
  rmSync(folder, { recursive: true, force: true });
});

function thunkbench(args: string[], env = {}) {
  const options = { cwd: folder, env: { ...cluster.env, ...env }, reject: false };
  return execa(process.execPath, [join(PACKAGE_ROOT, 'bin/thunkbench.js'), ...args], options);
}

const onSlurm = (env = {}, jobs = 2) =>
  thunkbench(['run', 'experiment.yaml', '--executor', 'slurm', '--jobs', String(jobs), '--out', 'slurm'], env);
const queueEmpties = () =>
  vi.waitFor(async () => expect(await cluster.command('squeue', '--noheader')).toBe(''), PATIENTLY);
const recordsIn = (out: string) => parseRecords(readFileSync(join(folder, out, 'results.jsonl'), 'utf8'), out).records;
const statuses = () => recordsIn('slurm').map(({ repeat, status }) => [repeat, status]);
const allThree = [1, 2, 3].map((repeat) => [repeat, 'ok']);

/** The job of each call of the gated benchmark so far. */
const calls = () =>
  existsSync(join(folder, 'calls')) ? readFileSync(join(folder, 'calls'), 'utf8').trim().split('\n') : [];
const openGate = () => writeFileSync(join(folder, 'open'), '');

async function jobOfCall(number: number): Promise<string> {
  await vi.waitFor(() => expect(calls()).toHaveLength(number), PATIENTLY);
  return calls().at(-1)!;
}

/** Three timings, of which the second waits at the gate. */
function writeGatedExperiment(): void {
  copyFileSync(new URL('testing/gate.sh', import.meta.url), join(folder, 'gate.sh'));
  writeFileSync(join(folder, 'Main.hs'), 'main = return ()\n');
  const experiment = {
    programs: './Main.hs',
    commands: { gate: ['sh', 'gate.sh'] },
    with: { backend: 'gate' },
    repeat: 3,
    warmup: 0,
  };
  writeFileSync(join(folder, 'experiment.yaml'), JSON.stringify(experiment));
}

test('the cluster listens on loopback alone', () => {
  const LISTENING = '0A';
  const sockets = readFileSync('/proc/net/tcp', 'utf8')
    .split('\n')
    .map((line) => line.trim().split(/[\s:]+/));
  const ours = sockets.filter(
    ([, , port = '', , , state]) => state === LISTENING && cluster.ports.includes(parseInt(port, 16)),
  );
  expect(ours.map(([, address]) => address)).toEqual(['0100007F', '0100007F']);
});

test('a run on Slurm equals the local one, failures too, although a waiting task is cancelled', async () => {
  writeFileSync(join(folder, 'Wrong.hs'), 'main = missing\n');
  const experiment = {
    programs: ['reduceron/mss', 'reduceron/perm', 'reduceron/queens', 'reduceron/sem', './Wrong.hs'],
    size: 'quick',
    matrix: { machine: ['baseline', 'wide'] },
    with: { profile: 'ifl2007' },
  };
  writeFileSync(join(folder, 'experiment.yaml'), JSON.stringify(experiment));
  const local = await thunkbench(['run', 'experiment.yaml', '--out', 'local']);

  await cluster.command('scontrol', 'update', 'PartitionName=main', 'State=DOWN');
  // Three jobs would make ten tasks of the ten cells, but the cluster's max_array_tasks is 8.
  const run = onSlurm({}, 3);
  const waiting = async () => (await cluster.command('squeue', '--noheader', '--array', '--format=%i')).split('\n');
  await vi.waitFor(async () => expect(await waiting()).toHaveLength(8), PATIENTLY);
  await cluster.command('scancel', (await waiting())[3]!);
  await cluster.command('scontrol', 'update', 'PartitionName=main', 'State=UP');
  expect([(await run).exitCode, local.exitCode]).toEqual([1, 1]);

  const timeless = (out: string) =>
    recordsIn(out).map((record) => ({ ...record, metrics: { ...record.metrics, seconds: undefined } }));
  expect(timeless('slurm')).toEqual(timeless('local'));
  const failed = recordsIn('slurm').filter(({ status }) => status !== 'ok');
  expect([recordsIn('slurm').length, ...failed.map(({ status }) => status)]).toEqual([
    10,
    'compile-error',
    'compile-error',
  ]);
  expect(readdirSync(join(folder, 'slurm'))).toEqual(readdirSync(join(folder, 'local')));
});

test.each([
  ['requeued', ['scontrol', 'requeue']],
  ['cancelled', ['scancel']],
] as const)('a task that is %s in mid-cell is carried on from that cell', async (_, [command, ...args]) => {
  writeGatedExperiment();
  const run = onSlurm();
  await cluster.command(command, ...args, await jobOfCall(2));
  await jobOfCall(3);
  openGate();
  expect((await run).exitCode).toBe(0);
  expect(statuses()).toEqual(allThree);
  expect(calls()).toHaveLength(4);
  expect(recordsIn('slurm')[0]!.notes).toEqual([expect.stringContaining('timed on the Slurm node')]);
});

test('a cell whose task is ended three times becomes a record, and the run goes on', async () => {
  writeGatedExperiment();
  const run = onSlurm();
  for (const call of [2, 3, 4]) await cluster.command('scancel', await jobOfCall(call));
  await jobOfCall(5);
  openGate();
  expect((await run).exitCode).toBe(1);
  expect(statuses()).toEqual([
    [1, 'ok'],
    [2, 'runtime-error'],
    [3, 'ok'],
  ]);
  expect(recordsIn('slurm')[1]!.message).toContain('its Slurm task was ended 3 times');
});

test('Ctrl-C cancels the jobs and keeps what has finished', async () => {
  writeGatedExperiment();
  const run = onSlurm();
  await jobOfCall(2);
  run.kill('SIGINT');
  expect((await run).stderr).toContain('has 1 of 3 cells');
  await queueEmpties();
  openGate();
  expect((await onSlurm()).exitCode).toBe(0);
  expect(statuses()).toEqual(allThree);
  expect(calls()).toHaveLength(4);
});

test('what the nodes finish after a kill -9 is collected by the next run', async () => {
  writeGatedExperiment();
  const run = onSlurm();
  await jobOfCall(2);
  run.kill('SIGKILL');
  await run;
  openGate();
  await queueEmpties();
  expect((await onSlurm()).exitCode).toBe(0);
  expect(statuses()).toEqual(allThree);
  expect(calls()).toHaveLength(3);
});

test('what the nodes finish after a kill -9 is measured again if a file that it read has changed', async () => {
  writeFileSync(join(folder, 'Main.hs'), 'main = readFile "data.txt" >>= print . length\n');
  writeFileSync(join(folder, 'data.txt'), 'a');
  writeFileSync(join(folder, 'experiment.yaml'), 'programs: ./Main.hs\n');
  await cluster.command('scontrol', 'update', 'PartitionName=main', 'State=DOWN');
  const run = onSlurm();
  await vi.waitFor(async () => expect(await cluster.command('squeue', '--noheader')).not.toBe(''), PATIENTLY);
  run.kill('SIGKILL');
  await run;
  await cluster.command('scontrol', 'update', 'PartitionName=main', 'State=UP');
  await queueEmpties();
  expect(readdirSync(join(folder, 'slurm/.slurm/records'))).toHaveLength(1);

  writeFileSync(join(folder, 'data.txt'), 'a'.repeat(100));
  await onSlurm();
  await thunkbench(['run', 'experiment.yaml', '--out', 'local']);
  const cycles = (out: string) => recordsIn(out).map((record) => [record.status, metricOf(record, 'cycles.total')]);
  expect(cycles('slurm')).toEqual([['ok', cycles('local')[0]![1]]]);
});

test("a job that Slurm refuses ends the run with Slurm's reason", async () => {
  writeGatedExperiment();
  const { exitCode, stderr } = await onSlurm({ SBATCH_PARTITION: 'nowhere' });
  expect(exitCode).toBe(1);
  expect(stderr).toMatch(/sbatch failed: .*invalid partition/i);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test('a time limit that the partition never allows ends the run, and leaves no job', async () => {
  writeGatedExperiment();
  const { exitCode, stderr } = await onSlurm({ SBATCH_PARTITION: 'brief', SBATCH_TIMELIMIT: '30' });
  expect(exitCode).toBe(1);
  expect(stderr).toContain('cannot start the job in the partition brief: PartitionTimeLimit. Lower SBATCH_TIMELIMIT');
  expect(await cluster.command('squeue', '--noheader')).toBe('');
});

test('a job that waits says why, and ends the run once it is held', async () => {
  writeGatedExperiment();
  await cluster.command('scontrol', 'update', 'PartitionName=brief', 'State=DOWN');
  onTestFinished(async () => void (await cluster.command('scontrol', 'update', 'PartitionName=brief', 'State=UP')));
  const run = onSlurm({ SBATCH_PARTITION: 'brief', SQUEUE_STATES: 'RUNNING', SCANCEL_PARTITION: 'main' });
  let said = '';
  run.stderr.on('data', (text) => (said += text));
  await vi.waitFor(() => expect(said).toContain('a Slurm job is waiting to start: PartitionDown'), PATIENTLY);
  await cluster.command('scontrol', 'uhold', await cluster.command('squeue', '--noheader', '--format=%F'));
  expect(await run).toMatchObject({ exitCode: 1, stderr: expect.stringContaining('JobHeldUser. The job was held') });
  expect(await cluster.command('squeue', '--noheader')).toBe('');
});

test('timings say so when their partition overrides --exclusive', async () => {
  writeGatedExperiment();
  openGate();
  const { exitCode, stderr } = await onSlurm({ SBATCH_PARTITION: 'shared' });
  const note =
    'other jobs may have shared the node during this timing: the partition shared has OverSubscribe=FORCE:4, which overrides --exclusive';
  expect(exitCode).toBe(0);
  expect(stderr.split('\n').filter((line) => line === `warning: ${note}`)).toHaveLength(1);
  expect(recordsIn('slurm').map(({ notes }) => notes!.at(-1))).toEqual([note, note, note]);
});

test('tasks that cannot start end the run with their log, wherever the variables would send it', async () => {
  writeGatedExperiment();
  const broken = join(folder, 'broken.cjs');
  writeFileSync(broken, "if (process.env.SLURM_JOB_ID) { console.error('no Node on this node'); process.exit(1); }");
  const { exitCode, stderr } = await onSlurm({
    NODE_OPTIONS: `--require "${broken}"`,
    SBATCH_ERROR: '/dev/null',
    SBATCH_OUTPUT: '/dev/null',
    SBATCH_INPUT: 'missing',
  });
  expect(exitCode).toBe(1);
  expect(stderr).toContain('ended 3 times without starting a cell.\nno Node on this node');
});

test('without Slurm, the message says how to get it', async () => {
  writeFileSync(join(folder, 'experiment.yaml'), 'programs: reduceron/queens\n');
  const { exitCode, stderr } = await onSlurm({ PATH: folder });
  expect(exitCode).toBe(2);
  expect(stderr).toContain('apt install slurm-client');
});
