// Runs a plan on the Verilated `large` core.
import type { Outcome } from '../../../../machines/outcome.ts';
import { decodeWords } from '../../words.ts';
import { largeOutcomeOf } from '../outcome.ts';
import type { LargePlan } from '../plan.ts';
import { DATA_BITS, LARGE_REGISTER_COUNT, LARGE_REGISTERS } from '../registers.ts';
import type { LargeDriver } from './driver.ts';

export function runToHalt(driver: LargeDriver, plan: LargePlan): Promise<Outcome> {
  const started = performance.now();
  driver.start(plan);
  return finish(driver, plan, started);
}

/** Lets a core that was `started` at that time run on to its halt. */
export async function finish(driver: LargeDriver, plan: LargePlan, started: number): Promise<Outcome> {
  driver.finish();
  driver.peek('registers', 0, LARGE_REGISTER_COUNT);
  const [[low, high], registers] = (await driver.replies()) as [[number, number], number[]];
  const outcome = largeOutcomeOf(plan, registers, (performance.now() - started) / 1000);

  const edges = high * 2 ** DATA_BITS + low;
  const counted = outcome.metrics.cycles.total + decodeWords(LARGE_REGISTERS, registers, DATA_BITS).elapsed;
  if (counted !== edges) throw new Error(`the core's counters account for ${counted} of ${edges} clock edges`);
  return outcome;
}
