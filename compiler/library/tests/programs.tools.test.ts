// ghc.tools.test.ts confirms all that is expected here.
import { describe, expect, it } from 'vitest';
import { TARGETS } from '../../../machines/reduceron/targets.ts';
import { libraryModule } from '../../modules/library.ts';
import { libraryModuleNames } from '../../modules/locate.ts';
import { endings, environment, input } from './testing/endings.ts';
import { image, pathOf, programs, run } from './testing/run.ts';

it.each(['large', 'ifl2007'])('every module is sound on %s', (profile) => {
  const names = libraryModuleNames(TARGETS[profile]);
  expect(names).toContain('Prelude');
  for (const name of names) expect(libraryModule(name, TARGETS[profile]).name).toBe(name);
});

it.each(programs)('$name prints what GHC prints', ({ file, stdout }) => {
  expect(run(image(file))).toMatchObject({ stdout, stderr: '', code: 0 });
});

describe('a program ends as under GHC', () => {
  const code = image(pathOf('drivers/process.hs'));

  it.each(endings)('$how', ({ how, expected }) => {
    expect(run(code, { args: [how], programName: 'process', input, environment })).toMatchObject(expected);
  });
});
