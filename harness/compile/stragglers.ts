// Work that a pass leaves behind, such as a timer or a promise. It is waited for, so that an error in it falls on the
// cell that ran the pass, and not on whichever runs next.
import { createHook } from 'node:async_hooks';
import { setImmediate as turn, setTimeout as sleep } from 'node:timers/promises';

const MOST_MILLISECONDS = 3000;
const POLL_MILLISECONDS = 5;

/** Timers that are still set after `MOST_MILLISECONDS` are cancelled. `blame` makes the error to throw of a late one. */
export async function awaitingStragglers<T>(action: () => Promise<T>, blame: (error: unknown) => Error): Promise<T> {
  const timers: NodeJS.Timeout[] = [];
  const late: unknown[] = [];
  const keep = (error: unknown): void => void late.push(error);
  const hook = createHook({
    init(_id, type, _trigger, resource) {
      if (type === 'Timeout') timers.push(resource as NodeJS.Timeout);
    },
  });
  const before = pendingWork();
  process.on('uncaughtException', keep).on('unhandledRejection', keep);
  hook.enable();
  let result: T;
  try {
    result = await action();
  } finally {
    const deadline = Date.now() + MOST_MILLISECONDS;
    await turn();
    while (late.length === 0 && pendingWork() > before && Date.now() < deadline) await sleep(POLL_MILLISECONDS);
    hook.disable();
    timers.forEach(clearTimeout);
    process.off('uncaughtException', keep).off('unhandledRejection', keep);
  }
  if (late.length > 0) throw blame(late[0]);
  return result;
}

function pendingWork(): number {
  return process.getActiveResourcesInfo().filter((type) => /^(Timeout|Immediate|FSReq|Process)/.test(type)).length;
}
