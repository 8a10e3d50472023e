// What a program prints, and how that differs from what it should.
import { createHash } from 'node:crypto';
import { readText, UnreadableText } from '../../compiler/source/text.ts';
import { EXCERPT_BYTES, type Output } from '../../results/record.ts';
import { sha256 } from '../basics/hash.ts';
import type { StoredPart } from '../programs/benchmark.ts';
import { chunksOfStored, sizeOfStored } from '../programs/content.ts';
import { Tail } from '../basics/tail.ts';
import { counted, quoted } from '../basics/wording.ts';

/** A difference further on than this is found, but not shown. */
const HEAD_BYTES = 1024 * 1024;
const CONTEXT_CHARACTERS = 30;

/** Takes any amount of output in bounded memory. */
export class OutputSink {
  private readonly hash = createHash('sha256');
  private readonly head: Buffer[] = [];
  private readonly tail = new Tail(EXCERPT_BYTES);
  private bytes = 0;

  readonly write = (chunk: Uint8Array): void => {
    this.hash.update(chunk);
    this.tail.add(chunk);
    if (this.bytes < HEAD_BYTES) this.head.push(Buffer.from(chunk));
    this.bytes += chunk.length;
  };

  summary(): Output {
    return { sha256: this.hash.copy().digest('hex'), bytes: this.bytes, excerpt: this.tail.text() };
  }

  differenceFrom(expected: StoredPart): string {
    const plainest = spellings(expected).at(-1)!;
    const [wanted, found] = [linesOf(chunksOfStored(plainest)), linesOf(this.head)];
    const line = wanted.findIndex((text, index) => text !== found[index]);
    const at = line < 0 ? wanted.length : line;
    if (wanted[at] === found[at]) {
      const sizes = `${counted(this.bytes, 'byte')} where ${sizeOfStored(plainest).toLocaleString('en')} were expected`;
      return `the output differs from the expected after its first megabyte: ${sizes}`;
    }
    const column = [...(wanted[at] ?? '')].findIndex((_, index) => wanted[at]![index] !== found[at]?.[index]);
    const from = Math.max(0, column - CONTEXT_CHARACTERS);
    const bothEnd = wanted[at]?.endsWith('\n') && found[at]?.endsWith('\n');
    const shown = (text?: string): string =>
      text === undefined
        ? 'the end of the output'
        : quoted(`${from ? '...' : ''}${text.slice(from, bothEnd ? -1 : undefined)}`);
    return `line ${at + 1} of the output: expected ${shown(wanted[at])}, but found ${shown(found[at])}`;
  }
}

/** Each with its newline. */
function linesOf(chunks: Iterable<Uint8Array>): string[] {
  const head: Uint8Array[] = [];
  let bytes = 0;
  for (const chunk of chunks) {
    head.push(chunk);
    if ((bytes += chunk.length) >= HEAD_BYTES) break;
  }
  return (
    Buffer.concat(head)
      .toString('utf8', 0, HEAD_BYTES)
      .match(/[^\n]*\n|[^\n]+/g) ?? []
  );
}

export function acceptedDigests(expected: StoredPart): string[] {
  return [...new Set(spellings(expected).map((part) => sha256(chunksOfStored(part))))];
}

/** As it is stored, and then as it was probably meant: with the last newline that YAML drops, or in UTF-8 with LF. */
function spellings(part: StoredPart): StoredPart[] {
  if (part.kind === 'text') {
    return part.text === '' || part.text.endsWith('\n') ? [part] : [part, { ...part, text: `${part.text}\n` }];
  }
  try {
    return [part, { kind: 'text', text: readText(part.file), repeat: part.repeat }];
  } catch (error) {
    if (error instanceof UnreadableText) return [part];
    throw error;
  }
}
