/** The end of a stream that may be too long to keep. */
export class Tail {
  private readonly limit: number;
  private bytes: Buffer = Buffer.alloc(0);

  constructor(limit: number) {
    this.limit = limit;
  }

  add(chunk: Uint8Array): void {
    this.bytes = Buffer.concat([this.bytes, chunk.subarray(-this.limit)]).subarray(-this.limit);
  }

  text(): string {
    return this.bytes.toString();
  }
}
