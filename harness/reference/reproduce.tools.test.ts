// This needs Node alone, but takes as long as `npm start`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { builtInNames } from '../load/built-in.ts';
import { PACKAGE_ROOT } from '../host/paths.ts';
import { Workspace } from '../testing/workspace.ts';
import { differences, readReference } from './reference.ts';

const inPackage = (path: string) => join(PACKAGE_ROOT, path);

test('`reproduce` agrees with the reference results and the README; if not, run `npm run reference`', async () => {
  const workspace = new Workspace();
  const { status, stdout } = await workspace.cli(['reproduce']);
  for (const name of builtInNames()) {
    const records = workspace.records(`out/${name}`);
    expect(differences(readReference(name, records[0].size) ?? [], records), name).toEqual([]);
  }
  expect(stdout.trimEnd()).toMatch(/\nAll \d+ results are identical to the reference results\.$/);
  expect(status).toBe(0);

  const [scoreboard] = /^All experiments\n.*?^All +\d.*?$/ms.exec(stdout);
  expect(readFileSync(inPackage('README.md'), 'utf8')).toContain(scoreboard);
  await expect(workspace.read('out/reduceron/report/figures/speed-up-of-wide-over-baseline.svg')).toMatchFileSnapshot(
    inPackage('docs/speed-up.svg'),
  );
}, 900_000);
