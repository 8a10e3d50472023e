// Finds which top-level constants are live: those that live code mentions, at any distance.
import { AP, CODE_SHIFT, TAG_MASK, VALUE_SHIFT } from '../../isa/index.ts';
import { isFun } from '../../isa/large/word.ts';
import { FIXED, type Program, type Template } from './load.ts';

/** What code mentions. The vertices are the templates, then the tables, then the constants' cells. */
export interface References {
  /** By vertex: 1 if it is a cell, or has a path to one. */
  readonly leadsToConstant: Uint8Array;
  /** By vertex: the edges that are on such a path. */
  readonly edges: readonly (readonly number[])[];
  readonly firstCell: number;
  /** Added to a cell's address, gives its vertex. */
  readonly cellOffset: number;
}

export function referencesOf({ templates, tables, constants, sink }: Program): References {
  const firstCell = templates.length + tables.length;
  const cellOffset = firstCell - (sink + 1);
  const mentioned = ({ words, kinds }: Template): number[] =>
    [...words].flatMap((word, at) => {
      if (kinds[at] !== FIXED) return [];
      return isFun(word) ? [word >> CODE_SHIFT] : (word & TAG_MASK) === AP ? [(word >> VALUE_SHIFT) + cellOffset] : [];
    });
  const all = [...templates.map(mentioned), ...tables, ...constants.map(() => [])];
  const leadsToConstant = leadingTo(all, firstCell);
  const edges = all.map((targets) => [...new Set(targets)].filter((target) => leadsToConstant[target]));
  return { leadsToConstant, edges, firstCell, cellOffset };
}

/** A search of the references. */
export class LiveConstants {
  /** What this search has done so far: the vertices of code that it has opened, and the edges that it has followed. */
  opened = 0;
  followed = 0;

  private readonly seen: Uint8Array;
  private readonly waiting: number[] = [];

  constructor(private readonly references: References) {
    this.seen = new Uint8Array(references.edges.length);
  }

  restart(): void {
    this.seen.fill(0);
    this.opened = this.followed = 0;
  }

  /** `vertex` leads to a constant. */
  reach(vertex: number): void {
    if (this.seen[vertex] === 1) return;
    this.seen[vertex] = 1;
    this.waiting.push(vertex);
  }

  /** The address of a live cell that has not been given before, if there is one. */
  nextCell(): number | undefined {
    const { edges, firstCell, cellOffset } = this.references;
    while (this.waiting.length > 0) {
      const vertex = this.waiting.pop()!;
      if (vertex >= firstCell) return vertex - cellOffset;
      this.opened++;
      this.followed += edges[vertex]!.length;
      for (const target of edges[vertex]!) this.reach(target);
    }
    return undefined;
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
