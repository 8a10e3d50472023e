// JavaScript's own conversions are the oracle here. ghc.tools.test.ts compares the very text with GHC's.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { doubles, numerals } from './testing/floats.ts';
import { answers, image, pathOf } from './testing/run.ts';

const code = image(pathOf('drivers/floating.hs'));

const fields = (questions) => answers(code, questions).map((line) => line.split(' '));

it('shows a Double so that it reads back, in the notation that its size asks for', () => {
  const values = fc.sample(doubles, { seed: 53, numRuns: 400 });
  fields(values.map((x) => x.toExponential())).forEach(([shown, , viaRational], i) => {
    const positional = Math.abs(values[i]) >= 0.1 && Math.abs(values[i]) < 1e7;
    expect(Number(shown)).toBe(values[i]);
    expect(shown).toMatch(positional ? /^-?\d+\.\d+$/ : /^-?[1-9]\.\d+e-?\d+$/);
    expect(viaRational).toBe(shown);
  });
});

it('reads a long numeral as the nearest Double', () => {
  const texts = fc.sample(numerals, { seed: 53, numRuns: 300 });
  expect(fields(texts).map(([shown]) => Number(shown))).toEqual(texts.map(Number));
});
