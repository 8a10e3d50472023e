// The thread that `onLargeStack` starts.
import { workerData } from 'node:worker_threads';
import { explain } from './exit.ts';

const commands = {
  exec: async () => (await import('./exec.ts')).exec,
  compile: async () => (await import('./compile.ts')).compile,
  explain: async () => (await import('./explain.ts')).explainCells,
  check: async () => (await import('./check.ts')).check,
};

export interface ThreadCall {
  readonly command: keyof typeof commands;
  readonly args: readonly unknown[];
}

const { command, args } = workerData as ThreadCall;
const call = (await commands[command]()) as (...args: readonly unknown[]) => Promise<number>;
process.exitCode = await call(...args).catch(explain);
