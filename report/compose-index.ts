/** One page over several experiments. */
import { differenceInCostModels } from '../results/cost-models.ts';
import type { Analysis } from './compose.ts';
import { noteOnBasis } from './data/basis.ts';
import { groupBy } from './data/group.ts';
import { type Document, type Fact, type Link, paragraph, type Section, type Verdict } from './document.ts';
import { claimAnchor } from './render/parts.ts';
import { provenance } from './sections/method.ts';
import { citation, finding, leadingClaim, tally, warnings } from './sections/opening.ts';
import { overview } from './sections/overview.ts';
import { explainModes } from './sections/terms.ts';
import { capitalise, count, listOf } from './wording.ts';

interface Report {
  readonly analysis: Analysis;
  /** Of its page. */
  readonly path: Link['path'];
}

export function indexOver(reports: readonly Report[]): Document {
  const analyses = reports.map(({ analysis }) => analysis);
  const verdicts = analyses.flatMap((analysis) => analysis.verdicts);
  const claims = verdicts.length > 0 ? `, with ${count(verdicts.length, 'claim')}: ${tally(verdicts)}` : '';
  const failed = reports.flatMap(linkedVerdicts).filter(({ outcome }) => outcome === 'not reproduced');
  const costs = differenceInCostModels(
    analyses.map(({ dataset: { manifest, costModels } }) => ({ manifest: { ...manifest, costModels }, records: [] })),
  );
  const sections: Section[] = [
    {
      title: 'Claims not reproduced',
      blocks: failed.length > 0 ? [{ kind: 'scoreboard', verdicts: failed, brief: true }] : [],
    },
    ...reports.map(sectionFor),
    { title: 'Provenance', blocks: [{ kind: 'facts', facts: sharedProvenance(analyses) }] },
  ];
  return {
    title: 'Reproductions',
    opening: [
      paragraph(`${count(reports.length, 'experiment')}${claims}.`, 'finding'),
      ...(costs ? [paragraph(`${capitalise(costs)}.`, 'warning')] : []),
      { ...overview(analyses), links: reports.map(({ path }) => path) },
    ],
    sections: sections.filter(({ blocks }) => blocks.length > 0),
  };
}

function linkedVerdicts({ analysis: { dataset, verdicts }, path }: Report): Verdict[] {
  return verdicts.map((verdict, index) => ({
    ...verdict,
    link: { text: dataset.title, path, anchor: claimAnchor(index) },
  }));
}

function sectionFor({ analysis: { dataset, comparisons, verdicts }, path }: Report): Section {
  const paper = citation(dataset);
  const found = leadingClaim(verdicts) ?? finding(dataset, comparisons[0]);
  return {
    title: dataset.title,
    link: { text: 'The full report', path },
    blocks: [
      ...(paper ? [paragraph(paper, 'note')] : []),
      paragraph([found, ...noteOnBasis(dataset.cells)].join(' ')),
      ...explainModes(dataset.variants).map((text) => paragraph(text, 'note')),
      ...warnings(dataset),
      ...(verdicts.length > 0 ? [{ kind: 'scoreboard', verdicts, brief: true } as const] : []),
    ],
  };
}

/** The experiments of one command share most of it. Where they differ, each value names those that have it. */
function sharedProvenance(analyses: readonly Analysis[]): Fact[] {
  const facts = analyses.flatMap(({ dataset }) =>
    provenance(dataset).flatMap(([name, value]) =>
      value ? { name, value, of: dataset.presentation.name ?? dataset.title } : [],
    ),
  );
  return [...groupBy(facts, ({ name }) => name)].map(([name, all]): Fact => {
    const values = [...groupBy(all, ({ value }) => value)];
    const inOrder = values.map(([value]) => value).sort();
    if (name === 'Started' || values.length === 1) return [name, inOrder[0]!];
    if (name === 'Finished') return [name, inOrder.at(-1)!];
    return [name, values.map(([value, alike]) => `${value} (${listOf(alike.map(({ of }) => of))})`).join('; ')];
  });
}
