// Lays a `large` image out as words: its templates, and the static part of memory, which lies below the heap.
import { bitsOfDouble } from '../../../../compiler/primitives/floating.ts';
import { type BodyShape, AP, END, VALUE_SHIFT } from '../../isa/index.ts';
import { checkLargeImage } from '../../isa/large/check.ts';
import type { KnownConstructor, LargeImage, LargeNode, LargeTemplate } from '../../isa/large/image.ts';
import { primitiveNamed } from '../../isa/large/primitives.ts';
import { heapSlack } from '../../isa/large/sizes.ts';
import {
  apNode,
  boxNode,
  DOUBLE_HEADER,
  funNode,
  INT_HEADER,
  intNode,
  MAX_SMALL_INT,
  MIN_SMALL_INT,
  primNode,
} from '../../isa/large/word.ts';

/** A word of a body that is copied as it is. */
export const FIXED = 0;
/** One that holds the index of an argument. */
export const ARGUMENT = 1;
/** An Ap that counts from the body's first word. */
export const LOCAL = 2;

/** Follows each packed text. */
export const END_OF_TEXT = -1;

export function textAt(words: Int32Array, start: number): string {
  return Array.from(words.subarray(start, words.indexOf(END_OF_TEXT, start)), (c) => String.fromCodePoint(c)).join('');
}

export interface Template extends BodyShape {
  readonly name: string;
  readonly origin: string;
  readonly arity: number;
  /** In the order of the heap, with End marks. */
  readonly words: Int32Array;
  /** FIXED, ARGUMENT or LOCAL, for each word. */
  readonly kinds: Uint8Array;
}

export interface Program {
  readonly templates: readonly Template[];
  readonly tables: readonly (readonly number[])[];
  readonly entry: number;
  /** As Fun nodes. */
  readonly constructors: Readonly<Record<KnownConstructor, number>>;
  /** The word that takes the updates of entries with no root. The static words start with it. */
  readonly sink: number;
  /** The cells of the top-level constants follow the sink; this is the template of each. */
  readonly constants: readonly number[];
  /** The tables are the last of the static words, and start here. The circuit keeps them with its code instead. */
  readonly literalsEnd: number;
  /** The address of each table's Fun nodes. The word before them holds their number. */
  readonly tableStarts: readonly number[];
  /** The address of each text that was loaded beside the image. */
  readonly texts: readonly number[];
  readonly staticWords: Int32Array;
  /** Templates with their Start words, literals and tables. */
  readonly codeWords: number;
  /** The words that the heap has past its limit. */
  readonly slack: number;
}

/** `base` is the first address that the program may use. `texts` are packed as its string literals are. */
export function load(image: LargeImage, base: number, texts: readonly string[]): Program {
  checkLargeImage(image);
  const constants = image.templates.flatMap(({ arity }, index) => (arity === 0 ? [index] : []));
  const statics = new StaticWords(base);
  const sink = statics.add([0]);
  const cells = new Map(constants.map((index) => [index, statics.add([funNode(index) | END])]));
  const literalsStart = statics.next;
  const strings = image.strings.map((text) => statics.add([...text, END_OF_TEXT]));

  function fixedWord(node: Exclude<LargeNode, { kind: 'var' | 'ap' }>): number {
    switch (node.kind) {
      case 'int':
        return node.value >= MIN_SMALL_INT && node.value <= MAX_SMALL_INT
          ? intNode(Number(node.value))
          : statics.box(INT_HEADER, node.value);
      case 'double':
        return statics.box(DOUBLE_HEADER, bitsOfDouble(node.value));
      case 'fun':
        return cells.has(node.index) ? apNode(cells.get(node.index)!) : funNode(node.index);
      case 'prim':
        return primNode(primitiveNamed(node.name).code);
      case 'string':
        return intNode(strings[node.index]!);
      case 'table':
        return funNode(image.templates.length + node.index);
    }
  }

  const templates = image.templates.map((template) => layOut(template, fixedWord));
  const literalWords = statics.next - literalsStart;
  const textStarts = texts.map((text) => statics.add([...[...text].map((char) => char.codePointAt(0)!), END_OF_TEXT]));
  const literalsEnd = statics.next;
  const tableStarts = image.tables.map((table) => statics.add([table.length, ...table.map(funNode)]) + 1);
  const codeWords = templates.reduce((sum, { size }) => sum + 1 + size, literalWords + statics.next - literalsEnd);
  const constructors = Object.entries(image.constructors).map(([name, index]) => [name, funNode(index)]);
  return {
    templates,
    tables: image.tables,
    entry: image.entry,
    constructors: Object.fromEntries(constructors) as Program['constructors'],
    sink,
    constants,
    literalsEnd,
    tableStarts,
    texts: textStarts,
    staticWords: Int32Array.from(statics.words),
    codeWords,
    slack: heapSlack(templates.reduce((largest, { size }) => Math.max(largest, size), 0)),
  };
}

function layOut(
  { name, origin, arity, body }: LargeTemplate,
  fixedWord: (node: Exclude<LargeNode, { kind: 'var' | 'ap' }>) => number,
): Template {
  let size = 0;
  const starts = body.map(({ length }) => (size += length) - length);
  const words = new Int32Array(size);
  const kinds = new Uint8Array(size);
  let variables = 0;
  body.forEach((application, index) => {
    const head = starts[index]! + application.length - 1;
    application.forEach((node, position) => {
      const at = head - position;
      if (node.kind === 'var') {
        kinds[at] = ARGUMENT;
        words[at] = node.index << VALUE_SHIFT;
        variables++;
      } else if (node.kind === 'ap') {
        kinds[at] = LOCAL;
        words[at] = (starts[node.index]! << VALUE_SHIFT) | AP;
      } else {
        words[at] = fixedWord(node);
      }
    });
    words[head]! |= END;
  });
  return { name, origin, arity, size, variables, spine: body[0]!.length, words, kinds };
}

class StaticWords {
  readonly words: number[] = [];
  private readonly boxes = new Map<string, number>();

  constructor(private readonly base: number) {}

  get next(): number {
    return this.base + this.words.length;
  }

  /** Returns the address of the first. */
  add(words: readonly number[]): number {
    const address = this.next;
    for (const word of words) this.words.push(word);
    return address;
  }

  /** Equal literals share a box. */
  box(header: number, bits: bigint): number {
    const words = [header, ...new Int32Array(BigInt64Array.of(bits).buffer)];
    const key = words.join();
    if (!this.boxes.has(key)) this.boxes.set(key, boxNode(this.add(words)));
    return this.boxes.get(key)!;
  }
}
