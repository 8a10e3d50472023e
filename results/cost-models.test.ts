import { expect, test } from 'vitest';
import { differenceInCostModels } from './cost-models.ts';

const folder = (profile: string, costModels?: Record<string, number>) => ({
  manifest: { format: 1 as const, experiment: {}, costModels },
  records: [{ format: 1 as const, program: 'a', variant: { machine: 'wide', profile }, status: 'ok' as const }],
});

test('a folder that does not say has the first cost model, and only a machine in both counts', () => {
  const now = folder('large', { 'wide/large': 2, 'wide/ifl2007': 1 });
  expect(differenceInCostModels([folder('large'), now])).toContain('(1 and 2 for wide on large)');
  expect(differenceInCostModels([folder('ifl2007'), now])).toBeUndefined();
  expect(differenceInCostModels([now, now])).toBeUndefined();
});
