// Numbers, characters and strings (Haskell 2010 Report §2.5 and §2.6).
import type { Literal } from './ast.ts';
import { needsExtension } from './extensions.ts';
import { MAX_EXPONENT } from './limits.ts';

/** What stands between an offset and `end`: a literal, or text with a mistake at the offset `at`. */
export type Scanned = { readonly end: number } & (
  { readonly literal: Literal } | { readonly mistake: string; readonly at: number }
);

/** The match of a sticky pattern at an offset. */
export function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

const digits = (digit: string): string => `${digit}(?:_*${digit})*`;
const [DECIMAL, HEX] = [digits('\\d'), digits('[\\da-f]')];
const NUMBER = new RegExp(
  `0x_*${HEX}|0o_*${digits('[0-7]')}|0b_*${digits('[01]')}|(${DECIMAL})(?:\\.(${DECIMAL}))?(?:_*e([-+]?${DECIMAL}))?`,
  'iy',
);
const HEX_FLOAT = new RegExp(`0x_*(${HEX})(?:\\.(${HEX}))?(?:_*p([-+]?${DECIMAL}))?`, 'iy');

export function scanNumber(text: string, start: number, extensions: ReadonlySet<string>): Scanned {
  const hex = matchAt(HEX_FLOAT, text, start);
  // Without its extension, `0xf.f` is a composition, but nobody writes `0xfp1` for an application.
  const isHexFloat = hex && (hex[3] !== undefined || (hex[2] !== undefined && extensions.has('HexFloatLiterals')));
  const match = isHexFloat ? hex : matchAt(NUMBER, text, start)!;
  const end = start + match[0].length;
  const lacking = [
    { used: match[0].includes('_'), what: 'an underscore in a number', extension: 'NumericUnderscores' },
    { used: /^0b/i.test(match[0]), what: 'a binary literal', extension: 'BinaryLiterals' },
    { used: isHexFloat, what: 'a hexadecimal fraction', extension: 'HexFloatLiterals' },
  ].find(({ used, extension }) => used && !extensions.has(extension));
  if (lacking) return { end, at: start, mistake: needsExtension(lacking.what, lacking.extension) };

  const [whole, units, fraction = '', power] = match.map((part) => part?.replaceAll('_', ''));
  if (fraction === '' && power === undefined) return { end, literal: { kind: 'integer', value: BigInt(whole!) } };
  if (Math.abs(Number(power ?? 0)) > MAX_EXPONENT) {
    return { end, at: start, mistake: `the exponent of this number is past the limit of ${MAX_EXPONENT}` };
  }
  const exponent = Number(power ?? 0) - fraction.length * (isHexFloat ? 4 : 1);
  const mantissa = BigInt((isHexFloat ? '0x' : '') + units! + fraction);
  if (!isHexFloat) return { end, literal: { kind: 'fractional', mantissa, exponent } };
  // 2 ^ -n is 5 ^ n * 10 ^ -n.
  const scale = (exponent < 0 ? 5n : 2n) ** BigInt(Math.abs(exponent));
  return { end, literal: { kind: 'fractional', mantissa: mantissa * scale, exponent: Math.min(exponent, 0) } };
}

/** The minus of an unboxed number is part of it. */
export function negated(scanned: Scanned): Scanned {
  if (!('literal' in scanned)) return scanned;
  const { literal, end } = scanned;
  if (literal.kind === 'integer') return { end, literal: { ...literal, value: -literal.value } };
  return literal.kind === 'fractional' ? { end, literal: { ...literal, mantissa: -literal.mantissa } } : scanned;
}

const CONTROL_NAMES = (
  'NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI ' +
  'DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP'
).split(' ');

/** `SOH` comes before `SO`, so the longer is tried first. */
const NAMED_ESCAPES = new Map<string, number>([
  ...CONTROL_NAMES.map((name, code) => [name, code] as const),
  ...Object.entries({ DEL: 127, a: 7, b: 8, t: 9, n: 10, v: 11, f: 12, r: 13, '"': 34, "'": 39, '\\': 92 }),
]);

const ESCAPE = new RegExp(
  String.raw`\\(?:(\d+)|([xX][\da-fA-F]+|[oO][0-7]+)|\^([@-_])|(${CONTROL_NAMES.join('|')}|DEL|[abtnvfr"'\\]))`,
  'y',
);
const NOTHING = /\\&|\\[ \t\n\v\f]+\\/y;
const UNPRINTABLE = /[\p{Cc}\p{Cf}\p{Co}\p{Zl}\p{Zp}]/uy;
const LAST_CODE_POINT = 0x10ffff;

type Character = { readonly end: number } & ({ readonly code: number } | { readonly mistake: string });

function scanCharacter(text: string, offset: number): Character {
  const code = text.codePointAt(offset)!;
  const end = offset + (code > 0xffff ? 2 : 1);
  if (text[offset] === '\\') return scanEscape(text, offset);
  if (!matchAt(UNPRINTABLE, text, offset)) return { code, end };
  const [what, escape] = code === 9 ? ['a tab', '\\t'] : [describeCharacter(code), `\\${code}`];
  return { end, mistake: `${what} cannot stand in a literal: write \`${escape}\`` };
}

function scanEscape(text: string, offset: number): Character {
  const match = matchAt(ESCAPE, text, offset);
  if (!match) {
    const next = String.fromCodePoint(text.codePointAt(offset + 1) ?? 32);
    const mistake = /\s/.test(next)
      ? 'a gap in a string must end with another backslash'
      : `\`\\${next}\` is not an escape; a backslash is written \`\\\\\``;
    return { end: offset + 1, mistake };
  }
  const [whole, decimal, radix, control, name] = match;
  const end = offset + whole.length;
  if (name !== undefined) return { end, code: NAMED_ESCAPES.get(name)! };
  if (control !== undefined) return { end, code: control.charCodeAt(0) - 64 };
  const code = Number(decimal ?? `0${radix}`);
  if (code <= LAST_CODE_POINT) return { end, code };
  return { end, mistake: `this escape is past the last character, \`\\${LAST_CODE_POINT}\`` };
}

export function describeCharacter(code: number): string {
  const character = String.fromCodePoint(code);
  const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  return /[\p{C}\p{Z}\p{M}]/u.test(character)
    ? `the character ${number}`
    : `the character \`${character}\` (${number})`;
}

export function scanChar(text: string, start: number): Scanned {
  const first = text[start + 1];
  if (first !== undefined && first !== "'" && first !== '\n') {
    const character = scanCharacter(text, start + 1);
    if ('mistake' in character) return { ...character, at: start + 1 };
    if (text[character.end] === "'")
      return { end: character.end + 1, literal: { kind: 'char', value: character.code } };
  }
  const mistake = 'a character literal is one character between single quotes; a string has double quotes';
  return { end: start + 1, at: start, mistake };
}

export function scanString(text: string, start: number): Scanned {
  const value: number[] = [];
  let first: { mistake: string; at: number } | undefined;
  let offset = start + 1;
  while (text[offset] !== '"') {
    if (offset >= text.length || text[offset] === '\n') {
      return { end: offset, ...(first ?? { at: start, mistake: 'this string is not closed before the line ends' }) };
    }
    const nothing = text[offset] === '\\' ? matchAt(NOTHING, text, offset) : null;
    if (nothing) {
      offset += nothing[0].length;
      continue;
    }
    const character = scanCharacter(text, offset);
    if ('mistake' in character) first ??= { mistake: character.mistake, at: offset };
    else value.push(character.code);
    offset = character.end;
  }
  return { end: offset + 1, ...(first ?? { literal: { kind: 'string', value } }) };
}
