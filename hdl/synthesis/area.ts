// How much of an FPGA a netlist takes.
import { BuildError } from '../rtl/verilator.ts';

const LUT_USES = ['logic', 'inverters', 'memory'] as const;
type Use = (typeof LUT_USES)[number] | 'flipFlops' | 'blockRams' | 'singlePortRams' | 'multipliers';

/** What a family's primitives cost. */
export interface Library {
  /** By type. Carry logic and wide multiplexers have sites of their own beside the LUTs, and so no entry. */
  readonly cells: readonly (readonly [type: RegExp, cost: { readonly use: Use; readonly count: number } | undefined])[];
  /** By type, the inputs that are wired to the output of one LUT, and can be reached in no other way. */
  readonly behindLut: Readonly<Record<string, readonly string[]>>;
  /** With as many flip-flops. Only where a slice is the unit in which area is published. */
  readonly lutsASlice?: number;
}

/** As Yosys's `write_json` gives it. A net is a number, and a constant is a string. */
export interface NetlistCell {
  readonly type: string;
  readonly connections: Readonly<Record<string, readonly (number | string)[]>>;
  readonly port_directions: Readonly<Record<string, string>>;
}

export interface Area {
  /** Of four inputs: the sum of `lutsByUse`. */
  readonly luts: number;
  readonly lutsByUse: Readonly<Record<(typeof LUT_USES)[number] | 'feeding', number>>;
  readonly flipFlops: number;
  readonly blockRams: number;
  readonly singlePortRams: number;
  readonly multipliers: number;
  /** If every slice could be filled. */
  readonly leastSlices?: number;
}

/** Throws on a primitive whose cost is not known, which could otherwise hide any amount of logic. */
export function areaOf(cells: readonly NetlistCell[], library: Library): Area {
  const used = { logic: 0, inverters: 0, memory: 0, flipFlops: 0, blockRams: 0, singlePortRams: 0, multipliers: 0 };
  const luts: NetlistCell[] = [];
  for (const cell of cells) {
    const entry = library.cells.find(([type]) => type.test(cell.type));
    if (entry === undefined)
      throw new BuildError(`the area of a ${cell.type} is not known; add it to hdl/synthesis/targets.ts`);
    const [, cost] = entry;
    if (cost !== undefined) used[cost.use] += cost.count;
    if (LUT_USES.some((use) => use === cost?.use)) luts.push(cell);
  }
  const { logic, inverters, memory, ...others } = used;
  const lutsByUse = { logic, inverters, memory, feeding: feedingLuts(cells, luts, library) };
  const total = Object.values(lutsByUse).reduce((sum, count) => sum + count);
  const leastSlices = library.lutsASlice && Math.ceil(Math.max(total, used.flipFlops) / library.lutsASlice);
  return { luts: total, lutsByUse, ...others, leastSlices };
}

/**
 * The LUTs that are not in the netlist and that a placer must add: one for each input of `behindLut` that is driven by
 * something else, or by a LUT that is already in front of another.
 */
function feedingLuts(cells: readonly NetlistCell[], luts: readonly NetlistCell[], { behindLut }: Library): number {
  const sites = new Map<string, number | string>();
  cells.forEach(({ type, connections }, index) => {
    for (const port of behindLut[type] ?? []) {
      const net = connections[port]![0]!;
      // The two cells of one bit of an adder share a LUT, and are known by having the same carry in.
      sites.set(connections['CI'] ? `carry ${connections['CI']} ${net}` : `${index} ${port}`, net);
    }
  });
  const outputs = new Set(
    luts.flatMap(({ connections, port_directions: directions }) =>
      Object.entries(connections).flatMap(([port, nets]) => (directions[port] === 'output' ? nets : [])),
    ),
  );
  return sites.size - new Set([...sites.values()].filter((net) => outputs.has(net))).size;
}
