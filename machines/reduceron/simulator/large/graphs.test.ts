import fc from 'fast-check';
import { expect, test } from 'vitest';
import { graphs } from './testing/graphs.ts';
import { result, runCollecting } from './testing/run.ts';

test('a collection changes the meaning of no graph', () => {
  fc.assert(
    fc.property(graphs, fc.integer({ min: 430, max: 600 }), ({ source, code }, heap) => {
      expect(result(source, { heap, stack: 200 })).toBe(code);
      const busy = source.replace('count 20', 'count 0');
      expect(runCollecting(busy, 1 + (heap % 4), { heap, stack: 60 })).toEqual({ status: 'exit', code });
    }),
    { seed: 1, numRuns: 100 },
  );
});
