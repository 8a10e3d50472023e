// A cached file that several processes may want at once, any of which may be killed.
//
// The file appears by a rename, so it is whole or absent whatever happens. The lock only saves work.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { tryToLock } from '../../results/lock.ts';

const LONGEST_PAUSE_MILLISECONDS = 500;
const WORK = 'work-';

/** `make` gets an empty folder to work in, and gives the path of its product there. */
export async function madeOnce(file: string, make: (folder: string) => Promise<string>): Promise<string> {
  const workshop = `${file}.making`;
  while (!existsSync(file)) {
    const unlock = enter(workshop);
    if (unlock === undefined) {
      await sleep(Math.random() * LONGEST_PAUSE_MILLISECONDS);
      continue;
    }
    try {
      if (!existsSync(file)) renameSync(await make(mkdtempSync(join(workshop, WORK))), file);
    } finally {
      leave(workshop, unlock);
    }
  }
  return file;
}

function enter(workshop: string): (() => void) | undefined {
  mkdirSync(workshop, { recursive: true });
  try {
    const lock = tryToLock(workshop);
    return 'unlock' in lock ? lock.unlock : undefined;
  } catch (error) {
    // The last maker has just left, and removed the folder.
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** Also clears away what a maker that was killed has left, whose compiler may still be writing there. */
function leave(workshop: string, unlock: () => void): void {
  try {
    for (const name of readdirSync(workshop).filter((entry) => entry.startsWith(WORK)))
      rmSync(join(workshop, name), { recursive: true, force: true, maxRetries: 3 });
  } finally {
    unlock();
  }
  try {
    rmdirSync(workshop);
  } catch {
    // Another process has come in.
  }
}
