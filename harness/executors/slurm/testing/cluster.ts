// Real munged, slurmctld and slurmd, with their keys, state and sockets in a scratch folder. Needs root.
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { execa, type ResultPromise } from 'execa';
import { expect, vi } from 'vitest';

export interface Cluster {
  /** Points Slurm's commands at this cluster. */
  readonly env: Record<string, string>;
  readonly ports: readonly number[];
  command(name: string, ...args: string[]): Promise<string>;
  stop(): Promise<void>;
}

export const PATIENTLY = { timeout: 120_000, interval: 200 };

export async function startCluster(): Promise<Cluster> {
  if (process.getuid?.() !== 0) throw new Error('The Slurm tests start their own slurmd, which needs root.');
  const folder = mkdtempSync(join(tmpdir(), 'thunkbench-slurm-'));
  const at = (name: string) => join(folder, name);
  // munged wants its socket within everyone's reach.
  chmodSync(folder, 0o755);
  for (const name of ['state', 'spool']) mkdirSync(at(name));
  writeFileSync(at('munge.key'), randomBytes(128), { mode: 0o600 });

  const ports = await freePorts(2);
  const values = { FOLDER: folder, HOST: hostname().split('.')[0], CONTROLLER_PORT: ports[0], NODE_PORT: ports[1] };
  const template = readFileSync(new URL('slurm.conf', import.meta.url), 'utf8');
  writeFileSync(
    at('slurm.conf'),
    template.replace(/@(\w+)@/g, (_, name: keyof typeof values) => String(values[name])),
  );
  copyFileSync(new URL('cgroup.conf', import.meta.url), at('cgroup.conf'));

  const env = { SLURM_CONF: at('slurm.conf') };
  const daemons: ResultPromise[] = [];
  const command = async (name: string, ...args: string[]) => (await execa(name, args, { env })).stdout;
  const start = (name: string, ...args: string[]) => {
    const daemon = execa(`/usr/sbin/${name}`, args, { env, all: true, reject: false });
    daemons.unshift(daemon);
    return daemon;
  };
  const stopDaemons = async () => {
    for (const daemon of daemons) {
      daemon.kill();
      await daemon;
    }
    rmSync(folder, { recursive: true, force: true });
  };
  /** Fails at once, with what it said, if a daemon ends instead. */
  const until = (check: () => unknown) =>
    Promise.race([
      vi.waitFor(check, PATIENTLY),
      ...daemons.map(async (daemon) => Promise.reject(new Error((await daemon).message))),
    ]);

  try {
    const files = { socket: 'socket', 'key-file': 'key', 'pid-file': 'pid', 'seed-file': 'seed' };
    start('munged', '--foreground', ...Object.entries(files).map(([flag, end]) => `--${flag}=${at(`munge.${end}`)}`));
    await until(() => expect(existsSync(at('munge.socket'))).toBe(true));
    start('slurmctld', '-D');
    start('slurmd', '-D', '-N', 'node');
    await until(async () =>
      expect(await command('sinfo', '--noheader', '--partition=main', '--format=%T')).toBe('idle'),
    );
  } catch (error) {
    await stopDaemons();
    throw error;
  }

  return {
    env,
    ports,
    command,
    async stop() {
      try {
        // A job would outlive the daemons.
        await command('scancel', '--user=root');
        await vi.waitFor(async () => expect(await command('squeue', '--noheader')).toBe(''), PATIENTLY);
      } finally {
        await stopDaemons();
      }
    },
  };
}

async function freePorts(count: number): Promise<number[]> {
  const servers = Array.from({ length: count }, () => createServer().listen(0, '127.0.0.1'));
  await Promise.all(servers.map((server) => once(server, 'listening')));
  const ports = servers.map((server) => (server.address() as AddressInfo).port);
  await Promise.all(servers.map((server) => once(server.close(), 'close')));
  return ports;
}
