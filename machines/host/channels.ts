// Buffered streams of characters over bytes. Text is UTF-8. A byte that is not valid there is read as U+DC00 plus its
// value, and written back as it was (PEP 383), so that a program which copies its input loses nothing.
import { type Buffering, END_OF_FILE } from '../../compiler/primitives/system.ts';

const BUFFER_BYTES = 1 << 16;
const LONGEST_CHARACTER = 4;
const NEWLINE = 10;
/** The characters in one of GHC's blocks. */
const BLOCK = 2047;
const ESCAPE = 0xdc00;
const REPLACEMENT = 0xfffd;
const MAX_CHAR = 0x10ffff;
/** By the length of an encoding, the least character that needs it. */
const LEAST = [0, 0, 0x80, 0x800, 0x10000];

const isSurrogate = (char: number): boolean => char >= 0xd800 && char < 0xe000;

export class Reader {
  binary = false;
  private readonly buffer = new Uint8Array(BUFFER_BYTES);
  private start = 0;
  private end = 0;
  private ended = false;
  /** The bytes of the character that was peeked last. */
  private width = 0;

  /** `read` fills the start of its buffer and says with how many bytes; 0 is the end. */
  constructor(
    private readonly read: (buffer: Uint8Array) => number,
    readonly close: () => void = () => {},
  ) {}

  get(): number {
    const char = this.peek();
    this.start += this.width;
    return char;
  }

  peek(): number {
    const lead = this.byte(0);
    this.width = lead === END_OF_FILE ? 0 : 1;
    if (lead < 0x80 || this.binary) return lead;
    const length = Math.clz32(~(lead << 24));
    if (length < 2 || length > LONGEST_CHARACTER) return ESCAPE + lead;
    let char = lead & (0x7f >> length);
    for (let offset = 1; offset < length; offset++) {
      const next = this.byte(offset);
      if ((next & 0xc0) !== 0x80) return ESCAPE + lead;
      char = (char << 6) | (next & 0x3f);
    }
    if (char < LEAST[length]! || char > MAX_CHAR || isSurrogate(char)) return ESCAPE + lead;
    this.width = length;
    return char;
  }

  /** Asks for more only when this byte is not there yet: an interactive program must not wait for what it does not need. */
  private byte(offset: number): number {
    if (this.start + offset >= this.end && !this.ended) {
      this.buffer.copyWithin(0, this.start, this.end);
      this.end -= this.start;
      this.start = 0;
      const count = this.read(this.buffer.subarray(this.end));
      this.end += count;
      this.ended = count === 0;
    }
    return this.start + offset < this.end ? this.buffer[this.start + offset]! : END_OF_FILE;
  }
}

export class Writer {
  binary = false;
  buffering: Buffering = 'block';
  private readonly buffer = new Uint8Array(BUFFER_BYTES);
  private length = 0;
  /** The bytes before this are sure to be written. The characters after it are provisional. */
  private kept = 0;
  private provisional = 0;

  /** The bytes are valid only during the call of `write`. */
  constructor(
    private readonly write: (bytes: Uint8Array) => void,
    private readonly release: () => void = () => {},
  ) {}

  put(char: number): void {
    this.encode(char);
    if (++this.provisional === BLOCK || this.buffering === 'none' || (char === NEWLINE && this.buffering === 'line'))
      this.keep();
  }

  keep(): void {
    this.kept = this.length;
    this.provisional = 0;
  }

  drop(): void {
    this.length = this.kept;
    this.provisional = 0;
  }

  private encode(char: number): void {
    if (this.length + LONGEST_CHARACTER > BUFFER_BYTES) this.flush();
    if (this.binary || (char >= 0 && char < 0x80) || (char >= ESCAPE + 0x80 && char < ESCAPE + 0x100)) {
      this.buffer[this.length++] = char & 0xff;
      return;
    }
    if (char < 0 || char > MAX_CHAR || isSurrogate(char)) char = REPLACEMENT;
    let rest = char < 0x800 ? 1 : char < 0x10000 ? 2 : 3;
    this.buffer[this.length++] = (0xff80 >> rest) | (char >> (6 * rest));
    while (rest-- > 0) this.buffer[this.length++] = 0x80 | ((char >> (6 * rest)) & 0x3f);
  }

  flush(): void {
    const { buffer, kept } = this;
    if (kept === 0) return;
    this.write(buffer.subarray(0, kept));
    buffer.copyWithin(0, kept, this.length);
    this.length -= kept;
    this.kept = 0;
  }

  close(): void {
    try {
      this.flush();
    } finally {
      this.release();
    }
  }
}
