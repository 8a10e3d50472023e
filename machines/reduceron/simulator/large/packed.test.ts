import { describe, expect, test } from 'vitest';
import { packedProgram } from './testing/packed.ts';
import { result, run, runCollecting } from './testing/run.ts';

const ONES = -1;

const fill = (array: string, words: number[]) => words.map((word, i) => `writeWord ${array} ${i} ${word}`);
const wordsAfter = (effects: string[]) =>
  ['indexWord p 0', 'indexWord p 1', 'indexWord p 2', 'r'].map((last) => result(packedProgram(effects, last)));

describe('a packed array', () => {
  test('starts as zeros, and has the least significant byte of a word first', () => {
    const effects = ['writeWord p 1 4328719365', 'writeByte p 9 511', 'readWord p 1'];
    expect(wordsAfter(effects)).toEqual([0, 0x010203ff05, 0, 0x010203ff05]);
    expect([7, 8, 9, 12].map((i) => result(packedProgram(effects, `indexByte p ${i}`)))).toEqual([0, 5, 255, 1]);
  });

  test('copies and compares bytes at any alignment', () => {
    const effects = ['writeWord q 0 4328719365', 'copyBytes p 6 q 1 3'];
    expect([5, 6, 7, 8, 9].map((i) => result(packedProgram(effects, `indexByte p ${i}`)))).toEqual([0, 4, 3, 2, 0]);
    expect([0, 2, 9].map((n) => result(packedProgram(effects, `compareBytes p 6 q 1 ${n}`)))).toEqual([0, 2, 3]);
  });

  test('carries and borrows across words', () => {
    const operands = [...fill('p', [ONES, ONES, 7]), ...fill('q', [ONES, ONES, 9])];
    // With B = 2^64: (B^2 - 1) + (B - 1)(B^2 - 1) = B^3 - B, and (B^2 - 1) - 3(B^2 - 1) = 2 - 2B^2.
    expect(wordsAfter([...operands, `addMultiple p 0 q 0 2 ${ONES}`])).toEqual([0, ONES, 7, ONES]);
    expect(wordsAfter([...operands, 'subtractMultiple p 0 q 0 2 3'])).toEqual([2, 0, 7, 2]);
  });

  test('divides a double word', () => {
    // 2B^2 + 5B + 9 = (B - 1)(2B + 7) + 16
    expect(wordsAfter([...fill('q', [9, 5, 2]), `divideWords p 1 q 0 2 ${ONES}`])).toEqual([0, 7, 2, 16]);
    expect(result(packedProgram([...fill('q', [9, 5, 2]), 'divideWords p 1 q 0 2 2'], 'r'))).toBe('ill-formed');
  });

  test.each([
    'writeByte p 24 0',
    'writeWord p 3 0',
    'readWord p -1',
    'copyBytes p 20 q 0 5',
    'copyBytes p 0 q 0 -1',
    'addMultiple p 0 q 1 3 1',
    'divideWords p 0 q 0 3 1',
  ])('stops the run at %s', (effect) => {
    expect(result(packedProgram([effect], '0'))).toBe('error');
  });

  test('is not an array of nodes', () => {
    expect(result(packedProgram([], 'indexArray p 0'))).toBe('ill-formed');
    expect(result('main = newArray 4 0 0 made \n made w a = indexByte a 0')).toBe('ill-formed');
  });

  test('is not scanned by the collector, though its words look like pointers', () => {
    const effects = [
      ...fill('q', [0x7ff9_0000_7ffb, 0x8000_0013, 1]),
      'addMultiple p 0 q 0 3 2',
      'copyBytes q 0 p 0 8',
    ];
    for (const period of [1, 2, 3])
      expect(runCollecting(packedProgram(effects, 'indexWord q 0'), period, {})).toMatchObject({
        code: 0xfff2_0000_fff6,
      });
  });

  test.each([
    ['copyBytes p 0 q 0 N', 4],
    ['addMultiple p 0 q 0 N 1', 1],
    ['divideWords p 0 q 0 N 1', 1],
  ])('costs more for a longer %s', (effect, step) => {
    const [short, long] = [`${step}`, `${2 * step}`].map(
      (n) => run(packedProgram([effect.replace('N', n)], '0')).metrics.cycles.primitive,
    );
    expect(long).toBeGreaterThan(short);
  });
});

test('elements are copied from one array to another', () => {
  const source = (index: number, count = 2) => `
    main = newArray 4 1 0 one
    one w a = newArray 3 2 w (two a)
    two a w b = copyElements a 1 b 1 ${count} w (copied a)
    copied a w u = indexArray a ${index}`;
  expect([0, 1, 2, 3].map((index) => result(source(index)))).toEqual([1, 2, 2, 1]);
  expect(result(source(0, 3))).toBe('error');
});
