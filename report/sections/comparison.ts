/** The part of a metric's section that depends on the reference. The page runs this again when another is chosen. */
import type { Comparison } from '../data/comparison.ts';
import { type Block, paragraph, withNotes } from '../document.ts';
import { ratioFigures } from './comparison-figures.ts';
import { tablesByProgram } from './comparison-tables.ts';
import { evidence, ratioSentence } from './finding.ts';
import { tableByVariant, tableOfTests } from './summary-tables.ts';
import { tableOfTimingTests } from './timings.ts';

export function comparisonBlocks(comparison: Comparison): Block[] {
  const { pairs, included } = comparison;
  const summarised = included.length > 0 && pairs.length > 0;
  const blocks = [
    ...(summarised ? [paragraph(ratioSentence(comparison)), paragraph(evidence(comparison))] : []),
    ...ratioFigures(comparison),
    ...(summarised && included.length * pairs.length > 1 ? [tableByVariant(comparison)] : []),
    ...(summarised && included.length > 1 ? [tableOfTests(comparison)] : []),
    ...tablesByProgram(comparison),
    ...tableOfTimingTests(comparison),
  ];
  return withNotes(blocks, comparison.grid.notes);
}
