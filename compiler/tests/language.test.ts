// language/ follows the chapters of the Haskell 2010 Report. ghc.tools.test.ts confirms the expected outputs.
import { describe, expect, it } from 'vitest';
import { languageCases } from './testing/cases.ts';
import { output } from './testing/run.ts';

describe.each(['ifl2007', 'large'])('on %s', (profile) => {
  for (const { name, file, stdout } of languageCases.filter(({ profiles }) => profiles.includes(profile))) {
    it(name, () => expect(output(file, profile)).toBe(stdout));
  }
});

// On `large`, where each case brings much of the library with it, only those that observe failure or strictness.
describe('supercompiled', () => {
  for (const { name, file, stdout, profiles } of languageCases) {
    const profile = profiles.includes('ifl2007') ? 'ifl2007' : 'large';
    if (profile === 'large' && !/observed|errors|failures|seq|shared|references/.test(name)) continue;
    it(name, () => expect(output(file, profile, 'supero')).toBe(stdout));
  }
});
