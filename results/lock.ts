// One process at a time in a folder, such as that of a run's results.
//
// A process that wants the folder first leaves a claim in it, and then looks for other claims. Of two that start together at
// least one sees the other, so both cannot go on. A dead one's claim is passed over at once, and a stalled one's holds.
// The libraries for this go by a claim's age alone, and so can do neither.
import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { FolderError } from './folder.ts';

/** All of a claim is in its name, so that it is never seen half written and needs no room on a full disk. */
const CLAIM = /^\.lock\.(\d+)\.(\d*)\.[0-9a-f]+\.(.*)$/;
const HOST = encodeURIComponent(hostname());

/** Whether a process on another machine is alive can be told only from how lately it touched its claim. */
const TOUCH_MILLISECONDS = 5_000;
const STALE_MILLISECONDS = 60_000;

const ATTEMPTS = 6;
const LONGEST_PAUSE_MILLISECONDS = 80;

/** Gives the function that unlocks it. Throws `FolderError` if another run has it. */
export async function lockFolder(folder: string): Promise<() => void> {
  for (let attempt = 1; ; attempt++) {
    const lock = tryToLock(folder);
    if ('unlock' in lock) return lock.unlock;
    if (attempt === ATTEMPTS) {
      throw new FolderError(
        `${folder} is in use by another run (${lock.holder}); wait for it to end, or choose another folder with --out`,
      );
    }
    await sleep(Math.random() * LONGEST_PAUSE_MILLISECONDS);
  }
}

/** Two that try together may both fail, so each should pause for a random time before it tries again. */
export function tryToLock(folder: string): { readonly unlock: () => void } | { readonly holder: string } {
  const name = `.lock.${process.pid}.${startTime(process.pid) ?? ''}.${randomUUID().slice(0, 8)}.${HOST}`;
  const claim = join(folder, name);
  writeFileSync(claim, '');
  const others = readdirSync(folder).filter((other) => CLAIM.test(other) && other !== name);
  const rival = others.find((other) => isLive(folder, other));
  if (rival !== undefined) {
    rmSync(claim, { force: true });
    const [, pid, , host] = CLAIM.exec(rival)!;
    return { holder: `process ${pid} on ${decodeURIComponent(host!)}` };
  }
  for (const other of others) rmSync(join(folder, other), { force: true });
  const touching = setInterval(touch, TOUCH_MILLISECONDS, claim).unref();
  return {
    unlock() {
      clearInterval(touching);
      rmSync(claim, { force: true });
    },
  };
}

function touch(claim: string): void {
  try {
    utimesSync(claim, new Date(), new Date());
  } catch {
    // The folder is gone or cannot be written, which the next record will find out and say.
  }
}

function isLive(folder: string, claim: string): boolean {
  const [, pid, started, host] = CLAIM.exec(claim)!;
  if (host !== HOST) {
    const touched = statSync(join(folder, claim), { throwIfNoEntry: false })?.mtimeMs ?? 0;
    return Date.now() - touched < STALE_MILLISECONDS;
  }
  if (started) return startTime(Number(pid)) === started || belongsToAnotherUser(Number(pid));
  return signalError(Number(pid)) !== 'ESRCH';
}

/** Linux can hide such a process from /proc. */
function belongsToAnotherUser(pid: number): boolean {
  return startTime(pid) === undefined && signalError(pid) === 'EPERM';
}

function signalError(pid: number): string | undefined {
  try {
    process.kill(pid, 0);
    return undefined;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code;
  }
}

/** Tells a process from a later one with the same number. Undefined without /proc, and for a zombie. */
function startTime(pid: number): string | undefined {
  try {
    const stat = readFileSync(`/proc/${pid}/stat`, 'latin1');
    // The third and twenty-second fields of proc(5); the second is a name that may hold anything.
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch {
    return undefined;
  }
}
