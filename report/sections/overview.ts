/** The scoreboard over several experiments: a row for each, with its verdicts counted. */
import type { Dataset } from '../data/dataset.ts';
import { type Column, type Outcome, outcomes, type Table, type Verdict } from '../document.ts';
import { formatNumber } from '../wording.ts';
import { CELL, explainSizes } from './terms.ts';
import { whole } from './test-columns.ts';

const headings: Readonly<Record<Outcome, Pick<Column, 'group' | 'label'>>> = {
  reproduced: { group: 'Reproduced in', label: 'Figure' },
  'reproduced in direction only': { group: 'Reproduced in', label: 'Direction' },
  inconclusive: { group: 'Other claims', label: 'Inconclusive' },
  'not reproduced': { group: 'Other claims', label: 'Not reproduced' },
  'not testable here': { group: 'Other claims', label: 'Not testable' },
};

const NOTE =
  'Under Figure, ours matches a published figure. Under Direction, the test shows only that ours goes the same way. ' +
  'A claim is inconclusive if other programs or other timings could as well have given the opposite verdict.';

export function overview(experiments: readonly { dataset: Dataset; verdicts: readonly Verdict[] }[]): Table {
  const counts = (verdicts: readonly Verdict[]): number[] =>
    outcomes.map((outcome) => verdicts.filter((verdict) => verdict.outcome === outcome).length);
  return {
    kind: 'table',
    title: 'All experiments',
    columns: [
      { label: 'Experiment', content: 'text' },
      ...outcomes.map((outcome) => ({ ...headings[outcome], content: whole })),
      { label: 'Size', content: 'text' },
      { label: 'Cells ok', content: 'text' },
    ],
    rows: experiments.map(({ dataset, verdicts }) => [
      dataset.presentation.name ?? dataset.title,
      ...counts(verdicts),
      dataset.sizes.join(', '),
      progressOf(dataset),
    ]),
    summary: ['All', ...counts(experiments.flatMap(({ verdicts }) => verdicts)), '', ''],
    notes: [NOTE, CELL, ...explainSizes(experiments.flatMap(({ dataset }) => dataset.sizes))],
  };
}

function progressOf({ cells, unfinished }: Dataset): string {
  const succeeded = cells.filter((cell) => !cell.failure).length;
  return `${formatNumber(succeeded)} of ${formatNumber(cells.length)}${unfinished > 0 ? ', unfinished' : ''}`;
}
