// The fast engine against plain.c, and its `large` profile against ifl2007, all on Wide and in one run.
//
// Each figure is the best of some rounds, which are interleaved. The engine gets a new process for each, so its time
// includes what a user waits for: loading the image, translating it, compiling the WebAssembly, and warming up.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { execaNode, execaSync } from 'execa';
import { geometricMean } from 'simple-statistics';
import { corpusInstances } from '../harness/programs/index.ts';
import { type Ifl2007Image, type Image, readRed, writeRed } from '../machines/reduceron/isa/index.ts';
import type { Outcome } from '../machines/reduceron/simulator/index.ts';
import { compile } from '../machines/reduceron/testing/compile.ts';

const ROUNDS = 3;
const VECTORS = ['queens10', 'perms9', 'bits19', 'perms10'];
const GOALS = { speedUp: 1.5, largeShare: 0.6 };

interface Subject {
  readonly name: string;
  readonly image: Ifl2007Image;
  /** The same source on `large`, where there is one. */
  readonly large?: Image;
}

interface Timing {
  readonly answer: string;
  readonly cycles: number;
  readonly seconds: number;
}

const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

function subjects(): Subject[] {
  const vectors = VECTORS.map((name) => ({ name, image: readRed(readFileSync(beside(`../hdl/vectors/${name}.red`))) }));
  const programs = corpusInstances().filter(({ name, size }) => name.startsWith('reduceron/') && size === 'paper');
  return [
    ...vectors,
    ...programs.map(({ name, main, defines, extensions }) => ({
      name,
      image: compile(main, { profile: 'ifl2007', defines, extensions }) as Ifl2007Image,
      large: compile(main, { profile: 'large', defines, extensions }),
    })),
  ];
}

function timePlain(plain: string, file: string): Timing {
  const { stdout, durationMs } = execaSync(plain, [file]);
  const [answer, cycles] = stdout.split(' ');
  return { answer: answer!, cycles: Number(cycles), seconds: durationMs / 1000 };
}

async function timeEngine(image: Image): Promise<Timing> {
  const { ipcOutput, stdout } = await execaNode(beside('simulator-child.ts'), { ipcInput: image });
  const outcome = ipcOutput[0] as Outcome;
  if (outcome.status === 'failure') throw new Error(outcome.failure.message);
  const { cycles, seconds } = outcome.metrics;
  return {
    answer: outcome.status === 'result' ? `${outcome.value}` : stdout,
    cycles: cycles.reduce,
    seconds: seconds.run,
  };
}

const fastest = (timings: readonly Timing[]): Timing => timings.reduce((a, b) => (b.seconds < a.seconds ? b : a));
const rate = ({ cycles, seconds }: Timing): number => cycles / seconds / 1e6;

async function measure({ name, image, large }: Subject, plain: string, folder: string): Promise<[number, number?]> {
  const file = join(folder, 'image.red');
  writeFileSync(file, writeRed(image));
  const rounds: Timing[][] = [];
  while (rounds.length < ROUNDS) {
    rounds.push([timePlain(plain, file), await timeEngine(image), ...(large ? [await timeEngine(large)] : [])]);
  }
  const [c, fast, grown] = rounds[0]!.map((_, column) => fastest(rounds.map((round) => round[column]!))) as [
    Timing,
    Timing,
    Timing?,
  ];
  if (c.answer !== fast.answer || c.cycles !== fast.cycles || (grown && grown.answer !== c.answer)) {
    throw new Error(`${name} does not give one answer: ${JSON.stringify([c, fast, grown])}`);
  }
  const speedUp = rate(fast) / rate(c);
  const share = grown && rate(grown) / rate(fast);
  const onLarge = grown ? [rate(grown).toFixed(0), share!.toFixed(2)] : [];
  printRow(name, [
    (c.cycles / 1e6).toFixed(0),
    rate(c).toFixed(0),
    rate(fast).toFixed(0),
    speedUp.toFixed(2),
    ...onLarge,
  ]);
  return [speedUp, share];
}

function printRow(name: string, cells: readonly string[]): void {
  console.log(name.padEnd(20) + cells.map((cell) => cell.padStart(11)).join(''));
}

const folder = mkdtempSync(join(tmpdir(), 'thunkbench-bench-'));
try {
  const plain = join(folder, 'plain');
  execaSync('cc', ['-O3', beside('plain.c'), '-o', plain]);
  console.log('Millions of reduction cycles, and millions of them a second\n');
  printRow('', ['cycles', 'plain.c', 'ifl2007', '/ plain.c', 'large', '/ ifl2007']);
  const ratios = [];
  for (const subject of subjects()) ratios.push(await measure(subject, plain, folder));
  const speedUp = geometricMean(ratios.map(([ratio]) => ratio));
  const largeShare = geometricMean(ratios.flatMap(([, ratio]) => ratio ?? []));
  printRow('geometric mean', ['', '', '', speedUp.toFixed(2), '', largeShare.toFixed(2)]);
  printRow('goal', ['', '', '', GOALS.speedUp.toFixed(2), '', GOALS.largeShare.toFixed(2)]);
} finally {
  rmSync(folder, { recursive: true });
}
