// The main thread of a worker process. It does no work, so that it notices at once when the parent is gone.
import { describeCrash, startThread } from '../host/large-stack.ts';
import type { Reply } from './worker-process.ts';

const reply = (message: Reply): void => void process.send!(message, undefined, {}, () => {});

const thread = startThread('harness/executors/worker.ts');
thread.on('message', reply);
thread.on('error', (error) => reply({ kind: 'crash', message: describeCrash(error) }));
thread.on('exit', (code) => reply({ kind: 'crash', message: `process.exit(${code}) was called` }));
process.on('message', (request) => thread.postMessage(request));

/** Takes with it any command that the cell has started. */
function endGroup(): void {
  process.kill(process.platform === 'win32' ? process.pid : -process.pid, 'SIGKILL');
}
process.on('disconnect', endGroup);
if (!process.connected) endGroup();
