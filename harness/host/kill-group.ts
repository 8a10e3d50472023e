import type { ChildProcess } from 'node:child_process';

/** Ends a process, and all that it has started if it leads a process group. */
export function killGroup(child: ChildProcess): void {
  try {
    process.kill(-child.pid!, 'SIGKILL');
  } catch {
    // The group has ended, or there never was one.
    child.kill('SIGKILL');
  }
}
