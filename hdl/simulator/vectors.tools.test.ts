// These need no tool, but a minute: too long for `npm test`.
import { describe, test } from 'vitest';
import { MACHINES } from '../isa/index.ts';
import { expectExactOnBothEngines, isLong, vectors } from './testing/vectors.ts';

describe.each(MACHINES)('on %s', (machine) => {
  test.each(vectors.filter(isLong))('$name is exact on both engines', (vector) => {
    expectExactOnBothEngines(vector, machine);
  });
});
