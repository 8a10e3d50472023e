import { describe, expect, test } from 'vitest';
import { BadImage } from '../../machines/bad-image.ts';
import { HALTS, REGISTER_COUNT, REGISTERS, SETTINGS } from './registers.ts';
import { simulate } from '../../machines/reduceron/simulator/index.ts';
import { vector } from '../../machines/reduceron/simulator/testing/vectors.ts';
import { type Hardware, LARGEST_HARDWARE } from './hardware.ts';
import { outcomeOf, PAPER_HARDWARE, type Plan, planRun, type RunOptions } from './host.ts';
import { decodeWords, encodeWords } from './words.ts';

const { image } = vector('fib10.red');
const SMALL: Hardware = { machine: 'baseline', memory: 4000 };

function settingsOf(hardware: Hardware, options: RunOptions = {}) {
  const { writes } = planRun(image, hardware, options) as Plan;
  const words = writes.filter(({ target }) => target === 'setting').map(({ data }) => data);
  return decodeWords(SETTINGS, words);
}

describe('a plan', () => {
  test("fills Baseline's 48k words exactly, whatever the size of the image", () => {
    const { heapSize, codeBase, scratchBase, scratchSize } = settingsOf(PAPER_HARDWARE.baseline);
    expect([heapSize, codeBase]).toEqual(Array(2).fill(24 * 1024 - image.code.length));
    expect([scratchBase, scratchSize]).toEqual([32 * 1024, 16 * 1024]);
  });

  test('asks for no more scratch memory than the heap could fill', () => {
    expect(settingsOf(SMALL, { heap: 1000, stack: 500 }).scratchSize).toBe(1000);
  });

  test.each([
    [undefined, Number.MAX_SAFE_INTEGER],
    [2 ** 40 + 0.5, 2 ** 40],
  ])('turns a limit of %s cycles into %i', (maxCycles, limit) => {
    expect(settingsOf(PAPER_HARDWARE.wide, { maxCycles }).cycleLimit).toBe(limit);
  });

  test.each<[Hardware, RunOptions, RegExp]>([
    [SMALL, {}, /has 4000 words of memory, and the run needs 49152: .* smaller --heap/],
    [PAPER_HARDWARE.wide, { stack: 4097 }, /stack size of 4097 words is more than the 4096 that this hardware has/],
    [LARGEST_HARDWARE.baseline, { heap: 32_769 }, /more than the 32768 that a node can address.* use the simulator/],
    [LARGEST_HARDWARE.baseline, { stack: 65_537 }, /more than the 65536 that the hardware can be built with/],
  ])('is refused, not cut down, on %j with %j', (hardware, options, message) => {
    expect(() => planRun(image, hardware, options)).toThrow(message);
  });

  test.each([{ heap: 0 }, { code: 10 }])("is the simulator's failure with %j", (options) => {
    const { metrics, ...ending } = simulate(image, options);
    expect(planRun(image, PAPER_HARDWARE.wide, options)).toEqual({
      ...ending,
      metrics: { ...metrics, seconds: { run: 0 } },
    });
  });

  test('is never made for damaged code', () => {
    expect(() => planRun({ ...image, code: image.code.slice(0, -1) }, PAPER_HARDWARE.wide)).toThrow(BadImage);
  });
});

describe('an outcome', () => {
  const plan = planRun(image, PAPER_HARDWARE.wide) as Plan;
  const zeros = Array<number>(REGISTER_COUNT).fill(0);

  test('has counts past 2^32', () => {
    const registers = { ...decodeWords(REGISTERS, zeros), halt: HALTS.indexOf('result') };
    const words = encodeWords(REGISTERS, { ...registers, unfoldCycles: 2 ** 52 + 1, collectCycles: 2 ** 33 });
    expect(outcomeOf(plan, words, 0).metrics.cycles).toMatchObject({
      reduce: 2 ** 52 + 1,
      total: 2 ** 52 + 2 ** 33 + 1,
    });
  });

  test('is not made up from a core that has not halted, or from part of its registers', () => {
    expect(() => outcomeOf(plan, zeros, 0)).toThrow('has not halted');
    expect(() => outcomeOf(plan, [1], 0)).toThrow(`${REGISTER_COUNT} registers, not 1`);
  });
});
