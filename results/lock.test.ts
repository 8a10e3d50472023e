import { mkdtempSync, readdirSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { lockFolder } from './lock.ts';

function folderWith(...claims: string[]) {
  const folder = mkdtempSync(join(tmpdir(), 'thunkbench-lock-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const claim of claims) writeFileSync(join(folder, claim), '');
  return folder;
}

test('of many that ask at once, one gets the folder, and another can have it afterwards', async () => {
  const folder = folderWith();
  const tries = await Promise.allSettled(Array.from({ length: 8 }, () => lockFolder(folder)));
  const unlocks = tries.flatMap((one) => (one.status === 'fulfilled' ? [one.value] : []));
  expect(unlocks).toHaveLength(1);
  unlocks[0]!();
  (await lockFolder(folder))();
  expect(readdirSync(folder)).toEqual([]);
});

test.runIf(process.platform === 'linux')('a claim whose process number has been reused is dead', async () => {
  const folder = folderWith(`.lock.${process.pid}.1.abc.${encodeURIComponent(hostname())}`);
  (await lockFolder(folder))();
  expect(readdirSync(folder)).toEqual([]);
});

test("another machine's claim holds for as long as it is touched", async () => {
  const claim = '.lock.7.1.abc.elsewhere';
  const folder = folderWith(claim);
  await expect(lockFolder(folder)).rejects.toThrow(/process 7 on elsewhere/);
  utimesSync(join(folder, claim), 0, 0);
  (await lockFolder(folder))();
  expect(readdirSync(folder)).toEqual([]);
});
