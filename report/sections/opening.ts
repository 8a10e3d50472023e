/** The first lines of a report: what was found, and how far the data can be relied on. */
import { commonReference, type Comparison, type Pair } from '../data/comparison.ts';
import { type Dataset, groupBy } from '../data/dataset.ts';
import { type Paragraph, paragraph, outcomes, type Verdict } from '../document.ts';
import { summarise } from '../statistics.ts';
import { count, formatNumber, formatRatio, listOf } from '../wording.ts';

export function finding(dataset: Dataset, lead: Comparison | undefined): string {
  const succeeded = dataset.cells.filter((cell) => !cell.failure).length;
  if (dataset.cells.length === 0) return 'There are no results yet.';
  if (succeeded === 0) return 'Nothing succeeded, so there are no figures.';
  const ranked = (lead?.pairs ?? [])
    .filter((pair) => pair.geomean !== undefined)
    .sort((a, b) => a.geomean! - b.geomean!);
  if (!lead || ranked.length === 0) {
    const tally = `${formatNumber(succeeded)} of ${count(dataset.cells.length, 'cell')} succeeded`;
    return lead?.pairs.length ? `${tally}, but no program has a ratio in every variant.` : `${tally}.`;
  }
  return `${lead.measure.label}: ${ranked.length === 1 ? onePair(ranked[0]!) : severalPairs(ranked)}.`;
}

function onePair({ variant, reference, ratios, geomean }: Pair): string {
  // Few readers see at once that 0.167 is a sixth.
  const inverse = geomean! < 0.5 ? ` (1 to ${formatRatio(1 / geomean!)})` : '';
  const ratio = `the ratio of ${variant.label} to ${reference.label} is ${formatRatio(geomean!)}${inverse}`;
  if (ratios.length === 1) return ratio;
  const [least, most] = (['min', 'max'] as const).map((summary) => formatRatio(summarise(summary, ratios)!));
  return `${ratio}, as a geometric mean over ${count(ratios.length, 'program')} that range from ${least} to ${most}`;
}

function severalPairs(ranked: readonly Pair[]): string {
  const [lowest, highest] = [ranked[0]!, ranked.at(-1)!].map(
    ({ variant, geomean }) => `${formatRatio(geomean!)} (${variant.label})`,
  );
  const span = `the ratio to ${commonReference(ranked) ?? 'the reference'} runs from ${lowest} to ${highest}`;
  const programs = ranked[0]!.ratios.length;
  return programs === 1 ? span : `${span}, each a geometric mean over ${count(programs, 'program')}`;
}

/** Such as `2 reproduced and 1 not reproduced`. */
export function tally(verdicts: readonly Verdict[]): string {
  const groups = groupBy(verdicts, (verdict) => verdict.outcome);
  return listOf(
    outcomes.flatMap((outcome) => (groups.has(outcome) ? `${groups.get(outcome)!.length} ${outcome}` : [])),
  );
}

export function warnings(dataset: Dataset): Paragraph[] {
  const { recordCount, unfinished, torn, cells } = dataset;
  const texts: string[] = [];
  if (unfinished > 0) {
    const progress = `${formatNumber(recordCount)} of ${count(recordCount + unfinished, 'planned record')}`;
    texts.push(`This run is unfinished: it has ${progress}. The same command carries on from here.`);
  }
  if (torn) texts.push('The last record was cut short, and is left out.');
  const failures = groupBy(
    cells.flatMap((cell) => cell.failure ?? []),
    (record) => record.status,
  );
  if (failures.size > 0) {
    const kinds = [...failures].map(([status, records]) => `${formatNumber(records.length)} ${status}`);
    const failed = formatNumber([...failures.values()].flat().length);
    texts.push(`${failed} of ${count(cells.length, 'cell')} gave no figures: ${listOf(kinds)}.`);
  }
  return texts.map((text) => paragraph(text, 'warning'));
}
