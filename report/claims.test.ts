import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import type { ResultRecord } from '../results/record.ts';
import { analysisOf, onBothMachines, record, tableTitled, timings } from './testing/folders.ts';

function verdict(records: ResultRecord[], tests: unknown, manifest = {}) {
  return analysisOf(records, { claims: { claim: 'c', ifNotReproduced: 'Because.', test: tests } }, manifest)
    .verdicts[0]!;
}

const speedUp = { of: { metric: 'cycles.total', machine: 'baseline' }, over: { machine: 'wide' } };
const records = onBothMachines({ a: [20, 10], b: [80, 10] });

describe('bounds', () => {
  test.each([
    [{ atLeast: 2, atMost: 8 }, 'reproduced'],
    [{ above: 2 }, 'not reproduced'],
    [{ below: 8 }, 'not reproduced'],
    [{ below: 8, exceptions: 1 }, 'reproduced in direction only'],
    [{ below: 8, programs: 'a' }, 'reproduced in direction only'],
    [{ statistic: 'geomean', atLeast: 3.9, atMost: 4.1 }, 'reproduced'],
    [{ statistic: 'mean', atLeast: 3.9, atMost: 4.1 }, 'not reproduced'],
    [{ statistic: 'min', atLeast: 3 }, 'not reproduced'],
    [{ statistic: 'max', atLeast: 3 }, 'reproduced'],
  ])('%j on speed-ups of 2 and 8 is %s', (bounds, outcome) => {
    expect(verdict(records, { ...speedUp, ...bounds }).outcome).toBe(outcome);
  });

  test('a claim that fails gives its size, our figures and why', () => {
    expect(verdict(records, { ...speedUp, atLeast: 3, atMost: 9 })).toMatchObject({
      size: 'quick',
      ours: 'a 2.00, b 8.00',
      required: 'each from 3 to 9',
      explanation: 'Not from 3 to 9: a 2.00. Because.',
    });
  });

  test('a near miss is not rounded into a hit', () => {
    expect(verdict(onBothMachines({ a: [69_996, 10_000] }), { ...speedUp, atLeast: 7 }).ours).toBe('a 6.9996');
  });

  test('all of several tests must hold', () => {
    expect(
      verdict(records, [
        { ...speedUp, above: 1 },
        { ...speedUp, above: 3 },
      ]).outcome,
    ).toBe('not reproduced');
  });
});

const IN_DIRECTION = 'reproduced in direction only';

describe('a claim that one variant beats another on average', () => {
  const on = (ratios: number[], more: object = {}) =>
    verdict(onBothMachines(Object.fromEntries(ratios.map((ratio, at) => [`p${at}`, [1000 * ratio, 1000]]))), {
      ...speedUp,
      statistic: 'geomean',
      below: 1,
      ...more,
    });
  const mixed = [0.8, 0.9, 0.95, 1, 1.1, 1.2];

  test.each(['geomean', 'mean', 'median'])('is inconclusive if the interval of the %s includes 1', (statistic) => {
    const expected = { outcome: 'inconclusive', explanation: 'The 95% interval includes 1, which is no difference.' };
    expect(on(mixed, { statistic })).toMatchObject(expected);
    expect(on(mixed, { statistic, below: undefined, above: 1 })).toMatchObject(expected);
    expect(on([0.5, 0.6, 0.7, 0.8, 0.9, 0.95], { statistic }).outcome).toBe(IN_DIRECTION);
    expect(on([1.05, 1.1, 1.2, 1.3, 1.4, 1.5], { statistic }).outcome).toBe('not reproduced');
  });

  test('shows the interval', () => {
    // Of five ratios, four equal, a resample has the odd one three times or more in 5.8% of cases, and four in 0.7%.
    expect(on([1, 1, 1, 1, 32]).ours).toBe('2.00 (geometric mean of 5; 95% interval 1.00 to 8.00)');
    expect(on([1, 1, 1, 1, 6], { statistic: 'mean' }).ours).toBe('2.00 (mean of 5; 95% interval 1.00 to 4.00)');
  });

  test('is still refuted by an interval that lies wholly outside its bounds', () => {
    expect(on(mixed, { below: 0.5 }).outcome).toBe('not reproduced');
    expect(on([1, 1, 1, 1, 1]).outcome).toBe('not reproduced');
  });

  test('goes by the range where there are too few programs to resample', () => {
    expect(on([0.5, 0.9]).outcome).toBe(IN_DIRECTION);
    expect(on([0.5, 1.1])).toMatchObject({
      outcome: 'inconclusive',
      explanation: 'The range over 2 programs includes 1, which is no difference.',
    });
  });

  test('counts a swept program once', () => {
    const swept = Object.entries({ a: 500, b: 1100 }).flatMap(([program, total]) =>
      Array.from({ length: 20 }, (_, n) =>
        onBothMachines({ [program]: [total, 1000] }).map((one) => ({ ...one, parameters: { n } })),
      ).flat(),
    );
    expect(verdict(swept, { ...speedUp, statistic: 'geomean', below: 1 }).outcome).toBe('inconclusive');
  });

  test('is not the claim that they are alike', () => {
    expect(on(mixed, { above: 0.95, below: 1.05 }).outcome).toBe(IN_DIRECTION);
  });
});

describe('a verdict on timings', () => {
  const faster = { of: { metric: 'seconds.run', backend: 'new' }, over: { backend: 'old' }, below: 1 };
  const on = (ours: number[], theirs: number[], more = {}) =>
    verdict([...timings('new', ours), ...timings('old', theirs)], { ...faster, ...more });
  const steady = (rounds: number): number[] => Array(rounds).fill(1);

  test('stands if the rounds agree, however the machine drifts and in whatever order they were stored', () => {
    const stored = [...timings('new', [1, 2, 4, 8, 16]).reverse(), ...timings('old', [1.1, 2.2, 4.4, 8.8, 17.6])];
    expect(verdict(stored, faster)).toMatchObject({ outcome: IN_DIRECTION, explanation: undefined });
    expect(on([1.1, 1.2, 1.1, 1.3, 1.1], steady(5)).outcome).toBe('not reproduced');
  });

  test('is inconclusive if the interval includes no difference, whichever side the median is on', () => {
    expect(on([0.9, 0.9, 0.9, 0.8, 1.3], steady(5))).toMatchObject({
      outcome: 'inconclusive',
      explanation: 'The timings leave it open for a (93.8% interval 0.800 to 1.30).',
    });
    expect(on([1.1, 1.1, 1.1, 1.1, 0.8, 1.3], steady(6), { statistic: 'geomean' })).toMatchObject({
      outcome: 'inconclusive',
      explanation: 'The timings leave it open whether the geometric mean is below 1: 95% interval 0.800 to 1.30.',
    });
  });

  test('is inconclusive if the interval spans the bounds', () => {
    expect(on([0.3, 0.5, 0.5, 0.5, 0.7], steady(5), { atLeast: 0.45, below: 0.55 }).outcome).toBe('inconclusive');
  });

  test('survives one stray round of nine, which lies outside the interval', () => {
    expect(on([...Array(8).fill(0.9), 5], steady(9)).outcome).toBe(IN_DIRECTION);
  });

  test('may spend an exception on a program that the timings leave open', () => {
    expect(on([0.9, 0.9, 0.9, 0.8, 1.3], steady(5), { exceptions: 1 }).outcome).toBe(IN_DIRECTION);
  });

  test.each([0.5, 2])('is inconclusive on too few timings, even at a ratio of %d', (ratio) => {
    expect(on([ratio, ratio, ratio], steady(3))).toMatchObject({
      outcome: 'inconclusive',
      explanation: 'It rests on 3 timings of a cell, and an interval needs 5.',
    });
  });

  test('does not cast doubt on what a simulated cell beside them printed', () => {
    const all = [...timings('old', [1]), record('a', { backend: 'sim' }, 1, { metrics: { printed: { k: 3 } } })];
    expect(verdict(all, { of: { metric: 'printed.k', backend: 'sim' }, atLeast: 3, atMost: 3 }).outcome).toBe(
      'reproduced',
    );
  });
});

describe('missing figures', () => {
  const failed = onBothMachines({ a: [20, 10], b: [80, 'wrong-output'] });

  test.each(['each', 'geomean'])('never let a claim on %s pass', (statistic) => {
    expect(verdict(failed, { ...speedUp, statistic, above: 1 })).toMatchObject({
      outcome: 'not testable here',
      explanation: 'There is no figure for b (wrong-output).',
    });
  });

  test('are explained by what the claim needs, which is not said once they are there', () => {
    const claims = { claim: 'c', needs: 'size paper', test: { ...speedUp, above: 1 } };
    expect(analysisOf(failed, { claims }).verdicts[0]!.explanation).toBe(
      'There is no figure for b (wrong-output). It needs size paper.',
    );
    expect(analysisOf(records, { claims }).verdicts[0]!.explanation).toBeUndefined();
  });

  test('do not save a claim that another program refutes', () => {
    expect(verdict(failed, { ...speedUp, above: 3 }).outcome).toBe('not reproduced');
  });

  test('include a program that never ran, and the rest of an unfinished run', () => {
    const test = { ...speedUp, above: 1 };
    expect(verdict(records, test, { programs: ['a', 'b', 'c'] }).explanation).toBe(
      'There is no figure for c (not run).',
    );
    expect(verdict(records, test, { cells: 5 })).toMatchObject({
      outcome: 'not testable here',
      explanation: 'The run is unfinished.',
    });
    expect(verdict([], test).outcome).toBe('not testable here');
  });

  test('include a divisor that could be either of two cells', () => {
    const all = [
      record('a', { backend: 'c' }, 5),
      ...onBothMachines({ a: [20, 10] }).map((one) => ({ ...one, variant: { ...one.variant, backend: 'sim' } })),
    ];
    const test = { of: { metric: 'cycles.total', backend: 'c' }, below: 1 };
    expect(verdict(all, { ...test, over: { backend: 'sim' } }).explanation).toContain('several divisors');
    expect(verdict(all, { ...test, over: { backend: 'sim', machine: 'wide' } }).ours).toBe('a 0.500');
  });
});

test('one variant can be set against the best of several', () => {
  const modes = { a: [5, 6, 7], b: [9, 10, 6] };
  const all = Object.entries(modes).flatMap(([program, row]) =>
    row.map((total, index) => record(program, { mode: 'xyz'[index]! }, total)),
  );
  const test = {
    of: { metric: 'cycles.total', mode: 'x' },
    over: [{ mode: 'y' }, { mode: 'z' }],
    atMost: 1,
    exceptions: 1,
  };
  expect(verdict(all, test)).toMatchObject({ outcome: IN_DIRECTION, ours: 'a 0.833, b 1.50' });
});

test('one program can be set against another', () => {
  const test = { of: { metric: 'cycles.total', program: 'a', machine: 'baseline' }, over: { program: 'b' }, below: 1 };
  expect(verdict(records, test).ours).toBe('a 0.250');
});

describe('on a sweep', () => {
  const sweep = [10, 100, 1000].flatMap((n) => [
    record('p', { parser: 'lazy' }, 700, { parameters: { n } }),
    record('p', { parser: 'strict' }, 3 * n, { parameters: { n } }),
  ]);
  const of = (parser: string, more = {}) => ({ metric: 'cycles.total', parser, ...more });

  test('growth is a fitted exponent', () => {
    const tests = [
      { label: 'lazy', of: of('lazy'), growthIn: 'n', atMost: 0 },
      { label: 'strict', of: of('strict'), growthIn: 'n', atLeast: 1 },
    ];
    expect(verdict(sweep, tests)).toMatchObject({
      outcome: IN_DIRECTION,
      ours: 'lazy: p 0.00 (exponent over n = 10 to 1,000); strict: p 1.00 (exponent over n = 10 to 1,000)',
    });
  });

  test('the growth of a ratio is shown with the ratio, which it leaves open', () => {
    expect(verdict(sweep, { of: of('strict'), over: { parser: 'lazy' }, growthIn: 'n', above: 0.5 }).ours).toBe(
      'p 1.00 (exponent over n = 10 to 1,000; the ratio reaches 4.29 for p (n = 1000))',
    );
  });

  test('no exponent is fitted through a point that failed', () => {
    const late = record('p', { parser: 'lazy' }, 'timeout', { parameters: { n: 10_000 } });
    expect(verdict([...sweep, late], { of: of('lazy'), growthIn: 'n', atMost: 0 }).outcome).toBe('not testable here');
  });

  test('`largest` is the last point that has a figure', () => {
    const more = [...sweep, record('p', { parser: 'lazy' }, 700, { parameters: { n: 10_000 } })];
    expect(verdict(more, { of: of('lazy', { n: 'largest' }), over: { parser: 'strict' }, below: 1 }).ours).toBe(
      'p (n = 1000) 0.233',
    );
    expect(verdict(more, { of: of('strict', { n: 'largest' }), over: { n: 'smallest' }, above: 1 }).ours).toBe(
      'p (n = 1000) 100.00',
    );
  });
});

test("a claim's figures can be cited, but not a summary of only some of them", () => {
  const figures = (all: ResultRecord[], statistic: string) =>
    verdict(all, { ...speedUp, statistic, above: 1 }).figures.map(({ name, text }) => `${name} ${text}`);
  expect(figures(records, 'geomean')).toEqual(['geomean 4.00']);
  expect(figures(records, 'each')).toEqual(['min 2.00', 'max 8.00', 'a 2.00', 'b 8.00']);
  expect(figures([...records, ...onBothMachines({ c: [1, 'timeout'] })], 'geomean')).toEqual([]);
});

test('a claim can be about what a program prints', () => {
  const said = [
    record('p', { parser: 'commit' }, 1, { output: { sha256: '', excerpt: 'tag <a> closed by </b>' } }),
    record('p', { parser: 'strict' }, 1, { output: { sha256: '', excerpt: 'no parse' } }),
    record('p', { parser: 'lazy' }, 'timeout'),
    record('p', { parser: 'long' }, 1, { output: { sha256: '', bytes: 501, excerpt: 'no parse' } }),
    record('p', { parser: 'late' }, 1, { output: { sha256: '', bytes: 501, excerpt: 'closed by' } }),
  ];
  const outcome = (parser: string, key: string) => verdict(said, { of: { parser }, [key]: 'closed by' }).outcome;
  expect(
    ['commit', 'strict', 'lazy', 'long', 'late'].map((parser) => [
      outcome(parser, 'prints'),
      outcome(parser, 'neverPrints'),
    ]),
  ).toEqual([
    [IN_DIRECTION, 'not reproduced'],
    ['not reproduced', IN_DIRECTION],
    ['not testable here', 'not testable here'],
    ['not testable here', 'not testable here'],
    [IN_DIRECTION, 'not reproduced'],
  ]);
});

test('what a test leaves open of a printed line is shown beside the published value', () => {
  const said = [record('p', {}, 1, { output: { sha256: '', excerpt: 'steps: 11\noracle: [2,0,8]\nbytes: 13\n' } })];
  const claims = { claim: 'c', published: '[2,0,23]', test: { of: {}, prints: 'oracle: [2,0,' } };
  expect(analysisOf(said, { claims }).verdicts[0]).toMatchObject({
    outcome: IN_DIRECTION,
    published: '[2,0,23]',
    ours: 'holds in 1 of 1 cell, with “oracle: [2,0,8]”',
  });
});

const experiment = parse(readFileSync(new URL('../harness/experiments/reduceron.yaml', import.meta.url), 'utf8'));
const hertz = { baseline: 94.7e6, wide: 91.5e6 };

test.each(Object.entries(hertz))(
  'the implied time outside reduction on %s follows from the published figures',
  (machine, clock) => {
    const [implied, megacycles, seconds] = ['Implied', 'Megacycles', 'Seconds'].map(
      (name) => experiment.published[machine + name].values,
    );
    for (const name in seconds)
      expect(implied[name]).toBeCloseTo(100 * (1 - (megacycles[name] * 1e6) / (seconds[name] * clock)), 1);
  },
);

test("the Reduceron paper's own times meet its claims, and give the figures that the claims quote", () => {
  const theirs = Object.entries(hertz).flatMap(([machine, clock]) =>
    Object.entries<number>(experiment.published[`${machine}Seconds`].values).map(([name, seconds]) =>
      record(`reduceron/${name.toLowerCase()}`, { machine }, seconds * clock, { size: 'paper' }),
    ),
  );
  const [average, arithmetic, applicative] = analysisOf(theirs, experiment).verdicts;
  expect([average, arithmetic, applicative].map((one) => one!.outcome)).toEqual(Array(3).fill('reproduced'));
  expect([arithmetic!.ours, applicative!.ours]).toEqual([arithmetic!.published, applicative!.published]);
  expect(average!.published).toContain(average!.ours!.split(' ')[0]);
  for (const [, baseline, paperBaseline, wide, paperWide] of tableTitled(experiment.tables[0].title, theirs, experiment)
    .rows) {
    expect([baseline, wide]).toEqual([paperBaseline, paperWide].map((seconds) => expect.closeTo(Number(seconds), 9)));
  }
});
