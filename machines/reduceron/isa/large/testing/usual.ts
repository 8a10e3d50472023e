// The cycles of a primitive in the case that the manual's table lists.
import { takesDouble } from '../../../../../compiler/primitives/arithmetic.ts';
import * as core from '../../../../../compiler/primitives/primitives.ts';
import { modelOf } from '../../../designs.ts';
import type { Primitive } from '../primitives.ts';
import { Timing } from '../timing.ts';

/** The words of a value that is not a number. */
const WORDS = { unpack: 6, stream: 5, getContents: 2, programName: 3, argument: 3, environment: 3 };

function cyclesOn(machine, primitive: Primitive): number {
  const { name, kind, arity, code, routine, isQuick } = primitive;
  const { costs } = modelOf(machine);
  const timing = new Timing(costs);
  if (isQuick) return costs.primitive;
  if (routine === 'barrier') return costs.barriers[name];
  if (['raise', 'fault', 'blackHole'].includes(routine)) return timing.leads[code] + timing.raising(1);
  if (kind !== 'arithmetic') return timing.primitive(primitive, WORDS[name] ?? 0);
  const words = /(Double|Float)$/.test(core.primitiveNamed(name).type) ? 3 : 0;
  return timing.primitive(primitive, words) + (takesDouble(name) ? arity * timing.unbox : 0);
}

export const usualCycles = (primitive: Primitive) => ({
  wide: cyclesOn('wide', primitive),
  baseline: cyclesOn('baseline', primitive),
});
