import { afterAll, describe, expect, test } from 'vitest';
import { imageOf } from '../../../machines/reduceron/simulator/large/testing/run.ts';
import { sabotagedBuild } from '../testing/hardware.ts';
import { largeDriverBuild } from './driver/driver.ts';
import { VerilatedCore } from './driver/index.ts';

// One build serves both halves: its fault is in a primitive that only the second uses.
const hardware = {
  machine: 'baseline',
  code: 1024,
  heap: 2 ** 20 + 1024,
  stack: 2 ** 14 + 8,
  scratch: 2 ** 15,
} as const;
const core = new VerilatedCore(hardware, () =>
  sabotagedBuild(largeDriverBuild(hardware), 'large_executor.v', 'give(x == y ?', 'give(x != y ?'),
);
afterAll(() => core.close());

describe('a run that the simulator could make does not fit', () => {
  const keeping = (n: number) => `main = ${n} newArray 0 0 keep \n keep w a = seq (count 100000) (a arrayLength)`;

  test.each([
    ['main = 1', { heap: 2 ** 21 }, /heap size of 2097152 words is more than the 1049\d+ .* smaller --heap/],
    [`main = 1 ${'\n f x = x x x x x x x x'.repeat(120)}`, {}, /needs \d+ words of code, and this hardware holds 1024/],
    ['main = f 10000 \n f n = n intEq 0 (f (n intSub 1) intAdd 1) 0', {}, /stack grew past the 16384 words/],
    [keeping(30_000), {}, /heap grew past the 1049\d+ words/],
    [keeping(40_000), { heap: 100_000 }, /more is live than the 32768 words/],
  ])('case %#', async (source, options, message) => {
    await expect(core.run(imageOf(source), options)).rejects.toMatchObject({
      name: 'DoesNotFit',
      message: expect.stringMatching(message),
    });
  });
});

test('lock-step names the step in which a planted fault first shows', async () => {
  const source = 'main = 1 newArray 0 0 made \n made w a = a (a sameArray) 1 2';
  expect(await core.run(imageOf(source))).toMatchObject({ code: 1 });
  await expect(core.run(imageOf(source), { lockStep: true })).rejects.toThrow(
    /first differ at step 10, the primitive that starts at cycle \d+ with Prim sameArray on top: the top of the stack is/,
  );
});
