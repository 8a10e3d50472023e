// Bytecode as text, in the notation of the paper's Figure 2.
import { functionsOf } from './functions.ts';
import type { Ifl2007Image, Image } from './image.ts';
import { disassembleLarge } from './large/disassemble.ts';
import { decodeNode, END, FALSE_ADDRESS, type Node, PRIMITIVE_SYMBOLS, trapOf, TRUE_ADDRESS } from './word.ts';

/** One function a paragraph and one application a line, after its offset from the Start word. */
export function disassemble(image: Image): string {
  if (image.profile === 'large') return disassembleLarge(image);
  const nameOf = functionNames(image);
  const paragraphs = functionsOf(image.code).map(({ address, arity, size, body }) => {
    let text = `${address} ${nameOf(address)}: Start ${arity} ${size}\n`;
    body.forEach((word, index) => {
      if (index === 0 || body[index - 1]! & END) text += `+${index + 1}`.padStart(7) + '  ';
      const node = showNode(decodeNode(word), nameOf);
      text += word & END ? `End (${node})\n` : `${node}, `;
    });
    return text;
  });
  return paragraphs.join('\n');
}

/** Names the function at a code address, also where the image has no names. */
export function functionNames({ functions }: Pick<Ifl2007Image, 'functions'>): (address: number) => string {
  const names = new Map([
    [TRUE_ADDRESS, 'True'],
    [FALSE_ADDRESS, 'False'],
    ...functions.map(({ address, name }) => [address, name] as const),
  ]);
  return (address) => names.get(address) ?? `f${address}`;
}

export function showNode(node: Node, nameOf: (address: number) => string): string {
  switch (node.kind) {
    case 'int':
      return `Int ${node.value}`;
    case 'ap':
      return `Ap ${node.address}`;
    case 'fun':
      return `Fun ${nameOf(node.address)}`;
    case 'var':
      return `Var ${node.index}`;
    case 'prim': {
      const trap = trapOf(node.code);
      return trap ? `Prim ${trap.kind} ${trap.message}` : `Prim (${PRIMITIVE_SYMBOLS[node.code]})`;
    }
  }
}
