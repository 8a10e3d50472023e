import { describe, test } from 'vitest';
import { MACHINES } from '../isa/index.ts';
import { simulate } from './index.ts';
import { expectCounts, expectExactOnBothEngines, isLong, vectors } from './testing/vectors.ts';

describe.each(MACHINES)('on %s', (machine) => {
  test.each(vectors.filter((vector) => !isLong(vector)))('$name is exact on both engines', (vector) => {
    expectExactOnBothEngines(vector, machine);
  });

  test.each(vectors.filter(isLong))('$name is exact on the fast engine', (vector) => {
    expectCounts(simulate(vector.image, { machine }), vector, machine);
  });
});
