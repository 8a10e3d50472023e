// The thread of a worker process that runs cells, one at a time.
import { parentPort } from 'node:worker_threads';
import { measure } from '../cells/measure.ts';
import type { Reply, Request } from './worker-process.ts';

const reply = (message: Reply): void => parentPort!.postMessage(message);

parentPort!.on('message', async ({ cell, scratch }: Request) => {
  const record = await measure(cell, {
    scratch,
    onStart: () => reply({ kind: 'running' }),
    onRead: (read) => reply({ kind: 'read', read }),
  });
  reply({ kind: 'record', record });
});
reply({ kind: 'ready' });
