// A serial port with a board on it, and what to tell the user when there is none.
import { fork } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { ATTEMPTS, Client, type LineFault, PATIENCE_MILLISECONDS } from '../../../hdl/boards/client.ts';
import { BAUD } from '../../../hdl/boards/protocol.ts';
import { ENTER } from '../../host/large-stack.ts';
import { Unavailable } from '../../basics/errors.ts';
import { noDriver } from './driver.ts';
import type { Opening } from './relay.ts';

/** A name such as COM3 is not in the file system. */
const PORTS_ARE_FILES = process.platform !== 'win32';

const RETURN_MILLISECONDS = 10_000;
const POLL_MILLISECONDS = 100;

/** The port is locked against other processes until `use` is done. Throws `Unavailable` if it cannot be opened. */
export async function withPort<T>(port: string, use: (client: Client) => Promise<T>): Promise<T> {
  const problem = missingPort(port);
  if (problem !== undefined) throw new Unavailable(problem);
  const relay = fork(ENTER, ['harness/backends/fpga/relay.ts', port, String(BAUD)], {
    execArgv: [],
    stdio: ['pipe', 'pipe', 'ignore', 'ipc'],
  });
  const ended = new Promise<Opening>((resolve) => {
    relay.on('error', ({ message }) => resolve({ kind: 'refused', message }));
    relay.on('exit', (code, signal) => resolve({ kind: 'no-driver', message: `it ended with ${signal ?? code}` }));
  });
  try {
    const opening = await Promise.race([ended, new Promise<Opening>((resolve) => relay.once('message', resolve))]);
    if (opening.kind !== 'open') throw new Unavailable(whyNotOpen(port, opening));
    return await use(new Client(relay.stdout!, relay.stdin!));
  } finally {
    relay.kill('SIGKILL');
    await ended;
  }
}

export function missingPort(port: string): string | undefined {
  if (!PORTS_ARE_FILES) return undefined;
  if (!existsSync(port)) return `there is no board at ${port}; plug it in, or correct THUNKBENCH_PORT`;
  return statSync(port).isCharacterDevice() ? undefined : `${port} is not a serial port; correct THUNKBENCH_PORT`;
}

function whyNotOpen(port: string, { kind, message }: Exclude<Opening, { kind: 'open' }>): string {
  if (kind === 'no-driver') return noDriver(message);
  const reason = message.replace(/^Error:? /, '');
  if (/lock|busy/i.test(reason)) return `${port} is in use by another program; a board runs one cell at a time`;
  if (/denied/i.test(reason))
    return `there is no permission to open ${port}; on Linux, join its group, usually dialout`;
  return `${port} cannot be opened: ${reason}`;
}

/** Where one chip is both programmer and serial port, the port is gone while it programs, and for a moment after. */
export async function untilPortReturns(port: string): Promise<void> {
  const deadline = Date.now() + RETURN_MILLISECONDS;
  while (PORTS_ARE_FILES && !existsSync(port) && Date.now() < deadline) await sleep(POLL_MILLISECONDS);
}

export function describeFault(port: string, { kind }: LineFault): string {
  switch (kind) {
    case 'silent':
      return `the board at ${port} is silent: no answer in ${PATIENCE_MILLISECONDS / 1000} s, on the last of ${ATTEMPTS} tries`;
    case 'damaged':
      return `a frame to or from the board at ${port} had a bad checksum, on the last of ${ATTEMPTS} tries`;
    case 'disconnected':
      return `the board at ${port} was disconnected`;
  }
}
