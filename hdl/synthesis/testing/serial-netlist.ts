// The netlist of a board's top, with a client on its serial pins. Every clock of the board's own oscillator is simulated.
import { readFileSync } from 'node:fs';
import { PassThrough } from 'node:stream';
import { setImmediate as breathe } from 'node:timers/promises';
import { Client } from '../../boards/client.ts';
import { BAUD } from '../../boards/protocol.ts';
import { Circuit } from './circuit.ts';
import { ecp5 } from './ecp5.ts';

/** The line is sampled this many times in a bit, and a byte is looked for at each. */
const SAMPLES = 4;
const FRAME_BITS = 10;
/** Real time means nothing here; `mostSeconds` of the board's own is the limit. */
const PATIENCE = 2 ** 30;

export async function withNetlistBoard<T>(
  { file, top, hertz, mostSeconds }: { file: string; top: string; hertz: number; mostSeconds: number },
  use: (client: Client) => Promise<T>,
): Promise<T> {
  const board = new Circuit(JSON.parse(readFileSync(file, 'utf8')).modules[top], ecp5);
  const [toHost, toBoard] = [new PassThrough(), new PassThrough()];
  const levelsOf = (frame: number) =>
    Array.from({ length: FRAME_BITS * SAMPLES }, (_, at) => (frame >> Math.floor(at / SAMPLES)) & 1);
  // The line is idle at first, while the board resets itself.
  const sending = levelsOf(~0);
  toBoard.on('data', (bytes: Buffer) => bytes.forEach((byte) => sending.push(...levelsOf(0x200 | (byte << 1)))));

  let isOver = false;
  const work = use(new Client(toHost, toBoard, PATIENCE)).finally(() => (isOver = true));
  const simulate = async () => {
    let heard: number[] = [];
    for (let sample = 1, clocks = 0; !isOver && clocks < mostSeconds * hertz; sample++) {
      board.set({ rx: sending.shift() ?? 1 });
      for (; clocks < (sample * hertz) / (BAUD * SAMPLES); clocks++) board.tick();
      const level = board.get('tx');
      if (heard.length > 0 || level === 0) heard.push(level);
      if (heard.length > (FRAME_BITS - 1) * SAMPLES + 1) {
        const bits = [1, 2, 3, 4, 5, 6, 7, 8].map((bit) => heard[bit * SAMPLES + 1]! << (bit - 1));
        toHost.write(Uint8Array.of(bits.reduce((byte, bit) => byte | bit)));
        heard = [];
      }
      if (sample % (FRAME_BITS * SAMPLES) === 0) await breathe();
    }
  };
  return (await Promise.all([work, simulate().finally(() => toHost.destroy())]))[0];
}
