// Each file of extensions/ needs the extension that it is named for. ghc.tools.test.ts confirms that.
import { describe, expect, it } from 'vitest';
import { checkSource } from '../../machines/reduceron/testing/compile.ts';
import { SUPERCOMPILE_MODES } from '../options.ts';
import { flagsFor } from '../syntax/extensions.ts';
import { extensionCases, languageCases } from './testing/cases.ts';
import { diagnostics, output } from './testing/run.ts';

/** The message names the extension that people use, which implies this one. */
const USUAL = { ExplicitForAll: 'ScopedTypeVariables', GADTSyntax: 'GADTs', TypeSynonymInstances: 'FlexibleInstances' };

const messages = (file, extensions) =>
  diagnostics(file, 'large', (path, options) => checkSource(path, { ...options, extensions })).map(
    ({ message }) => message,
  );

describe.each(extensionCases)('$extension', ({ file, extension }) => {
  it('is enough', () => expect(messages(file, [extension])).toEqual([]));

  it('is named once when it is off', () =>
    expect(messages(file, [])).toEqual([expect.stringContaining(USUAL[extension] ?? extension)]));

  if (flagsFor('GHC2021').includes(`-X${extension}`))
    it('is part of GHC2021', () => expect(messages(file, ['GHC2021'])).toEqual([]));
});

describe.each(languageCases.filter(({ name }) => name.includes('number-or-list')))(
  '$name',
  ({ file, stdout, profiles }) => {
    const variants = profiles.flatMap((profile) =>
      SUPERCOMPILE_MODES.flatMap((mode) => [false, true].map((optimise) => [profile, mode, optimise])),
    );
    it.each(variants)('on %s, supercompile %s, optimise %s', (profile, mode, optimise) =>
      expect(output(file, profile, mode, optimise)).toBe(stdout),
    );
  },
);
