// A simulated board behind a pseudo-terminal of its own, on a cable that a test can damage or pull out.
//
// thunkbench is run with this folder as its whole PATH, so that it can reach no real programmer.
import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import { type Frame, type Reply, ReplyDecoder } from '../../../../hdl/boards/protocol.ts';
import { startBoard } from '../../../../hdl/boards/testing/simulated.ts';
import { BIN, type Files, until, Workspace } from '../../../testing/workspace.ts';

/** By the name of the build, as a bitstream's has it. */
export type Executables = Readonly<Record<string, string>>;

type Filter = (bytes: Buffer) => Buffer;

export class Bench {
  readonly workspace: Workspace;
  readonly port: string;
  /** What the cable does to bytes on their way. */
  toBoard: Filter = (bytes) => bytes;
  toHost: Filter = (bytes) => bytes;
  onReply: (reply: Frame<Reply>) => void = () => {};

  private readonly executables: Executables;
  private cable?: ChildProcess;
  private board?: ReturnType<typeof startBoard>;
  private timesProgrammed = 0;

  /** With no `build` the FPGA is empty, and so silent. */
  constructor(executables: Executables, files: Files, build?: string) {
    this.executables = executables;
    const bitstreams = Object.keys(executables).map((name) => [`bits/ulx3s-${name}.bit`, '']);
    this.workspace = new Workspace({ ...files, ...Object.fromEntries(bitstreams) });
    this.port = this.workspace.path('tty');
    if (build) this.configure(build);
    onTestFinished(() => this.pullOut());
  }

  async plugIn() {
    const cable = (this.cable = spawn('socat', ['PTY,link=tty,raw,echo=0', 'STDIO'], { cwd: this.workspace.root }));
    await once(cable, 'spawn');
    cable.stdin.on('error', () => {});
    cable.stdout.on('data', (bytes: Buffer) => {
      this.followProgrammer();
      this.board?.stdin.write(this.toBoard(bytes));
    });
    await until(() => existsSync(this.port));
    return this;
  }

  /** The link goes first: the system may give the pseudo-terminal's number to someone else. */
  pullOut() {
    rmSync(this.port, { force: true });
    this.cable?.kill('SIGKILL');
    this.cable = undefined;
  }

  /** The arguments of each call of the programmer. */
  programmed() {
    return this.workspace.read('programmer.log').split('\n').filter(Boolean);
  }

  cli(args: readonly string[], env: NodeJS.ProcessEnv = {}, input = '') {
    return this.start(args, env, input).ended;
  }

  start(args: readonly string[], env: NodeJS.ProcessEnv = {}, input = '') {
    return this.workspace.start(process.execPath, [BIN, ...args], {
      input,
      env: {
        PATH: fileURLToPath(new URL('.', import.meta.url)),
        PROGRAMMER_LOG: this.workspace.path('programmer.log'),
        THUNKBENCH_PORT: this.port,
        THUNKBENCH_BOARD: 'ulx3s',
        THUNKBENCH_BITSTREAMS: 'bits',
        ...env,
      },
    });
  }

  private followProgrammer() {
    const calls = this.programmed();
    if (calls.length === this.timesProgrammed) return;
    this.timesProgrammed = calls.length;
    this.configure(/ulx3s-([\w-]+)\.bit$/.exec(calls.at(-1)!)![1]!);
  }

  private configure(build: string) {
    this.board?.kill();
    this.board = startBoard(this.executables[build]!);
    const decoder = new ReplyDecoder();
    this.board.stdout.on('data', (bytes: Buffer) => {
      this.cable?.stdin!.write(this.toHost(bytes));
      for (const reply of decoder.add(bytes)) if (reply !== 'damaged') this.onReply(reply);
    });
  }
}
