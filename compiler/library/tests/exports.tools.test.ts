// Each module exports the names that GHC's does, less those in omissions.yaml.
import { readFileSync } from 'node:fs';
import { execa } from 'execa';
import { beforeAll, expect, it } from 'vitest';
import { parse } from 'yaml';
import { TARGETS } from '../../../machines/reduceron/targets.ts';
import { libraryModule } from '../../modules/library.ts';
import { libraryModuleNames } from '../../modules/locate.ts';
import { pathOf } from './testing/run.ts';

const omissions = parse(readFileSync(pathOf('omissions.yaml'), 'utf8'));

/** The library's own modules, and those of packages that do not come with GHC. */
const UNJUDGED = /^(Base\.|Machine\.|System\.Random$|Data\.STRef\.Unboxed$|Control\.Parallel)/;
const modules = libraryModuleNames(TARGETS.large).filter((name) => !UNJUDGED.test(name));

let completions;
beforeAll(async () => {
  const script = modules.map((name, i) => `import qualified ${name} as M${i}\n:complete repl 9999 "M${i}."\n`);
  const { stdout } = await execa('ghci', ['-v0', '-w', '-ignore-dot-ghci'], { input: script.join('') });
  completions = stdout.split('\n').flatMap((line) => (line.startsWith('"') ? [JSON.parse(line)] : []));
});

it.each(modules)('%s', (name) => {
  const prefix = `M${modules.indexOf(name)}.`;
  const theirs = completions.filter((text) => text.startsWith(prefix)).map((text) => text.slice(prefix.length));
  const { values, types } = libraryModule(name, TARGETS.large).exports;
  const ours = new Set([...values.keys(), ...types.keys()]);
  const omitted =
    omissions[name] === 'most' ? new Set(theirs.filter((one) => !ours.has(one))) : (omissions[name]?.split(' ') ?? []);
  expect([...ours, ...omitted].sort()).toEqual([...new Set(theirs)].sort());
});
