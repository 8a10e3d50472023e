// Talks to driver.cpp, which clocks a Verilated `large` core, and answers the core's host calls meanwhile.
import { type ChildProcess, spawn } from 'node:child_process';
import { join } from 'node:path';
import type { Writable } from 'node:stream';
import { type Build, Unavailable } from '../../verilator.ts';
import { LARGE_FOLDER, type LargeHardware, largeHeaders, largeParameters, largeSources } from '../hardware.ts';
import { HostPort, isPosted } from '../host-port.ts';
import type { LargePlan } from '../plan.ts';
import { TARGETS } from '../registers.ts';

/** In the order of driver.cpp. The last three have a reply. */
const OPERATIONS = ['reset', 'write', 'start', 'step', 'finish', 'peek'] as const;
const MESSAGES = ['reply', 'call'] as const;

/** What `peek` can look at. */
export const PLACES = ['registers', 'state', 'heap', 'nodes', 'roots'] as const;
export type Place = (typeof PLACES)[number];

const WORD_BYTES = 4;
const bytesOf = (words: readonly number[]): Uint8Array => new Uint8Array(Uint32Array.from(words).buffer);

export function largeDriverBuild(hardware: LargeHardware): Build {
  const own = ['large_testbench.v', 'driver.cpp'].map((name) => join(LARGE_FOLDER, 'driver', name));
  const sources = [...largeSources(), ...largeHeaders(), ...own];
  return { top: 'large_testbench', sources, parameters: largeParameters(hardware) };
}

/** Commands are queued, and sent together by `replies`. */
export class LargeDriver {
  private readonly child: ChildProcess;
  private readonly output: AsyncIterator<Buffer>;
  private readonly answers: Writable;
  private readonly ended: Promise<string>;
  private port: HostPort | undefined;
  private commands: number[] = [];
  private due = 0;
  private unread: Buffer = Buffer.alloc(0);

  constructor(private readonly executable: string) {
    const child = (this.child = spawn(executable, { stdio: ['pipe', 'pipe', 'ignore', 'pipe'] }));
    this.output = child.stdout![Symbol.asyncIterator]();
    this.answers = child.stdio[3] as Writable;
    this.ended = new Promise((resolve) => {
      child.on('error', ({ code }: NodeJS.ErrnoException) => resolve(`could not be started (${code})`));
      child.on('exit', (status, signal) => resolve(signal ? `was ended by ${signal}` : `ended with status ${status}`));
    });
    // A broken pipe shows as missing replies.
    for (const stream of [child.stdin!, this.answers]) stream.on('error', () => {});
  }

  private queue(operation: (typeof OPERATIONS)[number], first = 0, second = 0, count = 0): void {
    const code = OPERATIONS.indexOf(operation);
    this.commands.push(code, first, second, count);
    if (code >= OPERATIONS.indexOf('step')) this.due++;
  }

  start(plan: LargePlan): void {
    this.port = new HostPort(plan);
    this.queue('reset');
    for (const { target, words } of plan.writes) {
      this.queue('write', TARGETS.indexOf(target), 0, words.length);
      for (const word of words) this.commands.push(word);
    }
    this.queue('start');
  }

  /** Its reply says whether the step ended. */
  step(): void {
    this.queue('step');
  }

  /** Its reply is the two words of the number of clock edges. */
  finish(): void {
    this.queue('finish');
  }

  peek(place: Place, address: number, count: number): void {
    this.queue('peek', PLACES.indexOf(place), address, count);
  }

  async replies(): Promise<number[][]> {
    const replies: number[][] = [];
    const { due } = this;
    this.child.stdin!.write(bytesOf(this.commands));
    this.commands = [];
    this.due = 0;
    while (replies.length < due) {
      const chunk = await this.output.next();
      if (chunk.done) throw new Unavailable(`${this.executable}, the build of the hardware, ${await this.ended}`);
      for (const [kind, words] of this.messagesEndedBy(chunk.value)) {
        if (kind === 'reply') replies.push(words);
        else this.serve(words);
      }
      this.port?.showOutput();
    }
    return replies;
  }

  private serve(call: readonly number[]): void {
    const answer = this.port!.serve(call);
    if (!isPosted(call[0]!)) this.answers.write(bytesOf(answer));
  }

  private *messagesEndedBy(chunk: Buffer): Generator<[(typeof MESSAGES)[number], number[]]> {
    const bytes = this.unread.length === 0 ? chunk : Buffer.concat([this.unread, chunk]);
    const available = Math.floor(bytes.length / WORD_BYTES);
    const word = (index: number): number => bytes.readUInt32LE(index * WORD_BYTES);
    let at = 0;
    while (at + 2 <= available && at + 2 + word(at + 1) <= available) {
      const length = word(at + 1);
      const words: number[] = [];
      for (let index = 0; index < length; index++) words.push(word(at + 2 + index));
      yield [MESSAGES[word(at)]!, words];
      at += 2 + length;
    }
    this.unread = bytes.subarray(at * WORD_BYTES);
  }

  async close(): Promise<void> {
    this.child.kill();
    await this.ended;
  }
}
