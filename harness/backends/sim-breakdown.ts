// A breakdown that nobody asked for. It costs a short run next to nothing, and makes a long one several times slower.
import type { SimulateOptions } from '../../machines/options.ts';
import type { Outcome } from '../../machines/outcome.ts';

/** A run that passes this many reduction cycles starts again without a breakdown. */
export const MOST_CYCLES = 30_000_000;

/** As much as a report shows, so that a folder of thousands of records stays small. */
const MOST_FUNCTIONS = 20;
const POINTS_MERGED = 4;

/** The program's surroundings see one run either way: its output is held back, and its input is kept to read again. */
export function withBreakdownIfShort(run: (options: SimulateOptions) => Outcome, options: SimulateOptions): Outcome {
  const { stdin = () => 0 } = options;
  const read: Uint8Array[] = [];
  const written: { stream: 'stdout' | 'stderr'; bytes: Uint8Array }[] = [];
  const outcome = run({
    ...options,
    profiling: true,
    maxCycles: MOST_CYCLES,
    stdin(buffer) {
      const length = stdin(buffer);
      read.push(new Uint8Array(buffer.subarray(0, length)));
      return length;
    },
    stdout: (bytes) => written.push({ stream: 'stdout', bytes: new Uint8Array(bytes) }),
    stderr: (bytes) => written.push({ stream: 'stderr', bytes: new Uint8Array(bytes) }),
  });
  if (outcome.status !== 'failure' || outcome.failure.kind !== 'cycle-limit') {
    for (const { stream, bytes } of written) options[stream]?.(bytes);
    return abridged(outcome);
  }
  // The machine is deterministic, so it asks for its input in the same pieces.
  const pieces = read.values();
  return run({
    ...options,
    stdin(buffer) {
      const { value, done } = pieces.next();
      if (done) return stdin(buffer);
      buffer.set(value);
      return value.length;
    },
  });
}

/** The costliest functions, and the highest of each few points of the census, so that its peak is kept. */
function abridged(outcome: Outcome): Outcome {
  const { byFunction = [], census = [] } = outcome.metrics;
  const highest = Array.from({ length: Math.ceil(census.length / POINTS_MERGED) }, (_, index) =>
    census.slice(index * POINTS_MERGED, (index + 1) * POINTS_MERGED).reduce((a, b) => (b.live > a.live ? b : a)),
  );
  return {
    ...outcome,
    metrics: { ...outcome.metrics, byFunction: byFunction.slice(0, MOST_FUNCTIONS), census: highest },
  };
}
