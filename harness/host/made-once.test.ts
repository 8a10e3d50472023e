import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { madeOnce } from './made-once.ts';

function setUp() {
  const root = mkdtempSync(join(tmpdir(), 'thunkbench test '));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const make = vi.fn(async (folder: string) => {
    await sleep(20);
    writeFileSync(join(folder, 'out'), 'whole');
    return join(folder, 'out');
  });
  return { file: join(root, 'cache', 'product'), make };
}

test('those who ask at once share one making, and only the product is left', async () => {
  const { file, make } = setUp();
  expect(await Promise.all([1, 2, 3].map(() => madeOnce(file, make)))).toEqual([file, file, file]);
  expect(make).toHaveBeenCalledTimes(1);
  expect(readdirSync(dirname(file))).toEqual(['product']);
});

test('the work of a maker that was killed is cleared away and done again', async () => {
  const { file, make } = setUp();
  mkdirSync(`${file}.making/work-dead`, { recursive: true });
  writeFileSync(`${file}.making/work-dead/out`, 'half');
  writeFileSync(`${file}.making/.lock.1.1.0.elsewhere`, '');
  utimesSync(`${file}.making/.lock.1.1.0.elsewhere`, 0, 0);
  expect(readFileSync(await madeOnce(file, make), 'utf8')).toBe('whole');
  expect(readdirSync(dirname(file))).toEqual(['product']);
});

test('a failure leaves nothing behind', async () => {
  const { file } = setUp();
  await expect(madeOnce(file, () => Promise.reject(new Error('no room')))).rejects.toThrow('no room');
  expect(readdirSync(dirname(file))).toEqual([]);
});
