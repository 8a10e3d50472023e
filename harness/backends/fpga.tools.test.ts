// The real command line and serial driver, against the Verilated board top over a pseudo-terminal.
import { beforeAll, expect, test } from 'vitest';
import { REPLIES, REQUESTS } from '../../hdl/boards/protocol.ts';
import { buildBoard } from '../../hdl/boards/testing/simulated.ts';
import type { Machine } from '../../machines/reduceron/isa/index.ts';
import { metricOf } from '../../results/metrics.ts';
import type { ResultRecord } from '../../results/record.ts';
import { vector } from '../testing/workspace.ts';
import { Bench } from './fpga/testing/bench.ts';

let executables: Record<Machine, string>;
beforeAll(async () => {
  executables = { wide: await buildBoard('wide'), baseline: await buildBoard('baseline') };
});

const IMAGES = Object.fromEntries(
  ['fib10', 'fib20', 'queens5', 'queens10'].map((name) => [`${name}.red`, vector(name)]),
);
const benchWith = (machine: Machine | undefined, experiment = '') =>
  new Bench(executables, { ...IMAGES, 'e.yaml': experiment }, machine).plugIn();

const onFpga = (...names: string[]) => `programs: [${names.map((name) => `./${name}.red`)}]\nwith: { backend: fpga }\n`;
const RUN = ['run', 'e.yaml', '--out', 'out', '--jobs', '4'];
const EXEC = ['exec', 'fib10.red', '--backend', 'fpga'];
const statuses = (bench: Bench) => bench.workspace.records().map(({ status }) => status);

/** Flips a bit in the fifth byte after each of the first `times` of a marker. */
function damageAfter(marker: number, times = Infinity) {
  let since = Infinity;
  return (bytes: Buffer) =>
    Buffer.from(
      bytes.map((byte) => {
        since = byte === marker && times-- > 0 ? 0 : since + 1;
        return since === 5 ? byte ^ 1 : byte;
      }),
    );
}

test("an empty board is programmed once for each machine, gives the simulator's counts, and is called simulated", async () => {
  const bench = await benchWith(
    undefined,
    'programs: [./fib10.red, ./queens5.red]\nmatrix: { heap: [2k, 4k], machine: [wide, baseline], backend: [sim, fpga] }',
  );
  expect(await bench.cli(RUN)).toMatchObject({ status: 0, stdout: expect.stringContaining('simulated board') });
  expect(bench.programmed()).toEqual(
    ['wide', 'baseline'].map((machine) => `--board ulx3s ${bench.workspace.path(`bits/ulx3s-${machine}.bit`)}`),
  );

  const on = (backend: string) => bench.workspace.records().filter(({ variant }) => variant.backend === backend);
  const counts = ({ program, variant, metrics, output }: ResultRecord) => {
    const { cycles, transitions, heap } = metrics as Record<string, object>;
    return { program, machine: variant.machine, cycles, transitions, heap, printed: output!.sha256 };
  };
  expect(on('fpga')).toHaveLength(8);
  expect(on('fpga').map(counts)).toEqual(on('sim').map(counts));
  expect(on('fpga').some((record) => metricOf(record, 'cycles.gc')! > 0)).toBe(true);
  for (const record of on('fpga')) {
    expect(record.metrics).toMatchObject({ board: { name: 'ulx3s', simulated: 1 } });
    expect(record.notes).toEqual(['it ran on a simulation of the ULX3S 85F, not on a physical board']);
  }
  expect(bench.workspace.read('out/report/index.html')).toContain(
    '8 cells of the fpga back end ran on a simulated board',
  );
});

test('a frame that is damaged once, either way, costs only time; a board that is ready is not programmed', async () => {
  const bench = await benchWith('wide');
  const replies: string[] = [];
  bench.onReply = ({ kind }) => replies.push(kind);
  bench.toBoard = damageAfter(REQUESTS.load, 1);
  bench.toHost = damageAfter(REPLIES.result, 1);
  expect(await bench.cli(EXEC)).toEqual({
    status: 0,
    stdout: '89\n',
    stderr: 'note: it ran on a simulation of the ULX3S 85F, not on a physical board\n',
  });
  expect(replies.filter((kind) => kind === 'refused' || kind === 'result')).toEqual(['refused', 'result', 'result']);
  expect(bench.programmed()).toEqual([]);
});

test.each([
  ['image', 'toBoard', REQUESTS.load],
  ['result', 'toHost', REPLIES.result],
] as const)('if every %s is damaged, the message blames the checksum', async (_, direction, marker) => {
  const bench = await benchWith('wide');
  bench[direction] = damageAfter(marker);
  const message = /^error: a frame to or from the board at .*tty had a bad checksum, on the last of 3 tries; check/;
  expect(await bench.cli(EXEC)).toEqual({ status: 1, stdout: '', stderr: expect.stringMatching(message) });
});

test('a cable pulled in mid-run loses no finished cell, and the same command carries on', async () => {
  const bench = await benchWith('wide', onFpga('fib10', 'fib20', 'queens5'));
  bench.onReply = ({ kind }) => kind === 'working' && bench.pullOut();
  expect(await bench.cli(RUN)).toMatchObject({ status: 1 });
  const [finished, ...rest] = bench.workspace.records();
  expect(finished).toMatchObject({ status: 'ok' });
  expect(rest).toMatchObject([
    { status: 'unavailable', message: expect.stringMatching(/^the board at .*tty was disconnected; check its cable/) },
    { status: 'unavailable', message: expect.stringMatching(/^there is no board at .*tty; plug it in/) },
  ]);

  bench.onReply = () => {};
  await bench.plugIn();
  expect(await bench.cli(RUN)).toMatchObject({ status: 0 });
  expect(statuses(bench)).toEqual(['ok', 'ok', 'ok']);
  expect(bench.workspace.records()[0]).toEqual(finished);
});

test('a board that falls silent in mid-run is told from one that is working', async () => {
  const bench = await benchWith('wide', onFpga('fib10', 'fib20'));
  bench.onReply = ({ kind }) => {
    if (kind === 'working') bench.toHost = () => Buffer.alloc(0);
  };
  await bench.cli(RUN);
  expect(bench.workspace.records()).toMatchObject([
    { status: 'ok' },
    { status: 'unavailable', message: expect.stringMatching(/^the board at .*tty is silent: no answer in 2 s/) },
  ]);
});

test('a long run keeps the port to itself; when its host is killed, the next run stops it', async () => {
  const bench = await benchWith('wide');
  const working = new Promise((resolve) => (bench.onReply = ({ kind }) => kind === 'working' && resolve(kind)));
  const { child, ended } = bench.start(['exec', 'queens10.red', '--backend', 'fpga']);
  expect(await Promise.race([working, ended])).toBe('working');
  expect((await bench.cli(EXEC)).stderr).toMatch(/^error: .*tty is in use by another program/);
  child.kill('SIGKILL');
  await ended;
  expect(await bench.cli(EXEC)).toMatchObject({ status: 0, stdout: '89\n' });
  expect(bench.programmed()).toEqual([]);
});

test('a programmer that fails is quoted, and is not called again for each cell', async () => {
  const bench = await benchWith('baseline', onFpga('fib10', 'queens5'));
  // The board must stay as it is.
  const env = { PROGRAMMER_ERROR: 'unable to open ftdi device', PROGRAMMER_LOG: bench.workspace.path('failed.log') };
  expect(await bench.cli(RUN, env)).toMatchObject({ status: 1 });
  const message = `the board at ${bench.port} holds the machine baseline. Programming it with wide did not work: openFPGALoader failed: unable to open ftdi device`;
  expect(bench.workspace.records()).toMatchObject([{ message }, { status: 'unavailable', message }]);
  expect(bench.workspace.read('failed.log').match(/--board/g)).toHaveLength(1);
});

test.each([
  [{ PATH: '' }, 'openFPGALoader was not found; "apt install openfpgaloader" installs it'],
  [
    { THUNKBENCH_BITSTREAMS: '' },
    'yosys was not found; "micromamba create -n yosys -c conda-forge yosys=0.64" installs it',
  ],
  [{ THUNKBENCH_BITSTREAMS: 'out' }, 'there is no file out/ulx3s-wide.bit'],
  [{ PROGRAMMER_LOG: 'ignored.log' }, 'did not work: afterwards, the board at'],
  [{ NODE_OPTIONS: '--no-addons' }, 'the serialport package cannot be loaded here'],
])('with %j a board cannot be readied, and the message says why', async (env, message) => {
  const bench = await benchWith('baseline');
  expect(await bench.cli(EXEC, env)).toEqual({ status: 1, stdout: '', stderr: expect.stringContaining(message) });
});
