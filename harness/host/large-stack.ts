// The compiler recurses as deeply as a program nests, and only a thread can be given a stack large enough for that.
import { fileURLToPath } from 'node:url';
import { Worker } from 'node:worker_threads';

/** The script that starts a process or a thread in one of the package's modules. */
export const ENTER = fileURLToPath(new URL('../../bin/enter.js', import.meta.url));

/** Only the part that is used takes memory. */
const STACK_MEGABYTES = 512;
const HEAP_MEGABYTES = 4096;

/** `module` is a path in the package. What the thread logs goes to standard error, which leaves standard output clean. */
export function startThread(module: string, workerData?: unknown): Worker {
  const thread = new Worker(ENTER, {
    argv: [module],
    execArgv: [],
    workerData,
    stdout: true,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: HEAP_MEGABYTES },
  });
  thread.stdout.on('data', (text) => process.stderr.write(text));
  return thread;
}

export function describeCrash({ code, name, message }: NodeJS.ErrnoException): string {
  return code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'it ran out of memory' : `it crashed: ${name}: ${message}`;
}
