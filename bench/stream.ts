// Whether `interact` runs in flat memory: the same program on inputs of up to 50 MB, with its output checked.
import { createHash } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { simulate } from '../machines/reduceron/simulator/index.ts';
import { compile } from '../machines/reduceron/testing/compile.ts';

const MEGABYTES = [0.5, 5, 50];
/** How much more may be live on the largest input than on the smallest. A leak would keep 100 times as much. */
const FLAT = 2;
const LINE = 'pack my box with five dozen liquor jugs, señor\n';
const LINE_BYTES = Buffer.byteLength(LINE);

const image = compile(fileURLToPath(new URL('stream.hs', import.meta.url)), { profile: 'large' });

function expectedDigest(lines: number): string {
  const hash = createHash('sha256');
  for (let n = 1; n <= lines; n++) hash.update(`${n} ${LINE.toUpperCase()}`);
  return hash.digest('hex');
}

/** Gives the peak of the live heap, in words. */
function stream(megabytes: number): number {
  const lines = Math.ceil((megabytes * 1e6) / LINE_BYTES);
  const output = createHash('sha256');
  let left = lines;
  const outcome = simulate(image, {
    stdin(buffer) {
      const count = Math.min(left, Math.floor(buffer.length / LINE_BYTES));
      left -= count;
      return new TextEncoder().encodeInto(LINE.repeat(count), buffer).written;
    },
    stdout: (bytes) => void output.update(bytes),
  });
  if (outcome.status !== 'exit' || output.digest('hex') !== expectedDigest(lines)) {
    throw new Error(`wrong output for ${megabytes} MB`);
  }
  const { heap, cycles, seconds } = outcome.metrics;
  const cells = [
    `${megabytes} MB`,
    `${heap.peakLive} words`,
    `${Math.round(process.resourceUsage().maxRSS / 1024)} MB`,
    `${seconds.run.toFixed(1)} s`,
    `${Math.round(cycles.total / seconds.run / 1e6)} M`,
  ];
  printRow(cells);
  return heap.peakLive;
}

function printRow(cells: readonly string[]): void {
  console.log(cells.map((cell) => cell.padStart(14)).join(''));
}

printRow(['input', 'peak live', 'process peak', 'time', 'cycles/s']);
const peaks = MEGABYTES.map(stream);
const growth = peaks.at(-1)! / peaks[0]!;
console.log(`${MEGABYTES.at(-1)! / MEGABYTES[0]!} times the input keeps ${growth.toFixed(2)} times as much alive`);
if (growth > FLAT) process.exitCode = 1;
