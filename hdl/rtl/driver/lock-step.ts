// Runs the hardware and the stepper side by side, and compares all that each step changes.
import { isDeepStrictEqual } from 'node:util';
import { decodeNode, END, functionNames, showNode } from '../../../machines/reduceron/isa/index.ts';
import { addressesOf, HALTS, REGISTERS, STEPS } from '../registers.ts';
import type { Ending, Outcome } from '../../../machines/outcome.ts';
import type { Plan } from '../host.ts';
import type { Driver } from './driver.ts';
import { finish } from './run.ts';
import { type Expectation, type ExpectedStep, NO_ROOT, Witness } from './witness.ts';

/** The hardware and the simulator differ. */
export class Divergence extends Error {
  override readonly name = 'Divergence';
}

/** The stepper runs this far ahead, so that the driver is not waited for at every step. */
const BATCH = 1024;
const REGISTER = addressesOf(REGISTERS);

/** Gives the hardware's outcome, or throws `Divergence`. */
export async function runInLockStep(driver: Driver, plan: Plan, trace?: (line: string) => void): Promise<Outcome> {
  const started = performance.now();
  const { image, sizes, hardware, maxCycles } = plan;
  const lines: string[] = [];
  const options = { machine: hardware.machine, maxCycles, trace: trace && ((line: string) => void lines.push(line)) };
  const witness = new Witness(image, sizes, options);
  let number = 0;

  driver.start(plan);
  while (!witness.ending) {
    const batch: ExpectedStep[] = [];
    while (batch.length < BATCH && !witness.ending) batch.push(...witness.nextSteps());
    for (const { state } of batch) {
      driver.queue('step');
      driver.peek('registers', REGISTER.halt);
      for (const { place, address } of state) driver.peek(place, address);
    }

    const answers = await driver.answers();
    let at = 0;
    for (const [index, expected] of batch.entries()) {
      trace?.(lines[index]!);
      number++;
      const difference = differenceAfter(expected, answers.subarray(at, (at += 2 + expected.state.length)), plan);
      if (difference === undefined) continue;
      const { step, top, cycle } = expected;
      throw differ(`at step ${number}, the ${step} that starts at cycle ${cycle} with ${top} on top`, difference);
    }
    lines.length = 0;
  }

  const where = `after step ${number}, where the simulator ends with ${showEnding(witness.ending)}`;
  driver.queue('step');
  if ((await driver.answers())[0]) throw differ(where, 'the hardware goes on');
  const outcome = await finish(driver, plan, started);
  if (!isSameEnding(outcome, witness.ending)) throw differ(where, `the hardware ends with ${showEnding(outcome)}`);
  const { seconds: _seconds, ...counts } = outcome.metrics;
  if (isDeepStrictEqual(counts, witness.metrics())) return outcome;
  throw differ(
    where,
    `the hardware counts ${JSON.stringify(counts)}, the simulator ${JSON.stringify(witness.metrics())}`,
  );
}

export function differ(where: string, how: string): Divergence {
  return new Divergence(`the hardware and the simulator first differ ${where}: ${how}`);
}

function differenceAfter({ state }: ExpectedStep, answers: Uint32Array, plan: Plan): string | undefined {
  const [hasEnded, halt] = answers;
  if (!hasEnded) return halt ? `the hardware halts, with the code ${HALTS[halt]}` : 'the hardware never ends it';
  const index = state.findIndex(({ word }, at) => word !== answers[2 + at]);
  if (index < 0) return undefined;
  const [what, show] = describe(state[index]!, plan);
  return `${what} is ${show(answers[2 + index]!)} in the hardware and ${show(state[index]!.word)} in the simulator`;
}

function describe({ place, address }: Expectation, { image }: Plan): [what: string, show: (word: number) => string] {
  const nameOf = functionNames(image);
  const node = (word: number): string => {
    const text = showNode(decodeNode(word), nameOf);
    return word & END ? `End (${text})` : text;
  };
  if (place === 'heap') return [`word ${address} of the heap`, node];
  if (place === 'nodes') return [`entry ${address} of the node stack`, node];
  if (place === 'roots')
    return [`entry ${address} of the address stack`, (word) => (word & NO_ROOT ? 'none' : `${word}`)];
  switch (address) {
    case REGISTER.lastStep:
      return ['the step', (word) => STEPS[word] ?? `${word}`];
    case REGISTER.lastCycles:
      return ['the number of cycles', String];
    case REGISTER.sp:
      return ["the stack's depth", (word) => `${word + 1}`];
    case REGISTER.hp:
      return ['the heap pointer', String];
    default:
      return ['the top of the stack', node];
  }
}

/** Only the simulator can say how much is live when the scratch memory is full. */
function isSameEnding(hardware: Ending, simulator: Ending): boolean {
  const [ours, theirs] = [hardware, simulator].map((ending) =>
    showEnding(ending).replace(/(more than )?\d+ words are live, and the collector/, ''),
  );
  return ours === theirs;
}

export function showEnding(ending: Ending): string {
  switch (ending.status) {
    case 'result':
      return `the result ${ending.value}`;
    case 'exit':
      return `the status ${ending.code}`;
    case 'failure':
      return `"${ending.failure.message}"`;
  }
}
