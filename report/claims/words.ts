/** What a claim's test measures, and what it found, in words that need no table beside them. */
import type { ClaimTest, Selector } from '../../results/presentation.ts';
import { extremes, sameLevel, sourceKeys } from '../../results/selector.ts';
import type { Dataset } from '../data/dataset.ts';
import { labelBy, varyingKeys } from '../data/labels.ts';
import { keeping } from '../data/lookup.ts';
import { measureNamed } from '../data/measure.ts';
import { programsOf, unitOf } from '../data/quantity.ts';
import { capitalise, listOf } from '../wording.ts';

/** Such as `Total cycles with baseline is 5.52 times that with wide`. `figure` has its unit, if it has one. */
export function sentenceFor(dataset: Dataset, test: ClaimTest, figure: string): string {
  const { subject, divisor } = termsOf(dataset, test);
  if (test.growthIn !== undefined) {
    return `${subject}${divisor ? `, over ${divisor},` : ''} grows with ${test.growthIn} by an exponent of ${figure}`;
  }
  if (!divisor) return `${subject} is ${figure}`;
  return unitOf(dataset, test)
    ? `${subject}, over ${divisor}, is ${figure}`
    : `${subject} is ${figure} times ${divisor}`;
}

/** Such as `Total cycles with baseline, over that with wide`. */
export function describeQuantity(dataset: Dataset, test: ClaimTest): string {
  const { subject, divisor } = termsOf(dataset, test);
  const quantity = divisor ? `${subject}, over ${divisor}` : subject;
  return test.growthIn === undefined ? quantity : `${quantity}: the exponent of growth in ${test.growthIn}`;
}

function termsOf(dataset: Dataset, { of, over = [] }: ClaimTest): { subject: string; divisor: string } {
  const divisors = over.map((operand) =>
    describe(dataset, operand).replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase()),
  );
  return {
    subject: capitalise(describe(dataset, of)),
    divisor: divisors.length > 1 ? `the least of ${listOf(divisors)}` : (divisors[0] ?? ''),
  };
}

/** A divisor states only what differs, so `that` stands for a metric that it does not name. */
function describe(dataset: Dataset, operand: Selector): string {
  if ('published' in operand) return 'the published figure';
  const { variants, presentation, programLabels } = dataset;
  const all = variants.map((variant) => variant.levels);
  const isFactor = (key: string): boolean => all.some((levels) => key in levels);
  // As the records spell it, so that it reads as the tables' headings do.
  const spelt = (key: string): string | number =>
    all.find((levels) => sameLevel(levels[key], operand[key]))?.[key] ?? String(operand[key]);
  const named = Object.keys(operand).filter((key) => key !== 'program' && !sourceKeys.includes(key));
  const levels = Object.fromEntries(named.map((key) => [key, spelt(key)]));
  const variant = labelBy(levels, varyingKeys(all), presentation.labels?.variants);
  const programs = 'program' in operand ? programsOf(dataset, [String(operand['program'])]) : [];
  const points = Object.entries(keeping(levels, (key) => !isFactor(key))).map(([key, level]) =>
    extremes.includes(String(level)) ? `the ${level} ${key}` : `${key} = ${level}`,
  );
  return [
    'metric' in operand ? measureNamed(dataset, String(operand['metric'])).label : 'that',
    programs.length > 0 && `of ${listOf(programs.map((program) => programLabels.get(program) ?? program))}`,
    variant && `with ${variant}`,
    points.length > 0 && `at ${listOf(points)}`,
  ]
    .filter(Boolean)
    .join(' ');
}
