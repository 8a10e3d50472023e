/** The table of main effects and interactions, for a matrix of several factors. */
import type { Selector } from '../../results/presentation.ts';
import type { Level } from '../../results/record.ts';
import type { Comparison } from '../data/comparison.ts';
import { type Effect, type Effects, effectsIn, fullMatrixIn, MOST_VARIANTS } from '../data/effects.ts';
import { nameOf, titleOf } from '../data/grid.ts';
import { labelOfLevel, type LevelLabels } from '../data/labels.ts';
import { type Block, paragraph } from '../document.ts';
import { decimalsForSummaries, formatNumber, listOf } from '../wording.ts';
import { onInterval } from './summary-tables.ts';
import { acrossPrograms, intervalColumns, onFamily, testColumns } from './test-columns.ts';

export function effectBlocks(comparison: Comparison, relativeTo: Selector | undefined): Block[] {
  const { grid, included } = comparison;
  if (grid.factors.length < 2 || included.length === 0) return [];
  if (grid.variants.length > MOST_VARIANTS)
    return [paragraph(`Main effects are given only for a matrix of up to ${MOST_VARIANTS} variants.`)];
  const matrix = fullMatrixIn(grid.variants, grid.factors, relativeTo);
  if (!matrix) return [paragraph('There are no main effects, since no two factors were tried in every combination.')];

  const { effects, shares } = effectsIn(matrix, included);
  const tests = effects.flatMap((effect) => effect.test ?? []);
  const content = {
    decimals:
      grid.precision.ratio ??
      decimalsForSummaries(
        effects,
        effects.flatMap((effect) => effect.interval ?? effect.geomean!),
      ),
  };
  const aside = grid.variants.filter((variant) => !matrix.variants.includes(variant)).map((variant) => variant.label);
  return [
    {
      kind: 'table',
      name: nameOf(grid, 'effects'),
      fixed: true,
      title: `${titleOf(grid)}: main effects and interactions`,
      columns: [
        { label: 'Effect', content: 'text' },
        { name: 'geomean', label: 'Ratio', content },
        ...intervalColumns(included.length, content),
        ...(tests.length > 0 ? [testColumns.holm, testColumns.conclusion] : []),
      ],
      rows: effects.map(({ changes, geomean, interval = [], test }) => [
        describe(changes, grid.levelLabels),
        geomean!,
        ...interval,
        ...(test ? [test.adjusted, acrossPrograms(test, included.length)] : []),
      ]),
      notes: [
        'A main effect is the ratio of one level to another, as a geometric mean over the other factors and the programs.',
        'An interaction (×) is the ratio of two changes together to the product of each alone: 1 if they are independent.',
        ...onShares(shares),
        ...(aside.length > 0 ? [`To have every combination, this sets aside ${listOf(aside)}.`] : []),
        ...(tests.length > 0 ? [...onInterval(effects[0]!), "The test is Wilcoxon's, across programs."] : []),
        ...onFamily(tests.length),
        ...(comparison.leftOut.length > 0 ? ['It leaves out what the geometric means of the variants leave out.'] : []),
      ],
    },
  ];
}

function describe(changes: Effect['changes'], labels: LevelLabels): string {
  const label = (factor: string, level: Level): Level => labelOfLevel(labels, factor, level) || level;
  if (changes.length > 1)
    return changes.map(({ factor: { name }, level }) => `${name} ${label(name, level)}`).join(' × ');
  const {
    factor: { name, levels },
    level,
  } = changes[0]!;
  return `${name}: ${label(name, level)} / ${label(name, levels[0]!)}`;
}

function onShares(shares: Effects['shares']): string[] {
  const parts = shares.map(
    ({ factors, share }) => `${factors.map(({ name }) => name).join(' × ')} ${formatNumber(100 * share, 1)}%`,
  );
  return parts.length > 0 ? [`Shares of the variation between variants, in logarithms: ${listOf(parts)}.`] : [];
}
