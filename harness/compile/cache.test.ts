import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readRed } from '../../machines/reduceron/isa/index.ts';
import { vector, Workspace } from '../testing/workspace.ts';
import { cachedImage, cacheImage } from './cache.ts';

test('an image comes back as it went in, and a damaged one does not come back', () => {
  const workspace = new Workspace();
  vi.stubEnv('THUNKBENCH_CACHE', workspace.root);
  onTestFinished(() => void vi.unstubAllEnvs());
  const compiled = { image: readRed(vector('fib10')), seconds: 1, reads: [] };
  expect(cachedImage('key')).toBeUndefined();
  cacheImage('key', compiled);
  expect(cachedImage('key')).toEqual(compiled);
  expect(readdirSync(workspace.path('images'))).toEqual(['key']);

  const bytes = readFileSync(workspace.path('images/key'));
  bytes[bytes.length - 60]! ^= 2;
  writeFileSync(workspace.path('images/key'), bytes);
  expect(cachedImage('key')).toBeUndefined();
});

test('a program is compiled once for both machines, and again when it changes or the run is fresh', async () => {
  const workspace = new Workspace();
  // The comment makes it a program that no earlier run of the tests has cached.
  const program = (n: number) => ({ 'P.hs': `main :: Int\nmain = ${n} -- ${workspace.root}` });
  const pass = `import { appendFileSync } from 'node:fs';
export default (program) => (appendFileSync(new URL('log', import.meta.url), '.'), program);`;
  const experiment =
    'programs: ./P.hs\npasses: { p: ./p.ts }\nwith: { pass: p, profile: ifl2007 }\nmatrix: { machine: [wide, baseline] }';
  workspace.write({ ...program(1), 'p.ts': pass });
  await workspace.run(experiment);
  expect(workspace.read('log')).toBe('.');
  workspace.write(program(2));
  expect((await workspace.run(experiment)).records.map(({ output }) => output?.excerpt)).toEqual(['2\n', '2\n']);
  expect(workspace.read('log')).toBe('..');
  expect((await workspace.run(experiment, { fresh: true })).ran).toHaveLength(2);
  expect(workspace.read('log')).toBe('...');
});
