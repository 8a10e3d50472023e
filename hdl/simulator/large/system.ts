// The world outside the machine: handles over the run's standard streams and over files.
import { END_OF_FILE, type OpenMode, STDERR, STDOUT, type System } from '../../isa/large/system.ts';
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
        this.flush(STDERR);
        this.flush(STDOUT);
        return stdin?.(buffer) ?? 0;
      }),
      new Writer((bytes) => stdout?.(bytes)),
      new Writer((bytes) => stderr?.(bytes)),
    ];
  }

  putChar(handle: number, char: number): void {
    const channel = this.channels[handle];
    if (!(channel instanceof Writer)) return;
    if (handle === STDOUT || handle === STDERR) this.flush(STDOUT + STDERR - handle);
    channel.put(char);
    if (handle === STDERR && char === NEWLINE) channel.flush();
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
    const channel = this.channels[handle];
    if (channel instanceof Writer) channel.flush();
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
    return typeof channel === 'number' ? channel : this.channels.push(channel) - 1;
  }

  closeFile(handle: number): void {
    const channel = this.channels[handle];
    if (!channel) return;
    this.channels[handle] = undefined;
    channel.close();
  }

  finish(): void {
    this.channels.forEach((_, handle) => this.closeFile(handle));
  }
}
