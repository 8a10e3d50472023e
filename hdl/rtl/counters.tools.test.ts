import { expect, test } from 'vitest';
import { vector } from '../../machines/reduceron/simulator/testing/vectors.ts';
import { withDriver } from './driver/driver.ts';
import { outcomeOf, PAPER_HARDWARE, REGISTER_COUNT } from './host.ts';
import { planOf, sabotaged } from './testing/hardware.ts';

test('a count is carried through all three of its words', async () => {
  // No test can wait for that many edges, so the counts of cycles start just short of a carry.
  const start = 2 ** 50 - 1;
  const executable = await sabotaged(
    'baseline',
    'counters.v',
    'collect_cycles} <= 0;',
    `collect_cycles} <= {5{54'd${start}}};`,
  );
  const { image, cycles } = vector('fib10.red');
  const plan = planOf(image, PAPER_HARDWARE.baseline);
  const [, , ...registers] = await withDriver(executable, (driver) => {
    driver.start(plan);
    driver.queue('finish');
    for (let address = 0; address < REGISTER_COUNT; address++) driver.peek('registers', address);
    return driver.answers();
  });
  expect(outcomeOf(plan, registers, 0).metrics.cycles).toMatchObject({
    reduce: 4 * start + cycles.baseline,
    gc: start,
  });
});
