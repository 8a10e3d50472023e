/** What a record's cycles rest on, in records of any age. */
import { metricOf } from './metrics.ts';
import type { Basis, ResultRecord } from './record.ts';

/** When records did not say, only this profile had a circuit, with memories of up to these sizes. */
const EARLY_CIRCUIT = { profile: 'ifl2007', heap: 32 * 1024, stack: 64 * 1024 };

/** Undefined for a record without cycles. */
export function basisOf(record: ResultRecord): Basis | undefined {
  if (metricOf(record, 'cycles.total') === undefined) return undefined;
  if (record.basis !== undefined) return record.basis;
  const { profile, heap = 0, stack = 0 } = record.variant;
  const fits = Number(heap) <= EARLY_CIRCUIT.heap && Number(stack) <= EARLY_CIRCUIT.stack;
  return profile === EARLY_CIRCUIT.profile && fits ? 'circuit' : 'model';
}
