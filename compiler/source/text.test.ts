import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { decodeText, MAX_TEXT_BYTES, readText, UnreadableText } from './text.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (c) => c.codePointAt(0)).buffer);

describe('decodeText', () => {
  const text = '-- café λ 𝔸\nmain = print 1\n';
  const encoders = {
    'UTF-8': (text) => Buffer.from(text),
    'UTF-16LE': utf16,
    'UTF-16BE': (text) => utf16(text).swap16(),
    'UTF-32LE': utf32,
    'UTF-32BE': (text) => utf32(text).swap32(),
  };

  it.each(Object.keys(encoders))('reads %s with and without a mark, and with any line end', (name) => {
    for (const mark of ['', '\uFEFF']) {
      for (const lineEnd of ['\n', '\r\n', '\r']) {
        expect(decodeText(encoders[name](mark + text.replaceAll('\n', lineEnd)))).toBe(text);
      }
    }
  });

  it('reads what is not UTF-8 as Windows-1252', () => {
    expect(decodeText(Buffer.from('caf\xe9 \x93\x80\x94 \x9f', 'latin1'))).toBe('café “€” Ÿ');
  });

  it('reads stray bytes in UTF-8 as Windows-1252, and the rest as UTF-8', () => {
    const mixed = (utf8, ...strays) => decodeText(Buffer.concat([Buffer.from(utf8), Buffer.from(strays)]));
    expect(mixed('é λ 𝔸 ', 0x92)).toBe('é λ 𝔸 ’');
    expect(mixed('\uFEFFλ', 0xe9, 0xe9, 0xe9)).toBe('λééé');
    expect(mixed('', 0xe9, 0x20, 0xe9, 0x20, 0xc9, 0x94)).toBe('é é É”');
  });

  it('reads an empty file and a lone mark', () => {
    expect(decodeText(Buffer.of())).toBe('');
    expect(decodeText(utf16('\uFEFF'))).toBe('');
  });

  it('refuses binary data and damaged wide text', () => {
    const elf = Buffer.of(0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0);
    expect(() => decodeText(elf, 'a.out')).toThrow('cannot read a.out: it is a binary file, not text');
    expect(() => decodeText(utf16('\uFEFFmain').subarray(0, -1))).toThrow(/UTF-16 text, but is cut short/);
    expect(() => decodeText(utf16('\uFEFFa\ud800b'))).toThrow(/damaged/);
  });
});

describe('readText', () => {
  const folder = mkdtempSync(join(tmpdir(), 'thunkbench text '));
  afterAll(() => rmSync(folder, { recursive: true }));

  it('reads a file longer than one chunk', () => {
    writeFileSync(join(folder, 'long.hs'), 'é\r\n'.repeat(50_000));
    expect(readText(join(folder, 'long.hs'))).toBe('é\n'.repeat(50_000));
  });

  it('says why a path cannot be read', () => {
    expect(() => readText(join(folder, 'absent.hs'))).toThrow(UnreadableText);
    expect(() => readText(join(folder, 'absent.hs'))).toThrow(/absent\.hs: there is no such file/);
    expect(() => readText(folder)).toThrow(/it is a folder/);
  });

  it('refuses a file past the limit', () => {
    const path = join(folder, 'huge.hs');
    writeFileSync(path, '');
    truncateSync(path, MAX_TEXT_BYTES + 1);
    expect(() => readText(path)).toThrow(/larger than the limit of 16 MB/);
  });
});
