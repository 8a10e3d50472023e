// What a host and a board say to each other. `protocol.vh` is generated from this file, and docs/fpga.md describes it.
//
// A frame is a marker for its kind, some words, the marker CHECK, and a CRC-32 in two more words. A word travels as
// three digits of six bits. No digit is a marker, so either side finds the start of the next frame after any damage.

/** Changes with the frames or with the fields of an identity. */
export const PROTOCOL_VERSION = 1;

export const BAUD = 115_200;

/** How often a running board speaks. */
const HEARTBEATS_A_SECOND = 10;

/** The most calls of the host port that share a frame. */
const CALLS_A_FRAME = 25;

export const REQUESTS = { identify: 0x81, load: 0x82, configure: 0x83, run: 0x84, answer: 0x85 } as const;
export const REPLIES = {
  identity: 0x91,
  accepted: 0x92,
  refused: 0x93,
  working: 0x94,
  result: 0x95,
  calls: 0x96,
} as const;
const CHECK = 0xa0;

export type Request = keyof typeof REQUESTS;
export type Reply = keyof typeof REPLIES;

/** The words of an `identity`. `design` is a hash of the Verilog; a memory that the machine lacks has size 0. */
export const IDENTITY_FIELDS = [
  'version',
  'simulated',
  'wide',
  'code',
  'heap',
  'stack',
  'scratch',
  'memory',
  'kilohertz',
  'design_low',
  'design_high',
] as const;

export const WORD_VALUES = 2 ** 18;
const DIGIT_BITS = 6;
const DIGITS = [0, 1, 2];
const CHECKSUM_BYTES = 2 * DIGITS.length;

/** That of Ethernet and zlib, with the least significant bit first. */
const POLYNOMIAL = 0xedb88320;

export interface Frame<Kind> {
  readonly kind: Kind;
  /** The host chooses it, and a reply repeats it, so that the answer to an old request is not taken for a new one's. */
  readonly tag: number;
  readonly words: readonly number[];
}

/** `zlib.crc32`, which Node 20 has only from 20.15. */
export function crc32(bytes: Iterable<number>): number {
  let remainder = ~0;
  for (const byte of bytes) {
    remainder ^= byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? POLYNOMIAL : 0);
  }
  return ~remainder >>> 0;
}

export function encodeFrame({ kind, tag, words }: Frame<Request | Reply>): Uint8Array {
  const body = [{ ...REQUESTS, ...REPLIES }[kind], ...[tag, ...words].flatMap(digitsOf)];
  return Uint8Array.from([...body, CHECK, ...checksumOf(body)]);
}

function digitsOf(word: number): number[] {
  if (!Number.isInteger(word) || word < 0 || word >= WORD_VALUES) throw new RangeError(`${word} is not an 18-bit word`);
  return DIGITS.map((place) => (word >> (place * DIGIT_BITS)) % 2 ** DIGIT_BITS);
}

function checksumOf(body: readonly number[]): number[] {
  const crc = crc32(body);
  return [crc & 0xffff, crc >>> 16].flatMap(digitsOf);
}

const REPLY_OF_MARKER = new Map<number, Reply>(
  Object.entries(REPLIES).map(([kind, marker]) => [marker, kind as Reply]),
);

/** More than any reply has. It bounds what is kept from a device that is not a board. */
const LONGEST_BODY = 1024;

/** Finds the replies in a stream of bytes. Bytes outside a frame, and a frame that another cuts short, are dropped. */
export class ReplyDecoder {
  private body?: number[];
  private checksum?: number[];

  add(bytes: Uint8Array): (Frame<Reply> | 'damaged')[] {
    return [...bytes].flatMap((byte) => this.take(byte) ?? []);
  }

  private take(byte: number): Frame<Reply> | 'damaged' | undefined {
    const { body, checksum } = this;
    if (REPLY_OF_MARKER.has(byte)) [this.body, this.checksum] = [[byte], undefined];
    else if (body === undefined) return undefined;
    else if (checksum === undefined && byte === CHECK) this.checksum = [];
    else if ((checksum ?? body).push(byte) === (checksum ? CHECKSUM_BYTES : LONGEST_BODY)) {
      this.body = undefined;
      return checksum?.join() === checksumOf(body).join() ? frameOf(body) : 'damaged';
    }
    return undefined;
  }
}

function frameOf([marker, ...digits]: readonly number[]): Frame<Reply> | 'damaged' {
  const [tag, ...words] = Array.from({ length: digits.length / DIGITS.length }, (_, index) =>
    DIGITS.reduce((word, place) => word | (digits[index * DIGITS.length + place]! << (place * DIGIT_BITS)), 0),
  );
  return tag === undefined ? 'damaged' : { kind: REPLY_OF_MARKER.get(marker!)!, tag, words };
}

/** The text of `protocol.vh`. */
export function protocolHeader(): string {
  const markers = Object.entries({ ...REQUESTS, ...REPLIES, check: CHECK });
  const macros = [
    ['PROTOCOL_VERSION', `18'd${PROTOCOL_VERSION}`],
    ['BAUD', BAUD],
    ['HEARTBEATS_A_SECOND', HEARTBEATS_A_SECOND],
    ['CALLS_A_FRAME', CALLS_A_FRAME],
    ['CRC_POLYNOMIAL', `32'h${POLYNOMIAL.toString(16)}`],
    ...markers.map(([name, marker]) => [`MARK_${name}`, `8'h${marker.toString(16)}`]),
    ...IDENTITY_FIELDS.map((name, index) => [`IDENTITY_${name}`, `6'd${index}`]),
    ['IDENTITY_WORDS', IDENTITY_FIELDS.length],
  ];
  return [
    '// The constants of protocol.ts. `npm run generate` writes this file.',
    '`ifndef PROTOCOL_VH',
    '`define PROTOCOL_VH',
    ...macros.map(([name, value]) => `\`define ${String(name).toUpperCase()} ${value}`),
    '`endif',
    '',
  ].join('\n');
}
