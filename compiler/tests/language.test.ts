// language/ follows the chapters of the Haskell 2010 Report. ghc.tools.test.ts confirms the expected outputs.
import { describe, expect, it } from 'vitest';
import { languageCases } from './testing/cases.ts';
import { output } from './testing/run.ts';

describe.each(['ifl2007', 'large'])('on %s', (profile) => {
  for (const { name, file, stdout } of languageCases.filter(({ profiles }) => profiles.includes(profile))) {
    it(name, () => expect(output(file, profile)).toBe(stdout));
  }
});
