// Splits ifl2007 code into its functions, and checks all that can be checked without running them.
import { BadImage } from '../../bad-image.ts';
import {
  decodeNode,
  decodeStart,
  END,
  FALSE_ADDRESS,
  MAX_APPLICATION,
  MAX_ARITY,
  type Node,
  PRIMITIVE_SYMBOLS,
  type Start,
  trapOf,
  TRUE_ADDRESS,
} from './word.ts';

export interface CodeFunction extends Start {
  readonly address: number;
  /** The words after the Start word. */
  readonly body: readonly number[];
}

/** Throws `BadImage` unless `code` is a whole, well-formed program. */
export function functionsOf(code: readonly number[]): CodeFunction[] {
  const functions: CodeFunction[] = [];
  for (let address = 0; address < code.length; address += functions.at(-1)!.size + 1) {
    functions.push(functionAt(code, address));
  }
  const addresses = new Set(functions.map(({ address }) => address));
  if (!addresses.has(TRUE_ADDRESS) || !addresses.has(FALSE_ADDRESS)) {
    throw truncated('it ends before the functions True and False');
  }
  for (const fn of functions) {
    fn.body.forEach((word, index) => checkNode(decodeNode(word), fn.address + index + 1, fn, addresses, code.length));
  }
  return functions;
}

function functionAt(code: readonly number[], address: number): CodeFunction {
  const start = decodeStart(code[address]!);
  const { arity, size, spine } = start;
  if (address <= FALSE_ADDRESS && (size !== 1 || arity !== (address === 0 ? 0 : 2))) {
    throw new BadImage('not a Reduceron image: it does not start with a call of main and the functions True and False');
  }
  const it = `the function at word ${address}`;
  if (size === 0) throw damaged(`${it} has no body`);
  if (arity > MAX_ARITY) throw damaged(`${it} has ${arity} parameters, and the machine allows ${MAX_ARITY}`);
  const body = code.slice(address + 1, address + 1 + size);
  if (body.length < size) throw truncated(`${it} has ${body.length} of its ${size} nodes`);

  let length = 0;
  for (const word of body) {
    if (++length > MAX_APPLICATION) throw damaged(`${it} has an application of more than ${MAX_APPLICATION} nodes`);
    if (word & END) length = 0;
  }
  if (length > 0) throw damaged(`the last application of ${it} has no End mark`);
  const actual = body.findIndex((word) => word & END) + 1;
  if (actual !== spine) throw damaged(`${it} declares a spine of ${spine} nodes and has one of ${actual}`);
  return { ...start, address, body };
}

function checkNode(node: Node, at: number, fn: CodeFunction, addresses: ReadonlySet<number>, words: number): void {
  switch (node.kind) {
    case 'int':
      return;
    case 'var':
      if (node.index < fn.arity) return;
      throw damaged(`word ${at} uses argument ${node.index + 1} of a function that has ${fn.arity}`);
    case 'ap':
      if (node.address === 1 || (node.address <= fn.size && (fn.body[node.address - 2] ?? 0) & END)) return;
      throw damaged(`word ${at} does not point to an application of its own function`);
    case 'fun':
      if (addresses.has(node.address)) return;
      if (node.address >= words) throw truncated(`word ${at} calls word ${node.address}, and there are only ${words}`);
      throw damaged(`word ${at} calls word ${node.address}, where no function starts`);
    case 'prim':
      if (node.code in PRIMITIVE_SYMBOLS || trapOf(node.code)) return;
      throw damaged(`word ${at} is an unknown primitive, code ${node.code}`);
  }
}

const truncated = (why: string): BadImage => new BadImage(`the image is truncated: ${why}`);
const damaged = (why: string): BadImage => new BadImage(`the image is damaged: ${why}`);
