// What the test cluster cannot show, as it has no accounting and no second cluster. Slurm's commands are stand-ins.
import { symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterEach, expect, test, vi } from 'vitest';
import { Workspace } from '../../testing/workspace.ts';
import { mostTasks, sharingNote } from './configuration.ts';
import { type Job, Queue } from './queue.ts';
import { Waiting } from './waiting.ts';

const STAND_IN = fileURLToPath(new URL('testing/command.sh', import.meta.url));

afterEach(() => vi.unstubAllEnvs());

function withSlurm(answers: Record<string, string>, env: Record<string, string> = {}): Workspace {
  const workspace = new Workspace(answers);
  for (const name of ['sbatch', 'squeue', 'scancel', 'scontrol']) symlinkSync(STAND_IN, workspace.path(name));
  const settings = { PATH: workspace.root, STAND_IN_FOLDER: workspace.root, SBATCH_CLUSTERS: '', SLURM_CLUSTERS: '' };
  for (const [name, value] of Object.entries({ ...settings, ...env })) vi.stubEnv(name, value);
  return workspace;
}

test.each(['SBATCH_CLUSTERS', 'SLURM_CLUSTERS'])('every command looks where %s sends the jobs', async (variable) => {
  const workspace = withSlurm(
    {
      'squeue --clusters=east,west': 'CLUSTER: east\n\nCLUSTER: west\nPENDING|a,b|launch failed requeued held\n',
      'scontrol --clusters=east': 'MaxArraySize = 500\n',
      'scontrol --clusters=west': 'MaxArraySize = 300\n',
    },
    { [variable]: 'east,west' },
  );
  const queue = new Queue('ours');
  await queue.submit({ tasks: 1, atOnce: 1, exclusive: false, logFolder: 'logs', command: ['true'] });
  expect(await queue.jobs()).toEqual([
    { state: 'PENDING', partitions: ['a', 'b'], reason: 'launch failed requeued held' },
  ]);
  await queue.cancel('all');
  expect(workspace.read('calls').match(/^\S+ \S+/gm)).toEqual(
    ['sbatch', 'squeue', 'scancel'].map((name) => `${name} --clusters=east,west`),
  );
  expect(await mostTasks(expect.fail)).toBe(300);
});

test.each([
  ['MaxArraySize            = 101\nSchedulerParameters     = (null)\n', 101],
  ['MaxArraySize            = 40001\n', 40_001],
  ['MaxArraySize            = 40001\nSchedulerParameters     = defer,max_array_tasks=50,bf_continue\n', 50],
])('the size of an array follows %j', async (configuration, most) => {
  withSlurm({ 'scontrol show': configuration });
  expect(await mostTasks(expect.fail)).toBe(most);
});

test('a cluster without job arrays is refused', async () => {
  withSlurm({ 'scontrol show': 'MaxArraySize = 0\n' });
  await expect(mostTasks(expect.fail)).rejects.toThrow('needs job arrays');
});

test('when scontrol fails, the user is told what is not known', async () => {
  withSlurm({});
  const warn = vi.fn();
  expect(await mostTasks(warn)).toBe(1000);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('MaxArraySize could not be read'));
  expect(await sharingNote('main')).toContain('did not show whether the partition main honours --exclusive');
});

const pending = (reason: string, partitions = ['main']): Job => ({ state: 'PENDING', partitions, reason });

/** The warnings from listings that come a minute apart. */
function observe(...listings: Job[][]): string[] {
  const warnings = new Set<string>();
  const waiting = new Waiting((message) => warnings.add(message));
  listings.forEach((jobs, minute) => waiting.observe(jobs, minute * 60_000));
  return [...warnings];
}

test.each([
  'JobHeldAdmin',
  'launch failed requeued held',
  'DependencyNeverSatisfied',
  'InvalidAccount',
  'QOSNotAllowed',
  'BadConstraints',
  'QOSMaxWallDurationPerJobLimit',
  'AssocMaxMemPerNode',
  'QOSMinGRES',
])('%s ends the run', (reason) => {
  expect(() => observe([pending(reason)], [pending(reason)])).toThrow(`in the partition main: ${reason}.`);
});

test.each([
  'Priority',
  'Resources',
  'PartitionDown',
  'QOSMaxJobsPerUserLimit',
  'QOSMaxNodePerUserLimit',
  'AssocGrpCpuLimit',
])('%s is shown and waited for', (reason) => {
  expect(observe([pending(reason)], [pending(reason)])).toEqual([`a Slurm job is waiting to start: ${reason}`]);
});

test('the run goes on while a hold is brief, another task runs, or another partition may take the job', () => {
  const held = pending('JobHeldUser');
  const running: Job = { state: 'RUNNING', partitions: ['main'], reason: 'None' };
  const shown = ['a Slurm job is waiting to start: JobHeldUser'];
  expect(observe([held], [pending('None')], [held])).toEqual(shown);
  expect(observe([held, running], [held, running, pending('Resources')])).toEqual(shown);
  const twoPartitions = [pending('PartitionTimeLimit', ['short', 'long'])];
  expect(observe(twoPartitions, twoPartitions)).toEqual(['a Slurm job is waiting to start: PartitionTimeLimit']);
});
