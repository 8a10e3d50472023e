import { describe, expect, it } from 'vitest';
import { tokenize } from './lexer.ts';

const lex = (text) => tokenize({ text }).slice(0, -1);
const spelt = (text) =>
  lex(text).map((t) => `${t.kind}${t.qualifier ? `[${t.qualifier}]` : ''}${t.kind === t.text ? '' : ` ${t.text}`}`);
const literal = (text) => lex(text)[0].literal;

describe('names', () => {
  it.each([
    ["x' _y _ A1", ["varid x'", 'varid _y', '_', 'conid A1']],
    [
      'f.g F.g f.. F.. F.',
      ['varid f', 'varsym .', 'varid g', 'varid[F] g', 'varid f', '..', 'varsym[F] .', 'conid F', 'varsym .'],
    ],
    ['A.B.C A.B.:+ A.B.where', ['conid[A.B] C', 'consym[A.B] :+', 'varid[A.B] where']],
    ['--> --| |-- -- gone', ['varsym -->', 'varsym --|', 'varsym |--']],
    ['a {- b {- c -} -- -} d {-# INLINE e #-} {--}', ['varid a', 'varid d']],
    ['λ Ωmega 数 x₁ ∘ :→', ['varid λ', 'conid Ωmega', 'varid 数', 'varid x₁', 'varsym ∘', 'consym :→']],
    [
      'a!b a ! b a !b (!)',
      [
        'varid a',
        'varsym !',
        'varid b',
        'varid a',
        'varsym !',
        'varid b',
        'varid a',
        '!',
        'varid b',
        '(',
        'varsym !',
        ')',
      ],
    ],
    [
      '1.e 1..2 0x 1e',
      [
        'literal 1',
        'varsym .',
        'varid e',
        'literal 1',
        '..',
        'literal 2',
        'literal 0',
        'varid x',
        'literal 1',
        'varid e',
      ],
    ],
    ['#!/usr/bin/env runghc\n# 1 "a.hs"\nx', ['varid x']],
  ])('%s', (text, expected) => expect(spelt(text)).toEqual(expected));
});

describe('literals', () => {
  it('reads numbers exactly', () => {
    expect(['0XfF', '0o17', '010', '123456789012345678901'].map((text) => literal(text).value)).toEqual([
      255n,
      15n,
      10n,
      123456789012345678901n,
    ]);
    expect(literal('12.50e-3')).toEqual({ kind: 'fractional', mantissa: 1250n, exponent: -5 });
    expect(literal('1E+2')).toEqual({ kind: 'fractional', mantissa: 1n, exponent: 2 });
  });

  it('reads every form of escape', () => {
    const text =
      String.raw`"\a\b\f\n\r\t\v\\\"\'\SOH\SO\&H\DEL\SP\^@\^_\65\o101\x41\1114111\55296\56320𝔸\ ` + '\n \\."';
    expect(literal(text).value).toEqual([
      7, 8, 12, 10, 13, 9, 11, 92, 34, 39, 1, 14, 72, 127, 32, 0, 31, 65, 65, 65, 0x10ffff, 55296, 56320, 0x1d538, 46,
    ]);
    expect([`'"'`, `'\\''`, `'\\^\\'`, `'𝔸'`].map((text) => literal(text).value)).toEqual([34, 39, 28, 0x1d538]);
  });

  it.each([
    ['"abc', 1, /not closed/],
    ['"a\\qb"', 3, /`\\q` is not an escape/],
    ['"a\tb"', 3, /a tab/],
    ['"a\\ b"', 3, /gap/],
    ['"\\1114112"', 2, /past the last character/],
    ["'ab'", 1, /one character/],
    ["''", 1, /one character/],
    ["'\\&'", 2, /not an escape/],
    ['1_000', 1, /NumericUnderscores/],
    ['1e999999999', 1, /limit/],
    ['{- {- -}', 1, /comment is not closed/],
    ['“a”', 1, /U\+201C/],
  ])('refuses %s', (text, column, message) => {
    expect(lex(text)[0]).toMatchObject({ kind: 'error', at: { column }, text: expect.stringMatching(message) });
  });
});

it('counts columns in characters, with tab stops of eight', () => {
  const places = lex('a\tb 𝔸\tc\n        \td {-\n-} e').map(({ at, startsLine }) => [at.line, at.column, startsLine]);
  expect(places).toEqual([
    [1, 1, true],
    [1, 9, false],
    [1, 11, false],
    [1, 17, false],
    [2, 17, true],
    [3, 4, false],
  ]);
});
