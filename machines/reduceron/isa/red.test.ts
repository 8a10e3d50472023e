import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BadImage } from '../../bad-image.ts';
import { simulate } from '../simulator/index.ts';
import { vector, vectors } from '../simulator/testing/vectors.ts';
import {
  decodeNode,
  disassemble,
  encodeNode,
  encodeStart,
  MAX_INT,
  MIN_INT,
  type Node,
  readRed,
  writeRed,
} from './index.ts';

const fib = vector('fib1.red');

/** fib1.red with one word changed. Its function `fib` starts at word 6. */
function changed(at: number, word: number): Uint8Array {
  return writeRed({ ...fib.image, code: fib.image.code.with(at, word) });
}

test.each(vectors)('$name is written back as it was read', ({ image, bytes }) => {
  expect(Buffer.from(writeRed(image))).toEqual(bytes);
});

test('the six spare bits of each word are ignored', () => {
  expect(readRed(fib.bytes.map((byte, at) => (at % 3 === 2 ? byte | 0xfc : byte)))).toEqual(fib.image);
});

test.each<[Node, number]>([
  [{ kind: 'int', value: -1 }, 0x3fff8],
  [{ kind: 'int', value: MIN_INT }, 0x20000],
  [{ kind: 'int', value: MAX_INT }, 0x1fff8],
  [{ kind: 'ap', address: 5 }, 0x29],
  [{ kind: 'fun', address: 6 }, 0x62],
  [{ kind: 'prim', code: 16 }, 0x10a],
  [{ kind: 'var', index: 1 }, 0xb],
])('%o is the word %i', (node, word) => {
  expect([encodeNode(node), encodeNode(node, true)]).toEqual([word, word | 4]);
  expect(decodeNode(word | 4)).toEqual(node);
});

describe('is refused', () => {
  test('an image cut short at any byte', () => {
    for (let length = 1; length < fib.bytes.length; length++) {
      expect(() => readRed(fib.bytes.subarray(0, length))).toThrow(/^the image is truncated/);
    }
  });

  const later = '("main",0,[],[FUN True 1 1,INT 10],[])\n';

  test.each([
    ['an empty file', Buffer.alloc(0), /the file is empty/],
    ['Haskell', Buffer.from('main = print 1\n'), /the file is text/],
    ['the later format', Buffer.from(later), /textual template code of the later Reducerons/],
    ['the same with a byte-order mark', Buffer.from(`\ufeff${later}`), /later Reducerons/],
    ['the same in UTF-16', Buffer.from(`\ufeff${later}`, 'utf16le'), /later Reducerons/],
    ['a PNG', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /^not a Reduceron image/],
    ['zeros', Buffer.alloc(300), /^not a Reduceron image/],
    ['a huge file', Buffer.concat([fib.bytes, Buffer.alloc(10_000_000)]), /longer than the 16384 words/],
    ['a stray byte', Buffer.concat([fib.bytes, Buffer.from('\n')]), /91 bytes are not a whole number/],
    ['nine parameters', changed(6, fib.image.code[6] + 8), /word 6 has 9 parameters/],
    ['no body', changed(6, encodeStart({ arity: 1, size: 0, spine: 1 })), /word 6 has no body/],
    ['a wrong spine', changed(6, fib.image.code[6] - (1 << 14)), /declares a spine of 3 nodes and has one of 4/],
    ['a missing End', changed(29, fib.image.code[29] & ~4), /has no End mark/],
    [
      'a Var past the arity',
      changed(8, encodeNode({ kind: 'var', index: 1 })),
      /uses argument 2 of a function that has 1/,
    ],
    [
      'an Ap into an application',
      changed(8, encodeNode({ kind: 'ap', address: 2 })),
      /word 8 does not point to an app/,
    ],
    ['an Ap past the body', changed(8, encodeNode({ kind: 'ap', address: 21 })), /word 8 does not point to an app/],
    [
      'a Fun into a body',
      changed(8, encodeNode({ kind: 'fun', address: 7 })),
      /calls word 7, where no function starts/,
    ],
    ['an unknown Prim', changed(8, encodeNode({ kind: 'prim', code: 3 })), /unknown primitive, code 3/],
  ])('%s', (_, bytes, message) => {
    expect(() => readRed(bytes)).toThrow(message);
  });
});

test('an image with a bit flipped is refused, or runs to an outcome', () => {
  const { image } = vector('queens5.red');
  let ran = 0;
  fc.assert(
    fc.property(fc.nat(image.code.length - 1), fc.nat(17), (at, bit) => {
      const code = image.code.with(at, image.code[at] ^ (1 << bit));
      try {
        simulate(readRed(writeRed({ ...image, code })), { maxCycles: 50_000, heap: 4096 });
        ran++;
      } catch (error) {
        expect(error).toBeInstanceOf(BadImage);
      }
    }),
    { seed: 18, numRuns: 300 },
  );
  expect(ran).toBeGreaterThan(10);
});

test('the disassembler shows one application a line', () => {
  expect(disassemble(fib.image)).toContain(
    [
      '2 True: Start 2 1',
      '     +1  End (Var 0)',
      '',
      '4 False: Start 2 1',
      '     +1  End (Var 1)',
      '',
      '6 f6: Start 1 20',
      '     +1  Ap 5, Int 1, Ap 8, End (Int 1)',
    ].join('\n'),
  );
});
