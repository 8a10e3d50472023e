/** Whether a claim's tests hold our results to the published figure, or only to its direction. In doubt, the latter. */
import type { Claim, ClaimTest, Match } from '../../results/presentation.ts';
import { endsOf, neutralOf, within } from './bounds.ts';

/** A number as it was printed. */
interface Figure {
  readonly value: number;
  /** Half a unit of its last digit. */
  readonly rounding: number;
}

/** Such as `Table 4`, whose number is no figure. */
const REFERENCE = /(?:\b(?:table|figure|fig|section|page)s?\.?|§)\s*[\d.]+/gi;
const NUMBER = /(?<![\w.^])(-?\d+(?:,\d{3})*(?:\.\d+)?)(\s*%)?/g;
/** As in `n^3` and `an exponent of 1.5`, or a number that stands alone. */
const POWER = /(?:\^|\bexponent (?:of )?|^(?=-?[\d.]+$))(-?\d+(?:\.\d+)?)/gi;
const SUPERSCRIPTS = /[⁰¹²³⁴-⁹]+/g;

/** Room for the error of binary fractions. */
const SLACK = 1e-9;

export function matchOf({ matches, published, test: tests = [] }: Claim): Match {
  return matches ?? (tests.every((test) => holdsToFigure(test, published)) ? 'figure' : 'direction');
}

function holdsToFigure(test: ClaimTest, published: string | undefined): boolean {
  const [low, high] = endsOf(test);
  const bounds = [low, high].filter(Number.isFinite);
  if (bounds.length === 0) return false;
  const isRange = bounds.length === 2;
  const neutral = neutralOf(test);
  // Ours divided by a published series is 1 where the two agree.
  const isAgainstSeries = test.over?.some((operand) => 'published' in operand !== 'published' in test.of);
  if (isAgainstSeries && isRange && within(test, neutral!)) return true;

  const admitsNoDifference = neutral !== undefined && low <= neutral && neutral <= high;
  // With nothing quoted, the bounds are the only statement of the figure.
  if (published === undefined) return !admitsNoDifference && (isRange || neutral !== undefined);
  return figuresIn(published, test).some(({ value, rounding }) => {
    if (value < low - SLACK || value > high + SLACK) return false;
    if (value === neutral) return isRange;
    const isBound = bounds.some((bound) => bound !== neutral && Math.abs(bound - value) <= rounding + SLACK);
    return isBound || (isRange && !admitsNoDifference);
  });
}

/** The numbers in the text that could be values of the test's quantity. */
function figuresIn(published: string, { growthIn, over = [] }: ClaimTest): Figure[] {
  const text = published.replace(REFERENCE, ' ').replace(SUPERSCRIPTS, (digits) => `^${digits.normalize('NFKC')}`);
  return [...text.matchAll(growthIn === undefined ? NUMBER : POWER)].flatMap(([, digits, percent]) => {
    const value = Number(digits!.replaceAll(',', ''));
    const rounding = 0.5 / 10 ** (digits!.split('.')[1]?.length ?? 0);
    if (!percent || over.length === 0) return { value, rounding };
    // As a ratio, 16% may be "16% of", "16% less" or "16% more".
    return [value, 100 - value, 100 + value].map((share) => ({ value: share / 100, rounding: rounding / 100 }));
  });
}
