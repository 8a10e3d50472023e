/** A block as HTML. This runs in the page too, where charts are drawn in another way. */
import type { Width } from '../../charts/widths.ts';
import type { Block, Chart, Fact, Verdict } from '../../document.ts';
import { claimAnchor, isShown, namesOf, outcomeText, verdictFacts } from '../parts.ts';
import { captioned, classes, escape, inertJson, lines, link } from './markup.ts';
import { tableHtml } from './table.ts';

/** A chart as SVG. */
export type Draw = (chart: Chart, width: Width) => string;

const marks: Readonly<Record<Verdict['outcome'], string>> = {
  reproduced: '✓',
  'reproduced in direction only': '→',
  inconclusive: '?',
  'not reproduced': '✗',
  'not testable here': '–',
};

/** A text for each block, which is empty if the block is not shown. */
export function blocksHtml(blocks: readonly Block[], draw: Draw): string[] {
  const names: Map<Block, string> = namesOf(blocks.filter((block) => 'title' in block));
  return blocks.map((block) => (isShown(block) ? blockHtml(block, names.get(block)!, draw) : ''));
}

function blockHtml(block: Block, name: string, draw: Draw): string {
  switch (block.kind) {
    case 'paragraph':
      return `<p${classes(block.role)}>${escape(block.text)}</p>`;
    case 'table':
      return tableHtml(block, name);
    case 'figure': {
      const drawings = (['narrow', 'wide'] as const).map(
        (width) => `<div class="${width}" aria-hidden="true">${draw(block.chart, width)}</div>`,
      );
      const drawing = `<div role="img" aria-label="${escape(block.title)}">${drawings.join('')}</div>`;
      return captioned(['chart'], { ...block, name }, drawing + inertJson(block));
    }
    case 'scoreboard':
      return lines(
        '<ol class="scoreboard">',
        ...block.verdicts.map((one, index) => verdict(one, index, block.brief)),
        '</ol>',
      );
    case 'facts':
      return facts(block.facts);
  }
}

/** Where a claim is made, and how its bounds follow, is folded away so that the verdicts stay close together. */
function verdict(one: Verdict, index: number, brief = false): string {
  const shown = verdictFacts({ ...one, source: undefined, tolerance: undefined });
  const folded = Object.entries({ Source: one.source, Bounds: one.tolerance }).filter(
    (fact): fact is [string, string] => !brief && Boolean(fact[1]),
  );
  return lines(
    `<li class="${one.outcome.replaceAll(' ', '-')}"${brief ? '' : ` id="${claimAnchor(index)}"`}>`,
    `<p class="outcome"><span aria-hidden="true">${marks[one.outcome]}</span> ${escape(outcomeText(one))}</p>`,
    `<p class="claim">${escape(one.claim)}</p>`,
    facts(shown),
    one.link && `<p class="note">In ${link(one.link)}</p>`,
    folded.length > 0 && lines('<details><summary>Source and bounds</summary>', facts(folded), '</details>'),
    '</li>',
  );
}

function facts(all: readonly Fact[]): string {
  return lines('<dl>', ...all.map(([name, value]) => `<dt>${escape(name)}</dt><dd>${escape(value)}</dd>`), '</dl>');
}
