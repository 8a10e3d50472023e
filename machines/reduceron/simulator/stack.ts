// The node stack and the address stack of both profiles, interleaved and growing upward in the machine's memory.
// An entry is two words: the node, without its End mark, and the byte address of its root.
import { END } from '../isa/index.ts';

export const WORD_BYTES = 4;
export const ENTRY_WORDS = 2;
export const PAGE_BYTES = 65_536;

export class Stack {
  words = new Int32Array(0);
  /** The lowest entry that the rules can see. */
  floor = 0;
  /** The top entry. */
  sp = 0;

  get depth(): number {
    return ((this.sp - this.floor) >> 1) + 1;
  }

  /** The node `below` places under the top of the stack. */
  node(below: number): number {
    return this.words[this.sp - below * ENTRY_WORDS]!;
  }

  /** The heap address that the address stack holds `below` places under its top. */
  root(below: number): number {
    return this.words[this.sp - below * ENTRY_WORDS + 1]! >> 2;
  }

  setNode(below: number, node: number): void {
    this.words[this.sp - below * ENTRY_WORDS] = node;
  }

  push(node: number, root: number): void {
    this.sp += ENTRY_WORDS;
    this.words[this.sp] = node;
    this.words[this.sp + 1] = root * WORD_BYTES;
  }

  pop(entries: number): void {
    this.sp -= entries * ENTRY_WORDS;
  }

  /** The number of nodes in the application at `start`. */
  lengthOf(start: number): number {
    let n = 1;
    while (!(this.words[start + n - 1]! & END)) n++;
    return n;
  }

  /** `unwind` of Figure 4. */
  pushApplication(start: number, n: number): void {
    for (let at = start; at < start + n; at++) this.push(this.words[at]! & ~END, at);
  }

  /** Replaces the top node and its `arity` arguments by `result`, and overwrites their root with it. */
  reduceTo(arity: number, result: number): void {
    this.pop(arity);
    this.setNode(0, result);
    this.words[this.root(0)] = result | END;
  }
}
