// All that tells one Reduceron of 2007 from another: its parameters, its costs and its memories.
import { defaultSettings, type Parameter, type Settings } from '../parameters.ts';
import { baselineCosts, baselineParameters } from './baseline.ts';
import type { Costs } from './isa/costs.ts';
import { baselineLayout, type Layout, type Sizes, wideLayout } from './isa/sizes.ts';
import { type Machine, MACHINES } from './isa/variants.ts';
import { wideCosts, wideParameters } from './wide.ts';

export interface Design {
  readonly description: string;
  readonly parameters: Readonly<Record<string, Parameter>>;
  /** Gets a value for each of `parameters`. */
  costs(settings: Settings): Costs;
  /** The memories on `ifl2007`. */
  readonly layout: Layout;
}

export const designs: Readonly<Record<Machine, Design>> = {
  wide: {
    description: 'the Reduceron of 2007, with wide and parallel memories',
    parameters: wideParameters,
    costs: (settings) => wideCosts(settings as never),
    layout: wideLayout,
  },
  baseline: {
    description: 'the same rules, one word at a time in one memory',
    parameters: baselineParameters,
    costs: (settings) => baselineCosts(settings as never),
    layout: baselineLayout,
  },
};

/** A design with its parameters set: what the simulator needs. */
export interface Model {
  readonly costs: Costs;
  readonly layout: Layout;
  /** Whether arithmetic on `ifl2007` wraps, where it would otherwise stop the run. */
  readonly wraps: boolean;
}

export function modelOf(machine: Machine | Design = MACHINES[0], chosen: Settings = {}): Model {
  const design = typeof machine === 'string' ? designs[machine] : machine;
  const settings = { ...defaultSettings(design.parameters), ...chosen };
  return { costs: design.costs(settings), layout: design.layout, wraps: settings.overflow === 'wrap' };
}

export function memorySizes(machine: Machine, codeWords: number, chosen: Partial<Sizes> = {}): Sizes {
  return designs[machine].layout(codeWords, chosen);
}
