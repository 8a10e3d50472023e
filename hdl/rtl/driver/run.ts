// Runs an image on the Verilated core.
import { REGISTER_COUNT, REGISTERS } from '../registers.ts';
import type { Outcome } from '../../../machines/outcome.ts';
import { outcomeOf, type Plan } from '../host.ts';
import { decodeWords } from '../words.ts';
import type { Driver } from './driver.ts';

export function runToHalt(driver: Driver, plan: Plan): Promise<Outcome> {
  const started = performance.now();
  driver.start(plan);
  return finish(driver, plan, started);
}

/** Lets a core that was `started` at that time run on to its halt. */
export async function finish(driver: Driver, plan: Plan, started: number): Promise<Outcome> {
  driver.queue('finish');
  for (let address = 0; address < REGISTER_COUNT; address++) driver.peek('registers', address);
  const [low, high, ...registers] = await driver.answers();
  const outcome = outcomeOf(plan, registers, (performance.now() - started) / 1000);

  const edges = high! * 2 ** 32 + low!;
  const counted = outcome.metrics.cycles.total + decodeWords(REGISTERS, registers).elapsed;
  if (counted !== edges) throw new Error(`the core's counters account for ${counted} of ${edges} clock edges`);
  return outcome;
}
