// The package as a user gets it. These tests install its dependencies, so they need the npm registry.
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PACKAGE_ROOT } from '../harness/host/paths.ts';

const scratch = mkdtempSync(join(tmpdir(), 'thunkbench package '));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

let tarball: { filename: string; files: { path: string }[] };
beforeAll(async () => {
  const { stdout } = await execa('npm', ['pack', '--json', '--pack-destination', scratch], { cwd: PACKAGE_ROOT });
  [tarball] = JSON.parse(stdout);
});

async function install(name: string, source: string): Promise<string> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{}');
  await execa('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', source], { cwd: folder });
  return folder;
}

/** Permission bits do not stop root, so `paths` are mounted read-only, in a namespace of the command's own. */
function inFolder(folder: string, readOnly: string[], command: string[]) {
  const script = 'while [ "$1" != -- ]; do mount --bind -o ro "$1" "$1"; shift; done; shift; exec "$@"';
  const args = ['--map-root-user', '--mount', 'sh', '-euc', script, 'sh', ...readOnly, '--', ...command];
  return execa('unshare', args, {
    cwd: folder,
    env: { THUNKBENCH_CACHE: join(folder, 'cache') },
    all: true,
    reject: false,
  });
}

async function expectToReproduce(folder: string, readOnly: string[], ...args: string[]): Promise<void> {
  const { exitCode, all } = await inFolder(folder, readOnly, ['node_modules/.bin/thunkbench', 'reproduce', ...args]);
  expect(all).toMatch(/reduceron at size \w+: all 28 results are identical to the reference results/);
  expect(exitCode).toBe(0);
  expect(existsSync(join(folder, 'out/reduceron/report/index.html'))).toBe(true);
}

test('the tarball has all that the commands read, and no tests', async () => {
  const packed = tarball.files.map(({ path }) => path);
  const tracked = (
    await execa(
      'git',
      [
        'ls-files',
        'compiler/library',
        'programs',
        'results/reference',
        'harness',
        'hdl',
        'machines',
        'report',
        '*.schema.json',
      ],
      {
        cwd: PACKAGE_ROOT,
        lines: true,
      },
    )
  ).stdout;
  const isForTests = (path: string) => /\.test\.ts$|(^|\/)(tests|testing|vectors)\//.test(path);
  expect(tracked.filter((path) => !isForTests(path) && !packed.includes(path))).toEqual([]);
  expect(packed.filter(isForTests)).toEqual([]);
});

test('installed from the tarball, it reproduces a paper while read-only, with a cache and without', async () => {
  const folder = await install('from tarball', join(scratch, tarball.filename));
  const [modules, cache] = [join(folder, 'node_modules'), join(folder, 'cache')];
  expect((await inFolder(folder, [modules], ['touch', 'node_modules/thunkbench/x'])).all).toContain(
    'Read-only file system',
  );

  mkdirSync(cache);
  await expectToReproduce(folder, [modules, cache], 'reduceron', '--size', 'quick');
  rmSync(join(folder, 'out'), { recursive: true });
  await expectToReproduce(folder, [modules], 'reduceron', '--size', 'quick');
});

test('installed from a git URL, it reproduces a paper', async () => {
  const repository = join(scratch, 'repository.git');
  await execa('git', ['clone', '--bare', '--quiet', PACKAGE_ROOT, repository]);
  await expectToReproduce(await install('from git', `git+${pathToFileURL(repository)}`), [], 'reduceron');
});
