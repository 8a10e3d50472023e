import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { END_OF_FILE, openErrors, type OpenMode, STDIN, STDOUT } from '../../../../compiler/primitives/system.ts';
import { simulate } from '../index.ts';
import { HostSystem } from '../../../host/system.ts';
import { assemble } from './testing/assemble.ts';
import { result, run } from './testing/run.ts';

const SHOW = 'show w text = put text w done';

describe('a program', () => {
  test('writes literals', () => {
    expect(run('main = put (unpack "λ→" (unpack "" (unpack "😀" Nil))) 0 done').output).toBe('λ→😀');
  });

  test('copies its input in flat memory', () => {
    const input = 'naïve €\n'.repeat(1000);
    const { output, metrics } = run(`main = 0 getContents 0 show \n ${SHOW}`, { heap: 200 }, input);
    expect(output).toBe(input);
    expect(metrics.heap.peakLive).toBeLessThan(30);
  });

  test('reads only the input that it demands', () => {
    let reads = 0;
    const stdin = (buffer: Uint8Array) => ((buffer[0] = 65 + reads++), 1);
    const image = assemble('main = 0 getContents 0 use \n use w s = s 0 tail \n tail c s = s 0 head \n head c s = c');
    expect(simulate(image, { stdin })).toMatchObject({ code: 66 });
    expect(reads).toBe(2);
  });

  test.each([
    ['programName 0', 'prog'],
    ['1 argument 0', 'zwei Wörter'],
    ['0 environment 0', 'A=b'],
  ])('sees %s', (call, text) => {
    const options = { programName: 'prog', args: ['one', 'zwei Wörter'], environment: { A: 'b' } };
    expect(run(`main = ${call} show \n ${SHOW}`, options).output).toBe(text);
  });

  test('exits with a status, past any catch, and its output is not lost', () => {
    expect(run('main = catch (put (unpack "bye" Nil) 0 quit) id id \n quit w u = 3 exit w')).toMatchObject({
      code: 3,
      output: 'bye',
    });
    expect(run('main = put (unpack "bye" (raise 0)) 0 done')).toMatchObject({ status: 'failure', output: 'bye' });
  });

  test('copies an array, and is stopped outside one', () => {
    const source = (index: number) => `
      main = 2 newArray 5 0 made
      made w a = a copyArray w (copied a)
      copied a w b = 0 (a writeArray) 30 w (written a b)
      written a b w u = ${index} (a readArray) w (got b)
      got b w x = add x (add (0 (b indexArray)) (b arrayLength))`;
    expect([0, 1, 2, -1].map((index) => result(source(index)))).toEqual([37, 12, 'error', 'error']);
  });
});

function readAll(system: HostSystem, handle: number): number[] {
  const chars = [];
  while (system.peekChar(handle) !== END_OF_FILE) chars.push(system.getChar(handle));
  return chars;
}

describe('text', () => {
  /** Hands over the bytes one at a time, so that every character is split. */
  function copy(bytes: Uint8Array, binary = false) {
    let at = 0;
    const written: number[] = [];
    const system = new HostSystem({
      stdin: (buffer) => (at < bytes.length ? ((buffer[0] = bytes[at++]), 1) : 0),
      stdout: (chunk) => written.push(...chunk),
    });
    system.setBinary(STDIN, binary);
    system.setBinary(STDOUT, binary);
    const chars = readAll(system, STDIN);
    for (const char of chars) system.putChar(STDOUT, char);
    system.finish();
    return { chars, written };
  }

  test('is UTF-8', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (text) => {
        const bytes = Buffer.from(text);
        expect(copy(bytes)).toEqual({ chars: [...text].map((char) => char.codePointAt(0)), written: [...bytes] });
      }),
      { seed: 1 },
    );
  });

  test('that is not valid is copied unchanged', () => {
    const examples: [Uint8Array][] = [
      [Uint8Array.of(0xc0, 0x80)],
      [Uint8Array.of(0xed, 0xb2, 0x80)],
      [Uint8Array.of(0xe2, 0x82)],
    ];
    fc.assert(
      fc.property(fc.uint8Array(), (bytes) => void expect(copy(bytes).written).toEqual([...bytes])),
      { seed: 1, examples },
    );
  });

  test('is bytes on a binary handle', () => {
    expect(copy(Buffer.from('é'), true)).toEqual({ chars: [0xc3, 0xa9], written: [0xc3, 0xa9] });
  });

  test.each([
    ['none', 'a\n'.repeat(1500) + 'b'],
    ['line', 'a\n'.repeat(1500)],
    ['block', 'a\n'.repeat(1500).slice(0, 2047)],
  ] as const)('that is provisional is lost back to where buffering %s kept it', (buffering, kept) => {
    let written = '';
    const system = new HostSystem({ stdout: (bytes) => (written += Buffer.from(bytes)) });
    system.setBuffering(STDOUT, buffering);
    for (const char of Buffer.from('a\n'.repeat(1500) + 'b')) system.textChar(STDOUT, char);
    system.flush(STDOUT);
    system.dropText();
    system.textChar(STDOUT, 99);
    system.keepText(STDOUT);
    system.finish();
    expect(written).toBe(`${kept}c`);
  });

  test('leaves in the order written, and before input is awaited', () => {
    const events: string[] = [];
    const system = new HostSystem({
      stdin: () => (events.push('read'), 0),
      stdout: (bytes) => events.push(`out ${Buffer.from(bytes)}`),
      stderr: (bytes) => events.push(`err ${Buffer.from(bytes)}`),
    });
    [1, 1, 2, 1].forEach((handle, index) => system.putChar(handle, 97 + index));
    system.getChar(STDIN);
    expect(events).toEqual(['out ab', 'err c', 'out d', 'read']);
  });
});

describe('files', () => {
  const directory = mkdtempSync(join(tmpdir(), 'thunkbench-files-'));
  afterAll(() => rmSync(directory, { recursive: true }));

  function open(system: HostSystem, path: string, mode: OpenMode): number {
    for (const char of path) system.pathChar(char.codePointAt(0)!);
    return system.openFile(mode);
  }

  function write(system: HostSystem, path: string, mode: OpenMode, text: string): void {
    const handle = open(system, path, mode);
    for (const char of text) system.putChar(handle, char.codePointAt(0)!);
    system.closeFile(handle);
  }

  const read = (system: HostSystem, path: string) =>
    String.fromCodePoint(...readAll(system, open(system, path, 'read')));

  test('that are written can be read back, and the disk does not change', () => {
    writeFileSync(join(directory, 'ö ld'), 'old');
    const system = new HostSystem({ directory });
    expect(read(system, 'ö ld')).toBe('old');
    write(system, './ö ld', 'append', 'er');
    write(system, 'new', 'write', 'first');
    write(system, 'new', 'write', 'second');
    expect([read(system, 'ö ld'), read(system, 'new')]).toEqual(['older', 'second']);
    expect([readFileSync(join(directory, 'ö ld'), 'utf8'), existsSync(join(directory, 'new'))]).toEqual(['old', false]);
  });

  test('reach the disk where that is allowed, even if never closed', () => {
    const system = new HostSystem({ directory, realWrites: true });
    write(system, 'real', 'write', 'a');
    system.putChar(open(system, 'real', 'append'), 98);
    system.finish();
    expect(readFileSync(join(directory, 'real'), 'utf8')).toBe('ab');
  });

  test.runIf(existsSync('/dev/full'))('that cannot be written end the run with a message', () => {
    const source = `
      main = name (unpack "/dev/full" Nil) 0 Unit
      name s w u = s (1 openFile w write) (nameCons w)
      nameCons w c s = c pathChar w (name s)
      write w h = 65 (h putChar) w done`;
    expect(run(source, { realWrites: true })).toMatchObject({
      failure: { kind: 'error', message: expect.stringMatching(/\/dev\/full: .*no space/) },
    });
  });

  test.each([false, true])('that cannot be opened say why (real writes: %s)', (realWrites) => {
    const system = new HostSystem({ directory, realWrites });
    const { doesNotExist, isDirectory, other } = openErrors;
    expect([
      open(system, 'missing', 'read'),
      open(system, 'missing/file', 'write'),
      open(system, '', 'read'),
      open(system, '.', 'read'),
      open(system, '.', 'write'),
      open(system, 'a\0b', 'read'),
    ]).toEqual([doesNotExist, doesNotExist, doesNotExist, isDirectory, isDirectory, other]);
  });
});
