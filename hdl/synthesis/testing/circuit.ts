// Simulates a netlist with one clock, primitive by primitive. Only a cell whose inputs have changed is evaluated.
//
// Yosys has no models of the block RAMs, and Icarus Verilog takes minutes over a netlist of this size.
import type { NetlistCell } from '../area.ts';

type Bits = readonly (number | string)[];
export type Nets = readonly number[];

export interface Cell extends NetlistCell {
  readonly parameters: Readonly<Record<string, string>>;
}

/** As Yosys's `write_json` gives it. */
export interface Module {
  readonly ports: Readonly<Record<string, { readonly bits: Bits }>>;
  readonly cells: Readonly<Record<string, Cell>>;
}

/** Adds one primitive of a family to a circuit, and throws if it is not known. */
export type Family = (circuit: Circuit, cell: Cell) => void;

/** Yosys numbers nets from 2, which leaves room for the constants. */
export const netsOf = (bits: Bits = []) => bits.map((bit) => (typeof bit === 'number' ? bit : Number(bit === '1')));

/** For a memory's first contents, so that no result can rest on them. */
export const noiseAt = (address: number) => Math.imul(address + 1, 0x9e3779b1) >>> 8;

const GROUP = 32 * 32;

interface Part {
  readonly inputs: Nets;
  readonly outputs: Nets;
  readonly evaluate: () => void;
}

export class Circuit {
  readonly levels: number[];
  private readonly ports: Module['ports'];
  private readonly logic: Part[] = [];
  private readonly clocked: Part[] = [];
  /** The logic, each part after those that drive it, and then from a new group the clocked parts. */
  private readonly parts: Part[];
  private readonly firstClocked: number;
  private readonly readers: number[][];
  /** A bit for each part, and a bit for each word of those. A word of the second is a group of parts. */
  private readonly due: Int32Array;
  private readonly dueWords: Int32Array;
  /** Pairs of a net and the level that it takes after this edge. */
  private readonly pending: number[] = [];

  constructor({ ports, cells }: Module, family: Family) {
    const all = Object.values(cells);
    const nets = all.flatMap(({ connections }) => Object.values(connections).flatMap(netsOf));
    this.ports = ports;
    this.levels = Array.from({ length: nets.reduce((a, b) => Math.max(a, b)) + 1 }, (_, net) => Number(net === 1));
    for (const cell of all) family(this, cell);

    const logic = inOrder(this.logic);
    while (logic.length % GROUP !== 0) logic.push({ inputs: [], outputs: [], evaluate() {} });
    this.firstClocked = logic.length / GROUP;
    this.parts = [...logic, ...this.clocked];
    this.readers = this.levels.map(() => []);
    this.due = new Int32Array(Math.ceil(this.parts.length / 32));
    this.dueWords = new Int32Array(Math.ceil(this.parts.length / GROUP));
    this.parts.forEach(({ inputs }, index) => {
      this.wake(index);
      for (const net of inputs) this.readers[net]!.push(index);
    });
    this.set({});
  }

  set(inputs: Readonly<Record<string, number>>) {
    for (const [name, value] of Object.entries(inputs)) this.drive(netsOf(this.ports[name]!.bits), value);
    this.evaluate(0, this.firstClocked);
  }

  get(name: string) {
    return this.read(netsOf(this.ports[name]!.bits));
  }

  /** One rising edge. */
  tick() {
    const { pending } = this;
    this.evaluate(this.firstClocked, this.dueWords.length);
    for (let at = 0; at < pending.length; at += 2) this.change(pending[at]!, pending[at + 1]!);
    pending.length = 0;
    this.evaluate(0, this.firstClocked);
  }

  newNet() {
    return this.levels.push(0) - 1;
  }

  /** A truth table of up to four inputs, the least significant first. */
  addGate(inputs: Nets, table: number, output: number | undefined) {
    if (output === undefined) return;
    const [a = 0, b = 0, c = 0, d = 0] = inputs;
    const { levels } = this;
    this.addLogic(inputs, [output], () =>
      this.change(output, (table >> (levels[a]! | (levels[b]! << 1) | (levels[c]! << 2) | (levels[d]! << 3))) & 1),
    );
  }

  /** `evaluate` calls `drive`. */
  addLogic(inputs: Nets, outputs: Nets, evaluate: () => void) {
    this.logic.push({ inputs, outputs, evaluate });
  }

  /** `sample` calls `driveNext`, at the first edge after one of the inputs has changed. */
  addClocked(clocks: Nets, inputs: Nets, sample: () => void) {
    if (clocks.some((net) => net !== this.ports['clk']!.bits[0])) throw new Error('a cell has a clock of its own');
    this.clocked.push({ inputs, outputs: [], evaluate: sample });
  }

  /** Forcing comes before enabling. */
  addFlipFlop([clock, d, enable, force, q]: Nets, forced: number, initial: number) {
    const { levels } = this;
    levels[q!] = initial;
    this.addClocked([clock!], [d!, enable!, force!], () => {
      if (levels[force!] || levels[enable!]) this.pending.push(q!, levels[force!] ? forced : levels[d!]!);
    });
  }

  read(nets: Nets) {
    return nets.reduce((value, net, place) => value | (this.levels[net]! << place), 0);
  }

  drive(nets: Nets, value: number) {
    nets.forEach((net, place) => this.change(net, (value >> place) & 1));
  }

  driveNext(nets: Nets, value: number) {
    nets.forEach((net, place) => this.pending.push(net, (value >> place) & 1));
  }

  /** A net that stands for a memory's contents is flipped when they change, to wake the parts that read it. */
  flipNext(net: number) {
    this.pending.push(net, this.levels[net]! ^ 1);
  }

  private change(net: number, level: number) {
    if (this.levels[net] === level) return;
    this.levels[net] = level;
    for (const index of this.readers[net]!) this.wake(index);
  }

  private wake(index: number) {
    this.due[index >> 5]! |= 1 << index;
    this.dueWords[index >> 10]! |= 1 << (index >> 5);
  }

  /** A part wakes only later ones, so one pass is enough. */
  private evaluate(firstGroup: number, endGroup: number) {
    const { due, dueWords, parts } = this;
    for (let group = firstGroup; group < endGroup; group++) {
      while (dueWords[group] !== 0) {
        const word = 32 * group + takeLowest(dueWords, group);
        while (due[word] !== 0) parts[32 * word + takeLowest(due, word)]!.evaluate();
      }
    }
  }
}

/** Clears the lowest bit that is set, and gives its place. */
function takeLowest(words: Int32Array, at: number) {
  const lowest = words[at]! & -words[at]!;
  words[at]! ^= lowest;
  return 31 - Math.clz32(lowest);
}

function inOrder(logic: readonly Part[]): Part[] {
  const drivers = new Map(logic.flatMap((part) => part.outputs.map((net) => [net, part] as const)));
  const ordered = new Set<Part>();
  const place = (part: Part | undefined) => {
    if (part === undefined || ordered.has(part)) return;
    for (const net of part.inputs) place(drivers.get(net));
    ordered.add(part);
  };
  logic.forEach(place);
  return [...ordered];
}
