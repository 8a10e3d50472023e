// Remembers what words held before they were overwritten, so that a trial collection can be taken back.

export class Journal {
  /** Pairs of an address and its old word. */
  private entries = new Int32Array(1024);
  private length = 0;

  note(address: number, word: number): void {
    if (this.length === this.entries.length) {
      const larger = new Int32Array(4 * this.length);
      larger.set(this.entries);
      this.entries = larger;
    }
    this.entries[this.length++] = address;
    this.entries[this.length++] = word;
  }

  undo(memory: Int32Array): void {
    const { entries } = this;
    for (let at = this.length - 2; at >= 0; at -= 2) memory[entries[at]!] = entries[at + 1]!;
    this.length = 0;
  }
}
