import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { presentationSchema } from '../../results/presentation.ts';
import { matchOf } from './match.ts';

const plain = { of: { metric: 'cycles.total' } };
const ratio = { ...plain, over: { machine: 'baseline' } };
const growth = { ...plain, growthIn: 'n' };
const match = (claim: object) => matchOf(presentationSchema.parse({ claims: { claim: 'c', ...claim } }).claims![0]!);

test.each([
  ['6', { ...ratio, atLeast: 5.5, atMost: 6.5 }, 'figure'],
  ['0.84', { ...ratio, atMost: 0.845 }, 'figure'],
  ['16% faster', { ...ratio, atLeast: 0.8, atMost: 0.9 }, 'figure'],
  ['within 10%', { ...ratio, atMost: 1.1 }, 'figure'],
  ['1.00', { ...ratio, atLeast: 0.99, atMost: 1.01 }, 'figure'],
  ['6,267 cycles', { ...plain, atLeast: 6000, atMost: 6500 }, 'figure'],
  ['O(n³)', { ...growth, atLeast: 2.5, below: 3.5 }, 'figure'],
  ['an exponent of 1.5', { ...growth, atLeast: 1.4, below: 1.6 }, 'figure'],
  ['Table 4', { ...plain, over: { published: 'theirs' }, atLeast: 0.9, atMost: 1.1 }, 'figure'],
  [undefined, { ...ratio, below: 0.25 }, 'figure'],
  ['0.87', { ...ratio, below: 1 }, 'direction'],
  ['0.87', { ...ratio, below: 0.99 }, 'direction'],
  ['0.87', { ...ratio, above: 0.5, below: 1 }, 'direction'],
  ['1.04', { ...ratio, above: 1 }, 'direction'],
  ['all but 1', { ...ratio, atMost: 1.01 }, 'direction'],
  ['6', { ...ratio, atLeast: 2, atMost: 3 }, 'direction'],
  ['faster, in Table 2', { ...ratio, atLeast: 1.5, atMost: 3 }, 'direction'],
  ['76.0% are left', { ...plain, below: 100 }, 'direction'],
  ['0.009 s at any n', { ...growth, above: -0.05, below: 0.05 }, 'direction'],
  ['Table 4', { ...plain, over: { published: 'theirs' }, below: 1 }, 'direction'],
  ['[2,23]', { of: {}, prints: '[2,' }, 'direction'],
  [undefined, { ...ratio, atMost: 1.01 }, 'direction'],
])('a published %j, tested by %j, is held to its %s', (published, test, expected) => {
  expect(match({ published, test })).toBe(expected);
});

test('one test of a direction makes the whole claim one of direction', () => {
  const time = { ...ratio, atLeast: 0.85, atMost: 0.9 };
  const published = '0.87 of the time and 0.62 of the size';
  expect(match({ published, test: [time, { ...ratio, atLeast: 0.6, atMost: 0.65 }] })).toBe('figure');
  expect(match({ published, test: [time, { ...ratio, below: 1 }] })).toBe('direction');
});

test('a claim may say which it is', () => {
  const test = { ...ratio, atLeast: 5.5, atMost: 6.5 };
  expect(match({ published: 'six', test, matches: 'figure' })).toBe('figure');
  expect(match({ published: '6', test, matches: 'direction' })).toBe('direction');
});

test('these are all the built-in claims that are held to a figure', () => {
  const folder = new URL('../../harness/experiments/', import.meta.url);
  const papers = [
    'dependent-types',
    'graph-parsers',
    'lambda-lifting',
    'lazy-contracts',
    'oracle-debugging',
    'parsing',
    'reduceron',
    'speculative-inlining',
    'static-contracts',
    'supercompiler',
  ];
  const claims = papers.flatMap((paper) => {
    const experiment = parse(readFileSync(new URL(`${paper}.yaml`, folder), 'utf8'), { merge: true });
    return presentationSchema.parse(experiment).claims!;
  });
  expect(claims.filter((claim) => claim.test && matchOf(claim) === 'figure').map(({ published }) => published)).toEqual(
    [
      'O(n³)',
      'O(n²)',
      '1 number, which takes 8 bytes for Fibonacci',
      '0.50 at n = 100,000',
      '0.65 at n = 100,000',
      "6 (the geometric mean of Table 4's ratios is 5.81)",
      'mss 3.69, queens 4.87',
      'ordlist 7.02, sem 7.78',
      'from 4.1% (Perm) to 21.5% (MSS) in collection',
      "0.84 (the arithmetic mean of Table 1's first column)",
      'within 10%',
    ],
  );
});
