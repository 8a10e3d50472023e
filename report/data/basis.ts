/** What the cycles behind a figure rest on: a circuit, or only a model. */
import { basisOf } from '../../results/basis.ts';
import type { Basis } from '../../results/record.ts';
import { metricsBehind, type Presentation, type Quantity } from '../../results/presentation.ts';
import { listOf } from '../wording.ts';
import type { Cell, Dataset } from './dataset.ts';
import { cellsOf, programsOf } from './quantity.ts';

const MOST_NAMED = 4;

export function isOfCycles({ derived = {} }: Presentation, metric: string): boolean {
  const formula = Object.hasOwn(derived, metric) ? derived[metric]! : { metric };
  return metricsBehind(formula).some((name) => name.startsWith('cycles'));
}

export function basisOfCell({ failure, records }: Cell): Basis | undefined {
  return failure ? undefined : basisOf(records[0]!);
}

/** Such as `model`, or `model for half, and circuit for the rest`. Undefined if no cell has cycles. */
export function basisIn(cells: readonly Cell[]): string | undefined {
  const variants = (basis: Basis): string[] => [
    ...new Set(cells.filter((cell) => basisOfCell(cell) === basis).map((cell) => cell.variant.label)),
  ];
  const [models, circuits] = [variants('model'), variants('circuit')];
  if (models.length === 0) return circuits.length === 0 ? undefined : 'circuit';
  if (circuits.length === 0) return 'model';
  return circuits.length < models.length
    ? `circuit for ${listOf(circuits, MOST_NAMED)}, and model for the rest`
    : `model for ${listOf(models, MOST_NAMED)}, and circuit for the rest`;
}

export function noteOnBasis(cells: readonly Cell[]): string[] {
  const basis = basisIn(cells);
  return basis === undefined ? [] : [`Basis of the cycles: ${basis}.`];
}

/** The cells whose cycles go into these quantities. */
export function cellsBehind(dataset: Dataset, quantities: readonly (Quantity & { programs?: string[] })[]): Cell[] {
  return quantities.flatMap(({ of, over = [], programs }) =>
    [of, ...over.map((operand) => ({ ...of, ...operand }))]
      .filter((operand) => !('published' in operand) && isOfCycles(dataset.presentation, String(operand['metric'])))
      .flatMap((operand) => [...cellsOf(dataset, operand, programsOf(dataset, programs)).values()].flat()),
  );
}

/** For the opening, where the two words are explained. */
export function explainBasis({ cells }: Dataset): string[] {
  const present = new Set(cells.map(basisOfCell));
  return [
    ...noteOnBasis(cells),
    ...(present.has('circuit') ? ['A circuit is Verilog that the counts are held equal to.'] : []),
    ...(present.has('model') ? ['A model has stated costs that no circuit has checked.'] : []),
  ];
}
