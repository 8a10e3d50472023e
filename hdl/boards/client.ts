// The host's side of the protocol, over any pair of streams.
import { randomInt } from 'node:crypto';
import type { Readable, Writable } from 'node:stream';
import type { Write } from '../rtl/host.ts';
import type { Build } from './boards.ts';
import {
  encodeFrame,
  type Frame,
  IDENTITY_FIELDS,
  PROTOCOL_VERSION,
  type Reply,
  ReplyDecoder,
  type Request,
  WORD_VALUES,
} from './protocol.ts';

export interface Identity {
  readonly simulated: boolean;
  readonly hardware: Build['hardware'];
  readonly hertz: number;
  /** As `designHash` gives it. */
  readonly design: number;
}

/** What a memory of a `large` core holds from address 0, in words of 32 bits. */
export interface Contents {
  /** As the core's port has it. */
  readonly target: number;
  readonly words: readonly number[];
}

/** The far end of a `large` core's host port. */
export interface Host {
  readonly callWords: number;
  readonly serve: (call: number[]) => readonly number[];
}

export type FaultKind = 'silent' | 'damaged' | 'disconnected';

export class LineFault extends Error {
  override readonly name = 'LineFault';
  readonly kind: FaultKind;

  constructor(kind: FaultKind) {
    super(`the line is ${kind}`);
    this.kind = kind;
  }
}

export const ATTEMPTS = 3;

/** A running board says so ten times a second, and the longest frame takes less than a tenth to send. */
export const PATIENCE_MILLISECONDS = 2000;
const WORDS_A_FRAME = 256;

const REQUEST_OF_TARGET = { code: 'load', setting: 'configure' } as const;

/** Each method tries `ATTEMPTS` times, and then throws `LineFault`. */
export class Client {
  private readonly output: Writable;
  private readonly patience: number;
  private tag = randomInt(WORD_VALUES);
  private listener?: (event: Frame<Reply> | FaultKind) => void;
  private isConnected = true;

  constructor(input: Readable, output: Writable, patience = PATIENCE_MILLISECONDS) {
    this.output = output;
    this.patience = patience;
    const decoder = new ReplyDecoder();
    input.on('data', (bytes: Uint8Array) => {
      for (const event of decoder.add(bytes)) this.listener?.(event);
    });
    const disconnect = (): void => {
      this.isConnected = false;
      this.listener?.('disconnected');
    };
    input.on('close', disconnect).on('error', disconnect);
    output.on('error', disconnect);
  }

  /** Also stops any run. Gives nothing for a board that speaks another version of the protocol. */
  async identify(): Promise<Identity | undefined> {
    return identityOf(await retrying(() => this.ask('identify', [], 'identity')));
  }

  /** Gives the core's registers once it has halted. A damaged frame may have written anywhere, so a retry loads it all. */
  run(writes: readonly Write[]): Promise<readonly number[]> {
    return retrying(async () => {
      for (const { target, address, words } of blocksOf(writes)) {
        await this.ask(REQUEST_OF_TARGET[target], [address, ...words], 'accepted');
      }
      return this.ask('run', [], 'result');
    });
  }

  /**
   * The same for a `large` core, whose calls of the host go to `serve`. A program's effects cannot be repeated, so once
   * it has started, a retry repeats only the last request.
   */
  async runLarge(memories: readonly Contents[], { callWords, serve }: Host): Promise<readonly number[]> {
    await retrying(async () => {
      await this.ask('identify', [], 'identity');
      for (const { target, words } of memories) {
        for (let address = 0; address < words.length; address += WORDS_A_FRAME / 2) {
          const halves = halvesOf(words.slice(address, address + WORDS_A_FRAME / 2));
          await this.ask('load', [target, address, ...halves], 'accepted');
        }
      }
    });
    for (let request: Frame<Request> = { kind: 'run', tag: this.newTag(), words: [] }; ;) {
      const reply = await retrying(() => this.exchange(request, ['calls', 'result']));
      const words = wholesOf(reply.words);
      if (reply.kind === 'result') return words;
      // Only the last call of a frame can need its answer.
      let answer: readonly number[] = [];
      for (let at = 0; at < words.length; at += callWords) answer = serve(words.slice(at, at + callWords));
      request = { kind: 'answer', tag: this.newTag(), words: halvesOf(answer) };
    }
  }

  private newTag(): number {
    return (this.tag = (this.tag + 1) % WORD_VALUES);
  }

  private async ask(kind: Request, words: readonly number[], wanted: Reply): Promise<readonly number[]> {
    return (await this.exchange({ kind, tag: this.newTag(), words }, [wanted])).words;
  }

  private exchange({ kind, tag, words }: Frame<Request>, wanted: readonly Reply[]): Promise<Frame<Reply>> {
    if (!this.isConnected) return Promise.reject(new LineFault('disconnected'));
    const timer = setTimeout(() => this.listener?.('silent'), this.patience);
    return new Promise<Frame<Reply>>((resolve, reject) => {
      this.listener = (event) => {
        if (typeof event === 'string') reject(new LineFault(event));
        // The tag of a refused request may be the very thing that was damaged.
        else if (event.kind === 'refused') reject(new LineFault('damaged'));
        else if (event.tag === tag && wanted.includes(event.kind)) resolve(event);
        else if (event.tag === tag && event.kind === 'working') timer.refresh();
      };
      this.output.write(encodeFrame({ kind, tag, words }));
    }).finally(() => {
      clearTimeout(timer);
      this.listener = undefined;
    });
  }
}

async function retrying<T>(attempt: () => Promise<T>, left = ATTEMPTS): Promise<T> {
  try {
    return await attempt();
  } catch (error) {
    if (left === 1 || !(error instanceof LineFault) || error.kind === 'disconnected') throw error;
    return retrying(attempt, left - 1);
  }
}

function halvesOf(words: readonly number[]): number[] {
  return words.flatMap((word) => [word & 0xffff, word >>> 16]);
}

/** Unsigned. */
function wholesOf(halves: readonly number[]): number[] {
  return Array.from({ length: halves.length / 2 }, (_, at) => halves[2 * at]! + 0x10000 * halves[2 * at + 1]!);
}

interface Block {
  readonly target: Write['target'];
  readonly address: number;
  readonly words: number[];
}

/** Writes to consecutive addresses share a frame. */
function blocksOf(writes: readonly Write[]): Block[] {
  const blocks: Block[] = [];
  for (const { target, address, data } of writes) {
    const last = blocks.at(-1);
    const follows = last?.target === target && last.address + last.words.length === address;
    if (follows && last.words.length < WORDS_A_FRAME) last.words.push(data);
    else blocks.push({ target, address, words: [data] });
  }
  return blocks;
}

function identityOf(words: readonly number[]): Identity | undefined {
  const field = (name: (typeof IDENTITY_FIELDS)[number]): number => words[IDENTITY_FIELDS.indexOf(name)]!;
  if (field('version') !== PROTOCOL_VERSION || words.length !== IDENTITY_FIELDS.length) return undefined;
  const sizes = field('memory')
    ? { memory: field('memory') }
    : { code: field('code'), heap: field('heap'), stack: field('stack'), scratch: field('scratch') };
  return {
    simulated: field('simulated') !== 0,
    hardware: { machine: field('wide') ? 'wide' : 'baseline', ...sizes } as Build['hardware'],
    hertz: field('kilohertz') * 1000,
    design: field('design_high') * WORD_VALUES + field('design_low'),
  };
}
