// The host port over the serial line, against the Verilated board top.
import { PassThrough, Writable } from 'node:stream';
import { beforeAll, expect, test } from 'vitest';
import { findBuild, ULX3S } from '../boards.ts';
import { Client } from '../client.ts';
import { designHash } from '../design.ts';
import { encodeFrame, type Frame, REPLIES, type Reply, ReplyDecoder, REQUESTS } from '../protocol.ts';
import { buildBoard, SIMULATED_HERTZ, startBoard } from '../testing/simulated.ts';
import { expectTalk } from './testing/talk.ts';

const build = findBuild(ULX3S.builds, 'large', 'wide')!;
/** So long that a busy machine causes no retry, which could hide a fault. */
const PATIENCE = 120_000;

let executable: string;
beforeAll(async () => {
  executable = await buildBoard('wide', 'large');
});

type Filter = (bytes: Buffer) => Buffer;
const sound: Filter = (bytes) => bytes;

/** `toBoard` gets a whole request at a time. */
function connect(toBoard = sound, toHost = sound) {
  const board = startBoard(executable);
  const replies: (Frame<Reply> | 'damaged')[] = [];
  const decoder = new ReplyDecoder();
  const input = new PassThrough();
  board.stdout.on('data', (bytes: Buffer) => {
    replies.push(...decoder.add(bytes));
    input.write(toHost(bytes));
  });
  const output = new Writable({ write: (bytes: Buffer, _, done) => board.stdin.write(toBoard(bytes), done) });
  return { board, replies, client: new Client(input, output, PATIENCE) };
}

const count = (replies: readonly (Frame<Reply> | 'damaged')[], kind: Reply) =>
  replies.filter((reply) => reply !== 'damaged' && reply.kind === kind).length;

test('a board says what it is', async () => {
  const identity = { simulated: true, hardware: build.hardware, hertz: SIMULATED_HERTZ, design: designHash('large') };
  expect(await connect().client.identify()).toEqual(identity);
});

test('a program reads and prints, twice over, and characters share frames', async () => {
  const { client, replies } = connect();
  await expectTalk(client, build);
  expect(count(replies, 'calls')).toBeLessThan(20);
  await expectTalk(client, build);
});

test('damage before every exchange of a run repeats no effect, and loses none', async () => {
  let requests = 0;
  const toBoard: Filter = (bytes) => {
    const isOfRun = bytes[0] === REQUESTS.run || bytes[0] === REQUESTS.answer;
    if (!isOfRun || requests++ % 3 !== 0) return bytes;
    // One wrong bit can make an `answer` into an `identify`, which would end the run, or into a `run`.
    const turn = Math.floor(requests / 3) % 4;
    const at = [1, 0, 0, 4][turn]!;
    return Buffer.from(bytes.with(at, bytes[at]! ^ [1, 4, 1, 1][turn]!));
  };
  let [frames, since] = [0, Infinity];
  const toHost: Filter = (bytes) =>
    Buffer.from(
      bytes.map((byte) => {
        const isOfRun = byte === REPLIES.calls || byte === REPLIES.result;
        since = isOfRun && frames++ % 2 === 0 ? 0 : since + 1;
        return since === 5 ? byte ^ 1 : byte;
      }),
    );
  const { client, replies } = connect(toBoard, toHost);
  await expectTalk(client, build);
  expect(count(replies, 'refused')).toBeGreaterThan(4);
  expect(count(replies, 'result')).toBe(2);
});

test('an answer outside a run is refused', async () => {
  const { board, replies } = connect();
  board.stdin.write(encodeFrame({ kind: 'answer', tag: 1, words: [0, 0, 0, 0, 0, 0] }));
  await expect.poll(() => replies, { timeout: PATIENCE }).toMatchObject([{ kind: 'refused' }]);
});
