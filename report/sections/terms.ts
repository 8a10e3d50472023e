/** The words of thunkbench's own that a report uses, for a reader who has not seen the manual. */
import type { Variant } from '../../results/record.ts';

export const CELL = 'A cell is one program, on one input, under one variant.';

const sizes: Readonly<Record<string, string>> = {
  quick: 'quick has small inputs',
  paper: 'paper has the full inputs, as near to the published ones as we can get',
};

export function explainSizes(present: readonly string[]): string[] {
  const known = Object.keys(sizes).filter((size) => present.includes(size));
  if (present.length === 0) return [];
  return [
    `A size is a named choice of inputs${known.length > 0 ? `: ${known.map((size) => sizes[size]).join(', and ')}` : ''}.`,
  ];
}

/** The two values sound alike, and do not give the same program. */
export function explainModes(variants: readonly { readonly levels: Variant }[]): string[] {
  const modes = new Set(variants.map(({ levels }) => levels['supercompile']));
  if (!modes.has('none') || modes.size < 2) return [];
  const tidying = variants.some(({ levels }) => 'optimise' in levels) ? '' : ', and the optimiser tidies the program';
  return [
    `With supercompile off, the supercompiler is skipped. With supercompile none, it runs but inlines nothing${tidying}.`,
  ];
}
