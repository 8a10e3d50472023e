/** A block as HTML. This runs in the page too, where charts are drawn in another way. */
import type { Block, Chart, Fact, Verdict } from '../../document.ts';
import { splitToFit } from '../../sections/split.ts';
import { outcomeText, verdictFacts } from '../parts.ts';
import { captioned, classes, escape, lines } from './markup.ts';
import { tableHtml } from './table.ts';

const marks: Readonly<Record<Verdict['outcome'], string>> = {
  reproduced: '✓',
  'reproduced in direction only': '→',
  inconclusive: '?',
  'not reproduced': '✗',
  'not testable here': '–',
};

export function blockHtml(block: Block, draw: (chart: Chart) => string): string {
  switch (block.kind) {
    case 'paragraph':
      return `<p${classes(block.role)}>${escape(block.text)}</p>`;
    case 'table':
      return splitToFit(block).map(tableHtml).join('\n');
    case 'figure': {
      const drawing = `<div role="img" aria-label="${escape(block.title)}">${draw(block.chart)}</div>`;
      return captioned('chart', block.title, drawing, block.notes);
    }
    case 'scoreboard':
      return lines('<ol class="scoreboard">', ...block.verdicts.map((one) => verdict(one, block.brief)), '</ol>');
    case 'facts':
      return facts(block.facts);
  }
}

/** Where a claim is made, and how its bounds follow, is folded away so that the verdicts stay close together. */
function verdict(one: Verdict, brief = false): string {
  const shown = verdictFacts({ ...one, source: undefined, tolerance: undefined });
  const folded = Object.entries({ Source: one.source, Bounds: one.tolerance }).filter(
    (fact): fact is [string, string] => !brief && Boolean(fact[1]),
  );
  return lines(
    `<li class="${one.outcome.replaceAll(' ', '-')}">`,
    `<p class="outcome"><span aria-hidden="true">${marks[one.outcome]}</span> ${escape(outcomeText(one))}</p>`,
    `<p class="claim">${escape(one.claim)}</p>`,
    facts(shown),
    folded.length > 0 && lines('<details><summary>Source and bounds</summary>', facts(folded), '</details>'),
    '</li>',
  );
}

function facts(all: readonly Fact[]): string {
  return lines('<dl>', ...all.map(([name, value]) => `<dt>${escape(name)}</dt><dd>${escape(value)}</dd>`), '</dl>');
}
