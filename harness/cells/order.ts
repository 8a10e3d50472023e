// The order in which cells are handed out, where the plan does not fix it.
import { compileOptions } from '../compile/sources.ts';
import type { Cell } from './cell.ts';

/** The same for cells that run the same image. */
export function imageName({ job }: Cell): string {
  return JSON.stringify([job.main, compileOptions(job), job.passes, job.machine.file, job.machine.images]);
}

/**
 * The first cell of each image, and then the rest. The points of a sweep share an image and stand next to each other,
 * so in the order of the plan every worker would compile every image.
 */
export function compilingFirst(cells: readonly Cell[]): Cell[] {
  const leaders = new Map<string, Cell>();
  const followers: Cell[] = [];
  for (const cell of cells) {
    const image = imageName(cell);
    if (leaders.has(image)) followers.push(cell);
    else leaders.set(image, cell);
  }
  return [...leaders.values(), ...followers];
}

/** So that a board is programmed once for each machine. */
export function byMachine(cells: readonly Cell[]): Cell[] {
  const machines = new Set(cells.map(({ job }) => job.machine.builtIn));
  return [...machines].flatMap((machine) => cells.filter(({ job }) => job.machine.builtIn === machine));
}
