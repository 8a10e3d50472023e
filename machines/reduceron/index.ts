// Wide and Baseline, the Reducerons of Naylor and Runciman (IFL 2007), as the rest of thunkbench sees them.
import type { Circuit, Machine, Profile } from '../machine.ts';
import { defaultSettings } from '../parameters.ts';
import { type Design, designs } from './designs.ts';
import { RULES } from './isa/costs.ts';
import type { Image } from './isa/image.ts';
import { LARGEST_HEAP, LARGEST_STACK } from './isa/sizes.ts';
import type { Machine as Name, Profile as ProfileName } from './isa/variants.ts';
import { TARGETS } from './targets.ts';

/** A machine with the Reduceron's rules, lowering and simulators, and with costs of its own. */
export function reduceron(name: string, design: Design, circuits: Partial<Record<ProfileName, Circuit>> = {}): Machine {
  const common = (profile: ProfileName): Profile<Image> => ({
    target: TARGETS[profile],
    images: { kind: profile, parameters: [] },
    circuit: circuits[profile],
    lowering: async () => (await import('./lower/index.ts')).lowerings[profile],
    async simulator() {
      const { simulate } = await import('./simulator/index.ts');
      return { run: (image, settings, options) => simulate(image, { ...options, machine: design, settings }) };
    },
  });
  const large: Profile<Image> = {
    ...common('large'),
    description: 'the same rules, grown for real programs',
    costModel: 2,
    remarks: ({ overflow, collector }) => [
      ...(overflow === 'wrap' ? ['machine.overflow changes nothing on large, whose Int always wraps at 64 bits'] : []),
      ...(collector === 'authors' ? ['machine.collector changes nothing on large, which has only our collector'] : []),
    ],
  };
  const ifl2007: Profile<Image> = {
    ...common('ifl2007'),
    description: "the paper's machine",
    async format() {
      const { LARGEST_RED_BYTES, readRed, writeRed } = await import('./isa/red.ts');
      return { largestBytes: LARGEST_RED_BYTES, read: readRed, write: writeRed };
    },
  };
  const { description, parameters } = design;
  return { name, description, parameters, rules: RULES, profiles: { large, ifl2007 }, paper: 'ifl2007' };
}

/** The Verilog has the default of every parameter. */
function circuitsOf(name: Name): Record<ProfileName, Circuit> {
  const defaults = defaultSettings(designs[name].parameters);
  const upTo = (largestHeap: number, largestStack: number): Circuit => ({
    name,
    lacks(settings, { heap = 0, stack = 0 }) {
      const changed = Object.keys(defaults).find((parameter) => settings[parameter] !== defaults[parameter]);
      if (changed !== undefined) return `machine.${changed}=${settings[changed]}`;
      return heap > largestHeap ? `heap=${heap}` : stack > largestStack ? `stack=${stack}` : undefined;
    },
  });
  // The memories of `large` are parameters of its Verilog, whose words can address any that the simulator allows.
  return { ifl2007: upTo(LARGEST_HEAP, LARGEST_STACK), large: upTo(Infinity, Infinity) };
}

export const wide = reduceron('wide', designs.wide, circuitsOf('wide'));
export const baseline = reduceron('baseline', designs.baseline, circuitsOf('baseline'));
