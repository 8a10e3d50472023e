/** From a folder's data to the documents about it. The order of a report is decided here. */
import type { ResultFolder } from '../results/folder.ts';
import { styled, type Styles } from './charts/styles.ts';
import { judge } from './claims.ts';
import { commonReference, compare, type Comparison } from './data/comparison.ts';
import { type Dataset, toDataset, withoutLabels } from './data/dataset.ts';
import { titleOf } from './data/grid.ts';
import { shownMeasures } from './data/measure.ts';
import { tabulate } from './data/tabulate.ts';
import { type Block, type Document, paragraph, type Section, type Table, type Verdict, withNotes } from './document.ts';
import { claimTablesSection } from './sections/claim-tables.ts';
import { comparisonBlocks } from './sections/comparison.ts';
import { valueFigures } from './sections/comparison-figures.ts';
import { tablesByProgram } from './sections/comparison-tables.ts';
import { effectBlocks } from './sections/effects.ts';
import { failureTable, noteTable } from './sections/failures.ts';
import { evidence } from './sections/finding.ts';
import { methodSection } from './sections/method.ts';
import { citation, finding, leadingClaim, tally, warnings } from './sections/opening.ts';
import { programsSection } from './sections/programs.ts';
import { isCharted, requestedSection, requestedTables } from './sections/requested.ts';
import { tableByVariant } from './sections/summary-tables.ts';
import { sweepFigures, tablesOfExponents } from './sections/sweeps.ts';
import { CELL, explainModes, explainSizes } from './sections/terms.ts';
import { tableOfTimings } from './sections/timings.ts';
import { markUnchecked } from './sections/unchecked.ts';
import { explainBasis } from './data/basis.ts';
import { factorFigures } from './sections/factor-sweeps.ts';

/** What is worked out once from a dataset, for every document about it. */
export interface Analysis {
  readonly dataset: Dataset;
  /** One for each grid of each metric shown. The first leads the report. */
  readonly comparisons: readonly Comparison[];
  readonly verdicts: readonly Verdict[];
  /** The experiment's own. */
  readonly tables: readonly Table[];
  /** The same without the experiment's `labels`. Files and macros are named from this, so that a new label breaks no paper. */
  readonly unlabelled?: Analysis;
}

export function analyseFully(folder: ResultFolder): Analysis {
  const plain = withoutLabels(folder);
  return { ...analyse(toDataset(folder)), unlabelled: plain && analyse(toDataset(plain)) };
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
    { title: 'Claims', fixed: true, blocks: scoreboard(verdicts) },
    ...(comparisons.length > 0 ? [requestedSection(dataset, analysis.tables)] : []),
    ...comparisons.map((comparison) => metricSection(dataset, comparison)),
    claimTablesSection(dataset),
    programsSection(dataset),
    { title: 'Failures', blocks: present(failureTable(dataset)) },
    { title: 'Notes', blocks: present(noteTable(dataset)) },
    methodSection(dataset, comparisons),
  ];
  const paper = citation(dataset);
  const document = {
    name: dataset.presentation.name,
    title: dataset.title,
    opening: [
      ...headline(analysis),
      ...(paper ? [paragraph(`The paper: ${paper}`)] : []),
      ...(description ? [paragraph(description)] : []),
      paragraph([CELL, ...explainSizes(dataset.sizes), ...explainModes(dataset.variants)].join(' '), 'note'),
    ],
    sections: withStyles(sections.filter(({ blocks }) => blocks.length > 0)),
  };
  return analysis.unlabelled ? namedAs(fullReport(analysis.unlabelled), document) : document;
}

function withStyles(sections: readonly Section[]): Section[] {
  const styles: Styles = new Map();
  return sections
    .map((section) => ({ ...section, blocks: styled(section.blocks, styles) }))
    .map((section) => ({ ...section, choice: section.choice && { ...section.choice, styles: [...styles] } }));
}

/** Labels change only words, so the two documents have the same blocks in the same places. */
function namedAs(plain: Document, document: Document): Document {
  const named = (block: Block, twin: Block): Block =>
    'title' in block && 'title' in twin ? { ...block, name: twin.name ?? twin.title } : block;
  const sections = document.sections.map((section, at) => ({
    ...section,
    blocks: section.blocks.map((block, index) => named(block, plain.sections[at]!.blocks[index]!)),
    profiles: section.profiles?.map((profile, index) => ({
      ...profile,
      name: plain.sections[at]!.profiles![index]!.title,
    })),
  }));
  return { ...document, sections };
}

function metricSection(dataset: Dataset, comparison: Comparison): Section {
  const { grid, pairs } = comparison;
  const charted = (program: string, along: string): boolean => isCharted(dataset, grid.metric.name, program, along);
  const figures = [
    ...explainModes(grid.variants).map((text) => paragraph(text, 'note')),
    ...withNotes([...sweepFigures(grid, charted), ...factorFigures(grid), ...valueFigures(grid)], grid.notes),
  ];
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

function headline({ dataset, comparisons, verdicts }: Analysis, more?: string): Block[] {
  const claims = verdicts.length > 0 && `Claims: ${tally(verdicts)}.`;
  const claimed = leadingClaim(verdicts);
  const sentences = [...(claimed ? [claimed] : [finding(dataset, comparisons[0]), more]), claims].filter(Boolean);
  const basis = explainBasis(dataset).join(' ');
  return [paragraph(sentences.join(' '), 'finding'), ...(basis ? [paragraph(basis)] : []), ...warnings(dataset)];
}

function scoreboard(verdicts: readonly Verdict[]): Block[] {
  return verdicts.length > 0 ? [{ kind: 'scoreboard', verdicts }] : [];
}

function present(table: Table | undefined): Table[] {
  return table ? [table] : [];
}
