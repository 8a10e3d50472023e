import { expect, test } from 'vitest';
import { Workspace } from '../testing/workspace.ts';

test('without GHC its cells are unavailable, and say how to get it', async () => {
  const workspace = new Workspace({
    'A.hs': 'main = print 1',
    'e.yaml': 'programs: ./A.hs\nmatrix: { backend: [sim, ghc] }\nrepeat: 1',
  });
  const { status } = await workspace.cli(['run', 'e.yaml', '--out', 'out'], { env: { PATH: workspace.root } });
  expect(workspace.records().map(({ variant, status, message }) => [variant.backend, status, message])).toEqual([
    ['sim', 'ok', undefined],
    ['ghc', 'unavailable', 'ghc was not found; "apt install ghc" installs it'],
  ]);
  expect(JSON.parse(workspace.read('out/manifest.json')).tools).toEqual({ ghc: null });
  expect(status).toBe(0);
});

test('F-lite is refused, since GHC would give it another meaning', async () => {
  const workspace = new Workspace({ 'A.fl': 'main = 1 (\\n -> n + 1)' });
  const { status, stdout, stderr } = await workspace.cli(['compile', 'A.fl', '--emit', 'haskell']);
  expect([status, stdout, stderr]).toEqual([
    2,
    '',
    expect.stringContaining('F-lite relies on the rules of the machine'),
  ]);
});
