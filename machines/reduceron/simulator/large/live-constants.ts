// Finds which top-level constants are live: those that live code mentions, at any distance.
import { AP, CODE_SHIFT, TAG_MASK, VALUE_SHIFT } from '../../isa/index.ts';
import { isFun } from '../../isa/large/word.ts';
import { FIXED, type Program } from './load.ts';

/** A search of one graph, whose vertices are the templates, then the tables, then the constants' cells. */
export class LiveConstants {
  /** By vertex: 1 if it leads to a constant and this search has not come to it. The collector tests it at each Fun. */
  readonly unseen: Uint8Array;
  /** Edges followed by this search. */
  references = 0;

  private readonly leadsToConstant: Uint8Array;
  private readonly edges: readonly (readonly number[])[];
  private readonly firstCell: number;
  /** Added to a cell's address, gives its vertex. */
  private readonly cellOffset: number;
  private readonly waiting: number[] = [];

  constructor(program: Program) {
    this.firstCell = program.templates.length + program.tables.length;
    this.cellOffset = this.firstCell - (program.sink + 1);
    const edges = [
      ...program.templates.map(({ words, kinds }) => this.mentioned(words.filter((_, at) => kinds[at] === FIXED))),
      ...program.tables,
      ...program.constants.map(() => []),
    ];
    this.leadsToConstant = leadingTo(edges, this.firstCell);
    this.edges = edges.map((targets) => [...new Set(targets)].filter((target) => this.leadsToConstant[target]));
    this.unseen = this.leadsToConstant.slice();
  }

  restart(): void {
    this.unseen.set(this.leadsToConstant);
    this.references = 0;
  }

  /** `vertex` is the number in a Fun node. */
  reach(vertex: number): void {
    if (this.unseen[vertex] === 0) return;
    this.unseen[vertex] = 0;
    this.waiting.push(vertex);
  }

  reachCell(address: number): void {
    this.reach(address + this.cellOffset);
  }

  /** The address of a live cell that has not been given before, if there is one. */
  nextCell(): number | undefined {
    while (this.waiting.length > 0) {
      const vertex = this.waiting.pop()!;
      if (vertex >= this.firstCell) return vertex - this.cellOffset;
      const targets = this.edges[vertex]!;
      this.references += targets.length;
      for (const target of targets) this.reach(target);
    }
    return undefined;
  }

  private mentioned(words: Int32Array): number[] {
    const vertices: number[] = [];
    for (const word of words) {
      if (isFun(word)) vertices.push(word >> CODE_SHIFT);
      else if ((word & TAG_MASK) === AP) vertices.push((word >> VALUE_SHIFT) + this.cellOffset);
    }
    return vertices;
  }
}

/** Marks each vertex that has a path to one numbered `first` or more. */
function leadingTo(edges: readonly (readonly number[])[], first: number): Uint8Array {
  const sources = edges.map((): number[] => []);
  edges.forEach((targets, source) => targets.forEach((target) => sources[target]!.push(source)));
  const marks = new Uint8Array(edges.length).fill(1, first);
  const waiting = Array.from({ length: edges.length - first }, (_, index) => first + index);
  for (const vertex of waiting) {
    for (const source of sources[vertex]!) {
      if (marks[source] === 0) waiting.push(source);
      marks[source] = 1;
    }
  }
  return marks;
}
