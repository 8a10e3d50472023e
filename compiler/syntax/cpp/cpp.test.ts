import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { scanImports } from '../index.ts';
import { parse } from '../testing/outline.ts';
import { preprocess } from './index.ts';

function cpp(text, defines = {}, file = 'Main.hs') {
  const errors = [];
  const output = preprocess(file, text, defines, (at, message) => errors.push(`${at.line} ${message}`));
  return errors.length > 0 ? errors.join() : output.text;
}

describe('macros', () => {
  it.each([
    ['#define A B + 1\n#define B 2\nA AB "A" A\n#undef A\nA', '2 + 1 AB "A" 2 + 1\nA'],
    ['#define F(a, b) (b a)\nF(F(1,2),(3, ",")) F', '((3, ",") (2 1)) F'],
    ['#define F(a) a\n#define G F\nG(1\n2) 3', '1 2 3'],
    ['#define J(a,b) a/**/b "a"\nJ(x,y)', 'xy "x"'],
    ['#define L 1 + \\\n2\nL /* a\nb */ __LINE__', '1 + 2  3'],
    ["#define N 1\nf' N", "f' N"],
    ['#define Z() 0\nZ() __GLASGOW_HASKELL__', '0 900'],
    ['#-}\n#pragma once', '#-}'],
  ])('%j', (text, expected) => expect(cpp(text)).toBe(expected));

  it('prefers a given value to a default', () => {
    expect(cpp('#ifndef N\n#define N 1\n#endif\nN', { N: '2' })).toBe('2');
  });
});

describe('conditionals', () => {
  it.each([
    ['1 + 2 * 3 == 7 && 7 - 2 - 1 == 4', true],
    ['defined(A) && !defined B && A > 1', true],
    ['UNKNOWN', false],
    ['0x10 == 020 && 1L << 4 == 16 && -7 / 2 == -3 && (6 & 3 | 8 ^ 1) == 11', true],
    ['0 && 1 / 0 || (A ? 0 : 1 % 0)', false],
    ['MIN_VERSION_base(4,15,1) && MIN_VERSION_base(4,9,7) && MIN_VERSION_GLASGOW_HASKELL(8,10,1,0)', true],
    ['MIN_VERSION_base(4,16,0) || __GLASGOW_HASKELL__ < 900', false],
  ])('%s', (condition, holds) => {
    expect(cpp(`#if ${condition}\ntrue\n#else\nfalse\n#endif`, { A: '2' })).toBe(String(holds));
  });

  it('takes one branch, and reads nothing of the others', () => {
    expect(cpp('#if 0\n#if (\n#error\n#else\na\n#endif\n#elif 1\nb\n#elif 1\nc\n#else\nd\n#endif')).toBe('b');
  });

  it('keeps the numbers of lines, and reads pragmas that depend on it', () => {
    const text = '{-# LANGUAGE CPP #-}\n#if 1\n{-# LANGUAGE BangPatterns #-}\n#else\n\n#endif\nf !a = )';
    expect(parse(text).errors).toEqual(['7:8 expected an expression, but found `)`']);
  });
});

it.each([
  ['a\n#error no way', /^2 #error no way$/],
  ['a\n#if 1\nb', /^2 .*no `#endif`/],
  ['#endif', /^1 `#endif` has no `#if`/],
  ['#if 1\n#else\n#elif 1\n#endif', /^3 .*cannot follow/],
  ['#if 1 +\n#endif', /^1 expected a number/],
  ['#if 1 / 0\n#endif', /divides by zero/],
  ['#if MIN_VERSION_lens(1,0,0)\n#endif', /`MIN_VERSION_lens` is not defined/],
  [`#if ${'('.repeat(50_000)}\n#endif`, /limit of 500/],
  ['#define A (B)\n#define B (A)\nA', /^3 .*in terms of itself/],
  ['#define F(a) a\nF(1,2)', /takes 1 argument, but is given 2/],
  ['#define F(a) a\nF(1\n', /^2 .*no closing/],
  ['#define 1', /expected `#define/],
  ['a\n/* b', /^2 .*no `\*\/`/],
  [`#define T(a) a a a a a a a a\n${'T('.repeat(20)}x${')'.repeat(20)}`, /limit of 4000000 characters/],
])('reports mistake %#', (text, message) => expect(cpp(text)).toMatch(message));

describe('#include', () => {
  const folder = mkdtempSync(join(tmpdir(), 'thunkbench cpp '));
  const file = join(folder, 'Main.hs');
  afterAll(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, 'parts'));
  writeFileSync(join(folder, 'parts/outer.h'), 'import A\n#include "inner.h"\nf = do\n  a\n  N\n');
  writeFileSync(join(folder, 'parts/inner.h'), '#define N 1\r\n');
  writeFileSync(join(folder, 'loop.h'), '#include "loop.h"\n');

  it('looks beside the including file, and keeps both layout and line numbers', () => {
    const text = '{-# LANGUAGE CPP #-}\n#include "parts/outer.h"\ng = N';
    const { decls, module } = parse(text, { file });
    expect([decls, module.decls.map((decl) => decl.at.line)]).toEqual(['f = do {a; 1} ;; g = 1', [2, 3]]);
    expect(scanImports(file, text, {})).toEqual({
      modules: ['A'],
      includes: [join(folder, 'parts/outer.h'), join(folder, 'parts/inner.h')],
    });
  });

  it('reports a missing file and a loop', () => {
    expect(cpp('\n#include "absent.h"', {}, file)).toBe('2 cannot include absent.h: there is no such file');
    expect(cpp('#include "loop.h"', {}, file)).toMatch(/^1 in loop.h: .*limit of 50/);
  });
});
