// The one reader for users' files: whatever an editor saved, the rest of the program sees text with `\n` line ends.
import { isUtf8 } from 'node:buffer';
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

/** The largest source, experiment or description file that is read. */
export const MAX_TEXT_BYTES = 16 * 1024 * 1024;

/** A file cannot be read as text. `reason` is the message without the path. */
export class UnreadableText extends Error {
  override readonly name = 'UnreadableText';
  readonly reason: string;

  constructor(path: string, reason: string) {
    super(`cannot read ${path}: ${reason}`);
    this.reason = reason;
  }
}

const SYSTEM_REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder, not a file',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'its name is too long',
};

const TOO_LARGE = `it is larger than the limit of ${MAX_TEXT_BYTES / 1024 / 1024} MB`;
const CHUNK_BYTES = 64 * 1024;

/** The text of a file, as `decodeText` gives it. Throws `UnreadableText`. */
export function readText(path: string): string {
  return decodeText(readBytes(path), path);
}

function readBytes(path: string): Uint8Array {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    if (fstatSync(descriptor).size > MAX_TEXT_BYTES) throw new UnreadableText(path, TOO_LARGE);
    // A pipe or device has no size and may never end, so reading stops once it is past the limit.
    const chunks: Uint8Array[] = [];
    for (let total = 0; total <= MAX_TEXT_BYTES;) {
      const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      const count = readSync(descriptor, chunk);
      if (count === 0) break;
      chunks.push(chunk.subarray(0, count));
      total += count;
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof UnreadableText) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new UnreadableText(path, SYSTEM_REASONS[code] ?? message);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/**
 * Decodes UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and otherwise Windows-1252, which includes
 * Latin-1's letters. Line ends become `\n`. Throws `UnreadableText`, naming `path`, for what is not text.
 */
export function decodeText(bytes: Uint8Array, path = 'the input'): string {
  if (bytes.length > MAX_TEXT_BYTES) throw new UnreadableText(path, TOO_LARGE);
  const wide = wideEncoding(bytes);
  const text = wide === undefined ? decodeNarrow(bytes) : decodeWide(bytes, wide);
  if (text === undefined) {
    throw new UnreadableText(path, `it starts like UTF-${wide!.unit * 8} text, but is cut short or damaged`);
  }
  if (text.includes('\0')) throw new UnreadableText(path, 'it is a binary file, not text');
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

interface WideEncoding {
  readonly unit: 2 | 4;
  readonly littleEndian: boolean;
}

/** UTF-32 comes first, since its little-endian mark starts with UTF-16's. */
const WIDE_ENCODINGS: readonly WideEncoding[] = [
  { unit: 4, littleEndian: true },
  { unit: 4, littleEndian: false },
  { unit: 2, littleEndian: true },
  { unit: 2, littleEndian: false },
];

const BYTE_ORDER_MARK = 0xfeff;
const SAMPLE_BYTES = 4096;

/** Without a mark, wide text is known by its ASCII: narrow text, which has no zero bytes, never reads as that. */
function wideEncoding(bytes: Uint8Array): WideEncoding | undefined {
  return WIDE_ENCODINGS.find((encoding) => {
    const units = codeUnits(bytes.subarray(0, SAMPLE_BYTES), encoding);
    const ascii = units.filter((unit) => (unit >= 9 && unit <= 13) || (unit >= 32 && unit < 127));
    return units[0] === BYTE_ORDER_MARK || ascii.length > units.length / 4;
  });
}

function codeUnits(bytes: Uint8Array, { unit, littleEndian }: WideEncoding): number[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return Array.from({ length: Math.floor(bytes.length / unit) }, (_, index) =>
    unit === 2 ? view.getUint16(index * 2, littleEndian) : view.getUint32(index * 4, littleEndian),
  );
}

function decodeWide(bytes: Uint8Array, encoding: WideEncoding): string | undefined {
  if (bytes.length % encoding.unit !== 0) return undefined;
  const units = codeUnits(bytes, encoding);
  if (units.some((unit) => unit > 0x10ffff)) return undefined;
  const text = units.map((unit) => String.fromCodePoint(unit)).join('');
  return /\p{Surrogate}/u.test(text) ? undefined : text;
}

/** Windows-1252's characters for the bytes 0x80 to 0x9F. Some releases of Node decode them as Latin-1's controls. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** In bytes read as Latin-1: what has the shape of a UTF-8 sequence, or else one byte outside ASCII. */
const NOT_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

function decodeNarrow(bytes: Uint8Array): string {
  if (isUtf8(bytes)) return new TextDecoder().decode(bytes);
  // UTF-8 with a few bytes pasted in from elsewhere is still UTF-8: Windows-1252 hardly ever has that shape by chance.
  const latin1 = Buffer.from(bytes).toString('latin1');
  const pieces = latin1.match(NOT_ASCII)!;
  const mostlyUtf8 = latin1.startsWith('\xef\xbb\xbf') || 2 * pieces.filter(isSequence).length >= pieces.length;
  return latin1.replace(NOT_ASCII, (piece) =>
    mostlyUtf8 && isSequence(piece) ? Buffer.from(piece, 'latin1').toString() : fromWindows1252(piece),
  );
}

function isSequence(piece: string): boolean {
  return piece.length > 1;
}

function fromWindows1252(latin1: string): string {
  return latin1.replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]!);
}
