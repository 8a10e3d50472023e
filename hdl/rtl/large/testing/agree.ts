// Holds the `large` Verilog to the simulator, for the tests.
import { afterAll, expect } from 'vitest';
import type { Machine } from '../../../../machines/reduceron/isa/index.ts';
import type { LargeImage } from '../../../../machines/reduceron/isa/large/image.ts';
import { simulate } from '../../../../machines/reduceron/simulator/index.ts';
import { builds } from '../../testing/hardware.ts';
import { type LargeRunOptions, verilatedCore } from '../driver/index.ts';
import { comparable } from '../driver/lock-step.ts';

export type Options = LargeRunOptions & { readonly input?: string };

export function worldFor(input = '') {
  let rest = Buffer.from(input);
  const written = { stdout: [], stderr: [] };
  const streams = {
    stdin(buffer: Uint8Array) {
      const count = rest.copy(buffer);
      rest = rest.subarray(count);
      return count;
    },
    stdout: (bytes: Uint8Array) => void written.stdout.push(Buffer.from(bytes)),
    stderr: (bytes: Uint8Array) => void written.stderr.push(Buffer.from(bytes)),
  };
  const text = () => ({ stdout: `${Buffer.concat(written.stdout)}`, stderr: `${Buffer.concat(written.stderr)}` });
  return { streams, text };
}

/** Gives a function that runs an image on one core and on the fast engine, which must agree on output and counts. */
export function agreeing(machine: Machine) {
  const core = verilatedCore(machine, builds);
  afterAll(() => core.close());
  return async (image: LargeImage, options: Options = {}) => {
    const [ours, theirs] = [worldFor(options.input), worldFor(options.input)];
    const outcome = await core.run(image, { ...options, ...ours.streams });
    const simulated = simulate(image, { ...options, ...theirs.streams, machine });
    expect(comparable(outcome, outcome.metrics)).toEqual(comparable(simulated, simulated.metrics));
    expect(ours.text()).toEqual(theirs.text());
    return { ...outcome, ...ours.text(), ending: outcome.status === 'failure' ? outcome.failure.kind : outcome.code };
  };
}
