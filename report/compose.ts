/** From a folder's data to the documents about it. The order of a report is decided here. */
import { judge } from './claims.ts';
import { commonReference, compare, type Comparison } from './data/comparison.ts';
import type { Dataset } from './data/dataset.ts';
import { titleOf } from './data/grid.ts';
import { shownMeasures } from './data/measure.ts';
import { tabulate } from './data/tabulate.ts';
import {
  type Block,
  type Document,
  type Link,
  paragraph,
  type Section,
  type Table,
  type Verdict,
  withNotes,
} from './document.ts';
import { comparisonBlocks } from './sections/comparison.ts';
import { valueFigures } from './sections/comparison-figures.ts';
import { tablesByProgram } from './sections/comparison-tables.ts';
import { effectBlocks } from './sections/effects.ts';
import { failureTable, noteTable } from './sections/failures.ts';
import { evidence } from './sections/finding.ts';
import { methodSection } from './sections/method.ts';
import { finding, tally, warnings } from './sections/opening.ts';
import { overview } from './sections/overview.ts';
import { programsSection } from './sections/programs.ts';
import { isCharted, requestedSection, requestedTables } from './sections/requested.ts';
import { tableByVariant } from './sections/summary-tables.ts';
import { sweepFigures, tablesOfExponents } from './sections/sweeps.ts';
import { tableOfTimings } from './sections/timings.ts';
import { markUnchecked } from './sections/unchecked.ts';
import { count } from './wording.ts';
import { explainBasis, noteOnBasis } from './data/basis.ts';
import { factorFigures } from './sections/factor-sweeps.ts';

/** What is worked out once from a dataset, for every document about it. */
export interface Analysis {
  readonly dataset: Dataset;
  /** One for each grid of each metric shown. The first leads the report. */
  readonly comparisons: readonly Comparison[];
  readonly verdicts: readonly Verdict[];
  /** The experiment's own. */
  readonly tables: readonly Table[];
}

/** A summary needs only the leading metric and table, and resampling the others is most of the work in a large folder. */
export function analyse(dataset: Dataset, metrics: 'all' | 'leading' = 'all'): Analysis {
  const { relativeTo, claims = [] } = dataset.presentation;
  const most = metrics === 'all' ? undefined : 1;
  const measures = shownMeasures(dataset).slice(0, most);
  return {
    dataset,
    comparisons: measures.flatMap((measure) => tabulate(dataset, measure)).map((grid) => compare(grid, relativeTo)),
    verdicts: claims.map((claim) => judge(dataset, claim)),
    tables: requestedTables(dataset, most),
  };
}

export function fullReport(analysis: Analysis): Document {
  const { dataset, comparisons, verdicts } = analysis;
  const { description } = dataset.presentation;
  const sections: Section[] = [
    { title: 'Claims', blocks: scoreboard(verdicts) },
    ...(comparisons.length > 0 ? [requestedSection(dataset, analysis.tables)] : []),
    ...comparisons.map((comparison) => metricSection(dataset, comparison)),
    programsSection(dataset),
    { title: 'Failures', blocks: present(failureTable(dataset)) },
    { title: 'Notes', blocks: present(noteTable(dataset)) },
    methodSection(dataset, comparisons),
  ];
  return {
    title: dataset.title,
    opening: [...headline(analysis), ...(description ? [paragraph(description)] : [])],
    sections: sections.filter(({ blocks }) => blocks.length > 0),
  };
}

function metricSection(dataset: Dataset, comparison: Comparison): Section {
  const { grid, pairs } = comparison;
  const charted = (program: string, along: string): boolean => isCharted(dataset, grid.metric.name, program, along);
  const figures = withNotes(
    [...sweepFigures(grid, charted), ...factorFigures(grid), ...valueFigures(grid)],
    grid.notes,
  );
  const compared = comparisonBlocks(comparison);
  const against = commonReference(pairs) ?? 'its reference';
  return {
    title: titleOf(grid),
    blocks: [
      ...figures,
      ...compared,
      ...withNotes(
        [...effectBlocks(comparison, dataset.presentation.relativeTo), ...tablesOfExponents(grid)],
        grid.notes,
      ),
      ...tableOfTimings(grid),
    ],
    choice:
      pairs.length > 0 ? { grid, against, from: figures.length, to: figures.length + compared.length } : undefined,
  };
}

/** The few blocks that end a run in the terminal. Its table is the first of these that `fits`, or else the last. */
export function briefReport(analysis: Analysis, fits: (table: Table) => boolean): Block[] {
  const { dataset, comparisons, verdicts } = analysis;
  const lead = comparisons[0];
  const summarised = lead !== undefined && lead.pairs.length > 0 && lead.included.length > 0;
  const tables = lead
    ? [
        ...analysis.tables.slice(0, 1),
        ...tablesByProgram(lead).slice(-1),
        ...(summarised ? [tableByVariant(lead)] : []),
      ]
    : [];
  const marked = tables.map((table) => markUnchecked(table, dataset));
  return [
    ...present(marked.find(fits) ?? marked.at(-1)),
    ...present(failureTable(dataset)),
    ...headline(analysis, summarised && lead.included.length > 1 ? evidence(lead) : undefined),
    ...scoreboard(verdicts),
  ];
}

/** One page over several experiments. */
export function indexOver(reports: readonly { readonly analysis: Analysis; readonly path: Link['path'] }[]): Document {
  const analyses = reports.map(({ analysis }) => analysis);
  const verdicts = analyses.flatMap((analysis) => analysis.verdicts);
  const claims = verdicts.length > 0 ? `, with ${count(verdicts.length, 'claim')}: ${tally(verdicts)}` : '';
  return {
    title: 'Reproductions',
    opening: [
      paragraph(`${count(reports.length, 'experiment')}${claims}.`, 'finding'),
      { ...overview(analyses), links: reports.map(({ path }) => path) },
    ],
    sections: reports.map(({ analysis, path }) => ({
      title: analysis.dataset.title,
      link: { text: 'The full report', path },
      blocks: [
        paragraph(
          [finding(analysis.dataset, analysis.comparisons[0]), ...noteOnBasis(analysis.dataset.cells)].join(' '),
        ),
        ...warnings(analysis.dataset),
        ...scoreboard(analysis.verdicts, true),
      ],
    })),
  };
}

function headline({ dataset, comparisons, verdicts }: Analysis, more?: string): Block[] {
  const claims = verdicts.length > 0 && `Claims: ${tally(verdicts)}.`;
  const sentences = [finding(dataset, comparisons[0]), more, claims].filter(Boolean);
  const basis = explainBasis(dataset).join(' ');
  return [paragraph(sentences.join(' '), 'finding'), ...(basis ? [paragraph(basis)] : []), ...warnings(dataset)];
}

function scoreboard(verdicts: readonly Verdict[], brief = false): Block[] {
  return verdicts.length > 0 ? [{ kind: 'scoreboard', verdicts, brief }] : [];
}

function present(table: Table | undefined): Table[] {
  return table ? [table] : [];
}
