import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { presentationProblems } from './presentation-check.ts';
import { presentationSchema } from './presentation.ts';
import { programsNamed, sameLevel } from './selector.ts';

const known = {
  levels: { machine: ['baseline', 'wide'], heap: [32768], n: [10, 100] },
  programs: ['reduceron/queens', 'imaginary/queens', 'imaginary/tak'],
};

function problemsIn(yaml: string): string[] {
  const problems = presentationProblems(presentationSchema.parse(parse(yaml)), known);
  return problems.map(({ path, message }) => `${path.join('.')}: ${message}`);
}

test('single values stand for lists, and parsing twice is parsing once', () => {
  const once = presentationSchema.parse(
    parse('claims: { claim: c, published: 6, test: { of: { metric: m }, over: { a: b }, programs: p, atMost: 1 } }'),
  );
  expect(once.claims).toEqual([
    {
      claim: 'c',
      published: '6',
      test: [{ of: { metric: 'm' }, over: [{ a: 'b' }], programs: ['p'], statistic: 'each', atMost: 1 }],
    },
  ]);
  expect(presentationSchema.parse(JSON.parse(JSON.stringify(once)))).toEqual(once);
});

test('a sound file has no problems, however its values are spelt', () => {
  expect(
    problemsIn(`
      derived: { time: { metric: cycles.total, per: { machine: { Wide: 2, baseline: 1 } } } }
      claims: { claim: c, test: { of: { metric: time, machine: WIDE, heap: 32k, n: largest }, programs: Tak, below: 1 } }`),
  ).toEqual([]);
});

test('every name that refers to nothing is reported, once', () => {
  expect(
    problemsIn(`
      derived: { time: { metric: cycles.totl, per: { machine: { wide: 2 } } } }
      published: { paper: { source: s, values: { queens: 1, tak: { 10: 1 } } } }
      claims:
        - { claim: a }
        - { claim: b, test: { of: { metric: tim, machine: wid }, over: { published: papr }, atLeast: 2, atMost: 1 } }
        - { claim: c, test: { of: { metrc: time }, programs: tack, growthIn: m } }
      tables: { title: t, columns: { label: l, of: { machine: wide } } }`),
  ).toEqual([
    "derived.time.metric: this experiment has no measured metric 'cycles.totl'",
    'derived.time.per.machine: there is no number for machine baseline',
    "published.paper.values.queens: 'queens' could be reduceron/queens or imaginary/queens: give the whole name",
    'published.paper.values.tak: a series with `along` has a figure for each point, and one without has a single number',
    'claims.0: a claim needs either a `test` or `notTestable`',
    'claims.1.test.0: no number is between 2 and 1',
    "claims.1.test.0.of.metric: this experiment has no metric 'tim'",
    "claims.1.test.0.of.machine: this experiment has no machine 'wid'",
    "claims.1.test.0.over.0.published: this experiment has no published series 'papr'",
    'claims.2.test.0: a test needs either bounds (atLeast, atMost, above, below) or text (prints, neverPrints)',
    "claims.2.test.0.programs.0: this experiment has no program 'tack'",
    "claims.2.test.0.growthIn: this experiment has no parameter 'm'",
    "claims.2.test.0.of.metrc: this experiment has no factor or parameter 'metrc'",
    'tables.0.columns.0.of: `of` needs a `metric` or a `published` series',
  ]);
});

test('levels and programs are matched as people write them', () => {
  expect([sameLevel(false, 'off'), sameLevel('No', 'off'), sameLevel('32K', 32768)]).toEqual([true, true, true]);
  expect([sameLevel('none', 'off'), sameLevel(undefined, undefined)]).toEqual([false, false]);
  expect(programsNamed('imaginary/*', known.programs)).toEqual(['imaginary/queens', 'imaginary/tak']);
  expect(programsNamed('t*', known.programs)).toEqual(['imaginary/tak']);
  expect(programsNamed('ak', known.programs)).toEqual([]);
});

test('labels, precision and the terms of a derived metric name things that exist', () => {
  expect(
    problemsIn(`
      labels:
        programs: { tak: T, reduceron/queens: T, queens: Q }
        variants: { machine: { Wide: W, narrow: N }, heap: { 32k: Small }, colour: { red: R } }
        metrics: { cycles.total: Time, time: T }
      precision: { ratios: 3, cycles.total: 0, ratio: 2 }
      derived: { d: { metric: cycles.total, plus: [1, cycles.gc], minus: cycles.cg } }`).map(
      (line) => line.split(':')[0],
    ),
  ).toEqual([
    'labels.programs.queens',
    'labels.programs.reduceron/queens',
    'labels.variants.machine.narrow',
    'labels.variants.colour',
    'labels.metrics.time',
    'precision.ratio',
    'derived.d.minus.0',
  ]);
});
