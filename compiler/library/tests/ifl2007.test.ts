// Overflow stops a run on this profile, so these also show that nothing overflows on the way to a result that fits.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { image, pathOf, programs, run } from './testing/run.ts';

const [LEAST, GREATEST] = [-16384, 16383];
const fits = (n) => Number.isInteger(n) && LEAST <= n && n <= GREATEST;
const gcd = (a, b) => (b === 0 ? Math.abs(a) : gcd(b, a % b));

const operations = {
  '(*)': (a, b) => a * b,
  quot: (a, b) => Math.trunc(a / b),
  rem: (a, b) => a % b,
  div: (a, b) => Math.floor(a / b),
  mod: (a, b) => ((a % b) + b) % b,
  gcd,
  '(^)': (a, b) => (b < 0 ? NaN : a ** b),
};

const edges = [LEAST, LEAST + 1, -8192, -128, -3, -2, -1, 0, 1, 2, 3, 13, 128, 5461, 8192, GREATEST];
const number = fc.oneof(fc.integer({ min: LEAST, max: GREATEST }), fc.integer({ min: -130, max: 130 }));
const pairs = [
  ...edges.flatMap((a) => edges.map((b) => [a, b])),
  ...fc.sample(fc.tuple(number, number), { seed: 15, numRuns: 60 }),
];

/** As many cases as leave room in the code memory. */
const BATCH = 125;

function outcomeOf(operation, cases) {
  const list = cases.map(([a, b, result]) => `(${a}, ${operation}, ${b}, ${result})`).join(', ');
  return run(image(pathOf('drivers/arithmetic.hs'), 'ifl2007', { CASES: `[${list}]` }));
}

it.each(Object.entries(operations))('%s is right wherever its result fits', (name, operation) => {
  const cases = pairs.map(([a, b]) => [a, b, operation(a, b)]).filter(([, , result]) => fits(result));
  expect(cases.length).toBeGreaterThan(50);
  for (let at = 0; at < cases.length; at += BATCH) {
    const batch = cases.slice(at, at + BATCH);
    expect(outcomeOf(name, batch)).toMatchObject({ status: 'result', value: batch.length });
  }
});

it.each([
  ['Ratio, Map, sort and show', 'small'],
  ['IntMap, Seq and State', 'small-containers'],
])('%s fit in the code memory together', (_, program) => {
  const { file, stdout } = programs.find(({ name }) => name === program);
  expect(run(image(file, 'ifl2007')).value).toBe(Number(stdout));
});

it.each([
  ['(*)', 128, 128, /overflow/],
  ['(*)', LEAST, -1, /overflow/],
  ['quot', LEAST, -1, /overflow/],
  ['mod', 1, 0, /divide by zero/],
])('%s %i %i stops the run', (name, a, b, message) => {
  expect(outcomeOf(name, [[a, b, 0]]).failure.message).toMatch(message);
});
