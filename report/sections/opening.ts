/** The first lines of a report: what was found, and how far the data can be relied on. */
import type { Comparison, Pair } from '../data/comparison.ts';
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
  const [lowest, highest] = [ranked[0]!, ranked.at(-1)!];
  const programs = lowest.ratios.length;
  const mean = `a geometric mean over ${count(programs, 'program')}`;
  if (ranked.length > 1) {
    const span = `${lead.measure.label} ranges from ${ratioInWords(lowest)} to ${ratioInWords(highest)}`;
    return programs > 1 ? `${span}, each as ${mean}.` : `${span}.`;
  }
  const sentence = `${lead.measure.label} on ${lowest.variant.label} is ${formatRatio(lowest.geomean!)} times that on ${lowest.reference.label}`;
  const [least, most] = (['min', 'max'] as const).map((summary) => formatRatio(summarise(summary, lowest.ratios)!));
  return programs > 1 ? `${sentence}, as ${mean} (from ${least} to ${most}).` : `${sentence}.`;
}

function ratioInWords({ variant, reference, geomean }: Pair): string {
  return `${formatRatio(geomean!)} (${variant.label} relative to ${reference.label})`;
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
