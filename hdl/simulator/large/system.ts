// The world outside the machine: handles over the run's standard streams and over files.
import {
  type Buffering,
  END_OF_FILE,
  type OpenMode,
  STDERR,
  STDIN,
  STDOUT,
  type System,
} from '../../isa/large/system.ts';
import type { SimulateOptions } from '../options.ts';
import { Reader, Writer } from './channels.ts';
import { Files } from './files.ts';

const NEWLINE = 10;

export class HostSystem implements System {
  readonly programName: string;
  readonly args: readonly string[];
  readonly environment: readonly string[];

  /** By handle. A number is never used twice, so a stale handle cannot reach another file. */
  private readonly channels: (Reader | Writer | undefined)[];
  private readonly open = new Set([STDIN, STDOUT, STDERR]);
  private readonly files: Files;
  private path: number[] = [];

  constructor(options: SimulateOptions) {
    const { stdin, stdout, stderr } = options;
    this.programName = options.programName ?? 'main';
    this.args = options.args ?? [];
    this.environment = Object.entries(options.environment ?? {}).map(([name, value]) => `${name}=${value}`);
    this.files = new Files(options.directory ?? '.', options.realWrites ?? false);
    this.channels = [
      // A prompt is shown before its answer is awaited, and a terminal shows the two outputs in the order written.
      new Reader((buffer) => {
        for (const handle of [STDERR, STDOUT]) {
          this.keepText(handle);
          this.flush(handle);
        }
        return stdin?.(buffer) ?? 0;
      }),
      new Writer((bytes) => stdout?.(bytes)),
      new Writer((bytes) => stderr?.(bytes)),
    ];
    this.setBuffering(STDERR, 'none');
  }

  putChar(handle: number, char: number): void {
    this.textChar(handle, char);
    this.keepText(handle);
  }

  textChar(handle: number, char: number): void {
    const channel = this.writer(handle);
    if (!channel) return;
    if (handle === STDOUT || handle === STDERR) this.flush(STDOUT + STDERR - handle);
    channel.put(char);
    if (handle === STDERR && char === NEWLINE) channel.flush();
  }

  keepText(handle: number): void {
    this.writer(handle)?.keep();
  }

  dropText(): void {
    for (const handle of this.open) this.writer(handle)?.drop();
  }

  setBuffering(handle: number, buffering: Buffering): void {
    const writer = this.writer(handle);
    if (writer) writer.buffering = buffering;
  }

  getChar(handle: number): number {
    const channel = this.channels[handle];
    return channel instanceof Reader ? channel.get() : END_OF_FILE;
  }

  peekChar(handle: number): number {
    const channel = this.channels[handle];
    return channel instanceof Reader ? channel.peek() : END_OF_FILE;
  }

  flush(handle: number): void {
    this.writer(handle)?.flush();
  }

  setBinary(handle: number, binary: boolean): void {
    const channel = this.channels[handle];
    if (channel) channel.binary = binary;
  }

  pathChar(char: number): void {
    this.path.push(char);
  }

  openFile(mode: OpenMode): number {
    const name = this.path.map((char) => String.fromCodePoint(char)).join('');
    this.path = [];
    const channel = this.files.open(name, mode);
    if (typeof channel === 'number') return channel;
    this.open.add(this.channels.length);
    return this.channels.push(channel) - 1;
  }

  closeFile(handle: number): void {
    const channel = this.channels[handle];
    if (!channel) return;
    this.channels[handle] = undefined;
    this.open.delete(handle);
    channel.close();
  }

  finish(): void {
    for (const handle of this.open) this.closeFile(handle);
  }

  private writer(handle: number): Writer | undefined {
    const channel = this.channels[handle];
    return channel instanceof Writer ? channel : undefined;
  }
}
