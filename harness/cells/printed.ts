// Takes figures from what a program prints, for an experiment's `printed` metrics.
import { StringDecoder } from 'node:string_decoder';
import { quoted } from '../basics/wording.ts';

/** For each metric, the text that starts its line. */
export type Markers = Readonly<Record<string, string>>;

export type Figures = Readonly<Record<string, number>>;

/** No more of a line than this is kept, so that any output is read in bounded memory. */
const LONGEST_LINE = 4096;

/** Nothing may follow that could be more of the number, so that `1,5` and `1:30` are not taken for 1. */
const NUMBER = /^\s*([-+]?(?:(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?|\.\d+)(?:[eE][-+]?\d+)?)(?!\d|[.,:_/]\d|x[\da-fA-F])/;

/** Reads one stream. Of several lines for a metric, the last counts. */
export class FigureReader {
  private readonly markers: readonly (readonly [name: string, marker: string])[];
  private readonly decoder = new StringDecoder('utf8');
  private readonly found = new Map<string, number>();
  private line = '';

  constructor(markers: Markers = {}) {
    this.markers = Object.entries(markers);
  }

  add(chunk: Uint8Array): void {
    if (this.markers.length === 0) return;
    const lines = (this.line + this.decoder.write(chunk)).split(/[\r\n]/);
    this.line = lines.pop()!.slice(0, LONGEST_LINE + 1);
    for (const line of lines) this.read(line);
  }

  /** Once the stream has ended. */
  figures(): Figures {
    this.read(this.line);
    return Object.fromEntries(this.found);
  }

  private read(line: string): void {
    if (line.length > LONGEST_LINE) return;
    const text = line.trimStart();
    for (const [name, marker] of this.markers) {
      const digits = text.startsWith(marker) ? NUMBER.exec(text.slice(marker.length))?.[1] : undefined;
      const value = Number(digits?.replaceAll(',', ''));
      if (Number.isFinite(value)) this.found.set(name, value);
    }
  }
}

/** A program may have no use for a metric, so only one that gave none at all is remarked on. */
export function noteOnFigures(markers: Markers, figures: Figures): string[] {
  if (Object.keys(figures).length > 0) return [];
  return [`it printed no line with ${Object.values(markers).map(quoted).join(' or ')} and then a number`];
}
