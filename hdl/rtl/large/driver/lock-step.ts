// Runs the `large` core and the stepper side by side, and compares all that each step changes.
import { isDeepStrictEqual } from 'node:util';
import type { System } from '../../../../machines/primitives.ts';
import type { Ending, Metrics, Outcome } from '../../../../machines/outcome.ts';
import { differ, showEnding } from '../../driver/lock-step.ts';
import type { LargePlan } from '../plan.ts';
import { LARGE_STEPS } from '../registers.ts';
import type { LargeDriver } from './driver.ts';
import { finish } from './run.ts';
import { type Expectation, type ExpectedStep, STATE, Witness } from './witness.ts';

/** The stepper runs this far ahead, so that the driver is not waited for at every step. */
const BATCH = 1024;

/** Gives the hardware's outcome, or throws `Divergence`. The stepper's `system` leads the one in the plan. */
export async function runInLockStep(driver: LargeDriver, plan: LargePlan, system: System): Promise<Outcome> {
  const started = performance.now();
  const { options, hardware } = plan;
  const witness = new Witness(plan, system, { ...options, machine: hardware.machine });
  let number = 0;

  driver.start(plan);
  while (!witness.ending) {
    const batch: ExpectedStep[] = [];
    for (let next; batch.length < BATCH && !witness.ending && (next = witness.nextStep());) batch.push(next);
    for (const { state } of batch) {
      driver.step();
      for (const { place, address, words } of state) driver.peek(place, address, words.length);
    }

    const replies = await driver.replies();
    let at = 0;
    for (const { step, top, cycle, line, state } of batch) {
      options.trace?.(line);
      number++;
      const where = `at step ${number}, the ${step} that starts at cycle ${cycle} with ${top} on top`;
      if (!replies[at++]![0]) {
        // This throws if the run has outgrown the hardware, which is no difference.
        throw differ(where, `the hardware ends with ${showEnding(await finish(driver, plan, started))}`);
      }
      for (const expectation of state) {
        const difference = differenceIn(expectation, replies[at++]!);
        if (difference !== undefined) throw differ(where, difference);
      }
    }
  }

  const where = `after step ${number}, where the simulator ends with ${showEnding(witness.ending)}`;
  driver.step();
  if ((await driver.replies())[0]![0]) throw differ(where, 'the hardware goes on');
  const outcome = await finish(driver, plan, started);
  const [ours, theirs] = [comparable(outcome, outcome.metrics), comparable(witness.ending, witness.metrics())];
  if (isDeepStrictEqual(ours, theirs)) return outcome;
  throw differ(where, `the hardware gives ${JSON.stringify(ours)}, the simulator ${JSON.stringify(theirs)}`);
}

/**
 * What the circuit and the simulator must agree on. Only the simulator measures the live heap between collections, and
 * can show the nodes of an ill-formed program.
 */
export function comparable(
  ending: Ending,
  { cycles, transitions, heap, codeWords, fitsBoard }: Omit<Metrics, 'seconds'>,
): object {
  const isIllFormed = ending.status === 'failure' && ending.failure.kind === 'ill-formed';
  const { allocated, collections } = heap;
  return {
    ending: isIllFormed ? 'ill-formed' : showEnding(ending),
    cycles,
    transitions,
    allocated,
    collections,
    codeWords,
    fitsBoard,
  };
}

function differenceIn({ place, address, words }: Expectation, found: readonly number[]): string | undefined {
  const index = words.findIndex((word, at) => word >>> 0 !== found[at]);
  if (index < 0) return undefined;
  const at = address + index;
  const memory = place === 'nodes' ? 'node stack' : 'address stack';
  const what =
    place === 'state' ? STATE[at]! : place === 'heap' ? `word ${at} of the heap` : `entry ${at} of the ${memory}`;
  const show = (word: number): string => {
    if (what === 'the step') return LARGE_STEPS[word] ?? `${word}`;
    return place === 'state' && what !== 'the top of the stack' ? `${word}` : `0x${(word >>> 0).toString(16)}`;
  };
  return `${what} is ${show(found[index]!)} in the hardware and ${show(words[index]!)} in the simulator`;
}
