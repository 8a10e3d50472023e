// GHC is the judge of what each case means.
import { basename, dirname } from 'node:path';
import { execa } from 'execa';
import { describe, it } from 'vitest';
import { extensionCases, languageCases, wrongCases } from './testing/cases.ts';

const near = (file) => ({ cwd: dirname(file), env: { LC_ALL: 'C.UTF-8' }, stdin: 'ignore', stripFinalNewline: false });

describe.concurrent('GHC prints the expected output of', () => {
  for (const { name, file, stdout } of languageCases) {
    it(name, async ({ expect }) => {
      expect((await execa('runghc', ['--ghc-arg=-w', basename(file)], near(file))).stdout).toBe(stdout);
    });
  }
});

describe.concurrent('GHC rejects', () => {
  for (const { name, file } of wrongCases) {
    it(name, async ({ expect }) => {
      const ghc = await execa('ghc', ['-v0', '-w', '-fno-code', basename(file)], { ...near(file), reject: false });
      expect(ghc.exitCode).toBe(1);
      expect(ghc.stderr).toContain(basename(file));
    });
  }
});

describe.concurrent('GHC needs', () => {
  for (const { file, extension } of extensionCases) {
    it(extension, async ({ expect }) => {
      const status = async (...flags) =>
        (await execa('ghc', ['-v0', '-w', '-fno-code', ...flags, basename(file)], { ...near(file), reject: false }))
          .exitCode;
      expect([await status(`-X${extension}`), await status()]).toEqual([0, 1]);
    });
  }
});
