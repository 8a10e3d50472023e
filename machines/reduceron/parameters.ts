// The parameters that Wide and Baseline have in common. docs/machines.md says how each enters the costs.
import type { Parameter } from '../parameters.ts';

export interface ReduceronSettings {
  readonly width: number;
  readonly swap: number;
  readonly primitive: number;
  readonly unwind: number;
  readonly unfold: number;
  readonly latency: number;
  readonly overflow: 'trap' | 'wrap';
  readonly collector: 'ours' | 'authors';
}

type Defaults = Pick<ReduceronSettings, 'width' | 'swap' | 'primitive' | 'unwind' | 'unfold'>;

const MOST_CYCLES = 1000;

export function parametersWith(defaults: Defaults): Record<keyof ReduceronSettings, Parameter> {
  const cost = (rule: keyof Defaults, description: string): Parameter => ({
    description,
    default: defaults[rule],
    least: 1,
    most: MOST_CYCLES,
  });
  return {
    width: { description: 'the words that a memory moves in a cycle', default: defaults.width, least: 1, most: 1024 },
    swap: cost('swap', 'the cycles of a swap'),
    primitive: cost('primitive', "the cycles of one of the paper's primitives"),
    unwind: cost('unwind', 'the cycles of unwinding an application that one move carries'),
    unfold: cost('unfold', 'the cycles of an unfold, before those that depend on its body'),
    latency: { description: 'the extra cycles of each wait for a memory', default: 0, least: 0, most: MOST_CYCLES },
    overflow: { description: 'what a sum or a difference outside 15 bits does on ifl2007', values: ['trap', 'wrap'] },
    collector: { description: "whose collector's cycles are charged", values: ['ours', 'authors'] },
  };
}
