/** The first lines of a report: what was found, and how far the data can be relied on. */
import { metricOf } from '../../results/metrics.ts';
import type { Comparison } from '../data/comparison.ts';
import type { Dataset } from '../data/dataset.ts';
import { groupBy } from '../data/group.ts';
import { isTimed, measureNamed, samplesOf, WALL_CLOCK } from '../data/measure.ts';
import { type Paragraph, paragraph, outcomes, type Verdict } from '../document.ts';
import { outcomeText } from '../render/parts.ts';
import { FEWEST_TIMINGS } from '../statistics/median-interval.ts';
import { outliersIn } from '../statistics/outliers.ts';
import { count, formatNumber, listOf } from '../wording.ts';
import { ratioSentence, soleVariantSentence } from './finding.ts';

export function finding(dataset: Dataset, lead: Comparison | undefined): string {
  const succeeded = dataset.cells.filter((cell) => !cell.failure).length;
  if (dataset.cells.length === 0) return 'There are no results yet.';
  if (succeeded === 0) return 'Nothing succeeded, so there are no figures.';
  const tally = `${formatNumber(succeeded)} of ${count(dataset.cells.length, 'cell')} succeeded`;
  if (!lead || lead.pairs.length === 0) return [lead && soleVariantSentence(lead.grid), `${tally}.`].join(' ').trim();
  return lead.included.length > 0 ? ratioSentence(lead) : `${tally}, but no program has a ratio in every variant.`;
}

/** Past this many, a claim's findings would bury its verdict. */
const MOST_FINDINGS = 4;

/** The first claim that has both a published figure and ours, which is what a reader of a reproduction came for. */
export function leadingClaim(verdicts: readonly Verdict[]): string | undefined {
  const lead = verdicts.find(
    ({ published, findings, outcome }) => published && findings.length > 0 && outcome !== 'not testable here',
  );
  if (!lead) return undefined;
  const { claim, findings, published } = lead;
  const ours = findings.length > MOST_FINDINGS ? [`Ours: ${lead.ours}.`] : findings;
  return [`${outcomeText(lead)}: “${claim}”`, ...ours, `Published: ${published!.replace(/\.$/, '')}.`].join(' ');
}

export function citation({ presentation: { paper } }: Dataset): string | undefined {
  return paper && `${[paper.authors, `“${paper.title}”`, paper.venue, paper.year].filter(Boolean).join(', ')}.`;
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
  const simulated = cells.filter(({ records }) => metricOf(records[0]!, 'board.simulated') === 1).length;
  if (simulated > 0) {
    texts.push(`${count(simulated, 'cell')} of the fpga back end ran on a simulated board, not on a physical one.`);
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
  return [...texts, ...onTimings(dataset)].map((text) => paragraph(text, 'warning'));
}

function onTimings(dataset: Dataset): string[] {
  const wallClock = measureNamed(dataset, WALL_CLOCK);
  const timed = dataset.cells
    .filter(isTimed)
    .map((cell) => samplesOf(cell, wallClock))
    .filter((samples) => samples.length > 0);
  const enough = timed.filter((samples) => samples.length >= FEWEST_TIMINGS);
  const [few, noisy] = [timed.length - enough.length, enough.filter((one) => outliersIn(one).length > 0).length];
  const share = (cells: number): string =>
    `${formatNumber(cells)} of ${count(timed.length, 'wall-clock cell')} ${cells === 1 ? 'has' : 'have'}`;
  return [
    ...(few > 0 ? [`${share(few)} too few timings to rely on: “repeat” should be at least ${FEWEST_TIMINGS}.`] : []),
    ...(noisy > 0 ? [`${share(noisy)} outliers among the timings, so the machine may have been busy.`] : []),
  ];
}
