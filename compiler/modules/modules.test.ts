import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { simulate } from '../../machines/reduceron/simulator/index.ts';
import { TARGETS } from '../../machines/reduceron/targets.ts';
import { compile } from '../../machines/reduceron/testing/compile.ts';
import { sourceFiles } from '../index.ts';

let folder;
beforeEach(() => (folder = mkdtempSync(join(tmpdir(), 'thunkbench-modules-'))));
afterEach(() => {
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true });
});

function write(files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return join(folder, 'Main.hs');
}

const valueOf = (file, options = {}) => simulate(compile(file, { profile: 'ifl2007', ...options })).value;

describe('finding modules', () => {
  test("a user's module hides the library's of the same name, but not from the library", () => {
    const main = write({
      'Main.hs': 'import Data.Maybe\nimport Data.List\nmain = print (fromJust + head (sort [3, 2]))',
      'Data/Maybe.hs': 'module Data.Maybe where\nfromJust :: Int\nfromJust = 40',
    });
    expect(valueOf(main)).toBe(42);
  });

  test('a substitute stands in for a module, and can import the one that it replaces', () => {
    const main = write({
      'Main.hs': 'import Size\nmain = print size',
      'Size.hs': 'module Size where\nsize :: Int\nsize = 1',
      'other/Larger.hs': 'module Larger (size) where\nimport qualified Size\nsize = Size.size + 10',
    });
    const options = { profile: 'ifl2007', substitute: { Size: join(folder, 'other/Larger.hs') } };
    expect([valueOf(main), valueOf(main, options)]).toEqual([1, 11]);
    expect(sourceFiles(main, { ...options, target: TARGETS.large })).toEqual(
      ['Main.hs', 'other/Larger.hs', 'Size.hs'].map((name) => join(folder, name)),
    );
  });

  test('a cycle of imports is one error, which names it', () => {
    const main = write({
      'Main.hs': 'import A\nmain = print a',
      'A.hs': 'module A where\nimport B\na = b',
      'B.hs': 'module B where\nimport A\nb = a',
    });
    expect(() => valueOf(main)).toThrow(/^[^\n]*B\.hs:2:8: error: [^\n]*: A imports B imports A\n[^:]*$/);
  });

  test('the folder of a program does not change its image', () => {
    const text = 'f (Just x) = x\nmain = print (f (Just 1))';
    write({ 'a/Main.hs': text, 'a much longer name/Main.hs': text });
    const [short, long] = ['a', 'a much longer name'].map((name) =>
      compile(join(folder, name, 'Main.hs'), { profile: 'large' }),
    );
    expect(short).toEqual(long);
  });
});

describe('the cache of the library', () => {
  async function loadAfresh() {
    vi.resetModules();
    const { libraryModule } = await import('./library.ts');
    return libraryModule('Base.Function', TARGETS.large);
  }

  function storedFiles() {
    const paths = readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
    return paths.filter((path) => statSync(path).isFile());
  }

  test('is read and not written again, and a damaged entry is replaced', async () => {
    vi.stubEnv('THUNKBENCH_CACHE', folder);
    const checked = await loadAfresh();
    const inodes = () => storedFiles().map((path) => statSync(path).ino);
    const before = inodes();
    expect(before.length).toBeGreaterThan(0);
    expect(await loadAfresh()).toEqual(checked);
    expect(inodes()).toEqual(before);

    const [path] = storedFiles();
    const sound = readFileSync(path);
    writeFileSync(path, sound.with(-10, sound.at(-10) ^ 1));
    expect(await loadAfresh()).toEqual(checked);
    expect(inodes()[0]).not.toBe(before[0]);
  });

  test('need not be writable', async () => {
    writeFileSync(join(folder, 'file'), '');
    vi.stubEnv('THUNKBENCH_CACHE', join(folder, 'file', 'cache'));
    expect((await loadAfresh()).exports.values.has('.')).toBe(true);
  });
});
