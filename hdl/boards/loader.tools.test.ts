// The loader's Verilog, spoken to byte by byte.
import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { type Plan, outcomeOf, PAPER_HARDWARE, planRun } from '../rtl/host.ts';
import { simulate } from '../../machines/reduceron/simulator/index.ts';
import { vector } from '../../machines/reduceron/simulator/testing/vectors.ts';
import { boards, BOARDS_FOLDER } from './boards.ts';
import { boardDesign, designHash } from './design.ts';
import { Client } from './client.ts';
import { encodeFrame, type Frame, type Reply, ReplyDecoder } from './protocol.ts';
import { buildBoard, SIMULATED_HERTZ, startBoard } from './testing/simulated.ts';

test.each(boards.flatMap((board) => board.builds.map((build) => ({ board, build }))))(
  "$board.name with $build.hardware.machine at $build.profile passes Verilator's lint",
  ({ board, build }) => {
    const { top, sources, parameters } = boardDesign(board, build);
    const { status, stderr } = spawnSync(
      'verilator',
      [
        ...['--lint-only', '-Wall', '--top-module', top],
        ...new Set(sources.map((file) => `-I${dirname(file)}`)),
        ...Object.entries(parameters).map(([name, value]) => `-G${name}=${value}`),
        ...sources.filter((file) => file.endsWith('.v')),
      ],
      { encoding: 'utf8' },
    );
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  },
);

test('only a synthesised identity denies being a simulation', () => {
  const script = 'read_verilog identity.v; proc -norom; eval -set index 1 -show word';
  const { stdout } = spawnSync('yosys', ['-p', script], { cwd: BOARDS_FOLDER, encoding: 'utf8' });
  expect(stdout).toMatch(/Eval result: \\word = 18'0{18}\./);
});

let executable: string;
beforeAll(async () => {
  executable = await buildBoard('baseline');
});

const hardware = PAPER_HARDWARE.baseline;
/** So long that a busy machine causes no retry, which could hide a fault. */
const PATIENCE = 120_000;

function connect() {
  const board = startBoard(executable);
  const replies: (Frame<Reply> | 'damaged')[] = [];
  const decoder = new ReplyDecoder();
  board.stdout.on('data', (bytes) => replies.push(...decoder.add(bytes)));
  return { board, replies, client: new Client(board.stdout, board.stdin, PATIENCE) };
}

test('a board says what it is', async () => {
  const identity = { simulated: true, hardware, hertz: SIMULATED_HERTZ, design: designHash('ifl2007') };
  expect(await connect().client.identify()).toEqual(identity);
});

test("an image of several frames, and a run that fails, give the simulator's outcomes", async () => {
  const { client } = connect();
  const { image } = vector('fib10.red');
  const unused = Array.from({ length: 40 }, () => image.code.slice(6)).flat();
  for (const [one, options] of [
    [{ ...image, code: [...image.code, ...unused] }, { heap: 512 }],
    [image, { stack: 16 }],
  ] as const) {
    const plan = planRun(one, hardware, options) as Plan;
    const expected = simulate(one, { machine: 'baseline', ...options });
    expect(outcomeOf(plan, await client.run(plan.writes), expected.metrics.seconds.run)).toEqual(expected);
  }
});

test('a frame that is cut short anywhere does not spoil the next', async () => {
  const { board, client, replies } = connect();
  const frame = encodeFrame({ kind: 'load', tag: 1, words: [0, 1234] });
  for (let length = 1; length < frame.length; length++) {
    board.stdin.write(frame.subarray(0, length));
    await client.identify();
  }
  expect(replies).toMatchObject(Array(frame.length - 1).fill({ kind: 'identity' }));
});

test('no request with a wrong bit in its words or its checksum is obeyed', async () => {
  const { board, replies } = connect();
  const frame = encodeFrame({ kind: 'run', tag: 0x15a5a, words: [] });
  const digits = [1, 2, 3, 5, 6, 7, 8, 9, 10];
  for (const [at, bit] of digits.flatMap((at) => [0, 1, 2, 3, 4, 5].map((bit) => [at, bit] as const))) {
    board.stdin.write(frame.with(at, frame[at]! ^ (1 << bit)));
    await expect.poll(() => replies.splice(0), { timeout: PATIENCE, interval: 2 }).toMatchObject([{ kind: 'refused' }]);
  }
});
