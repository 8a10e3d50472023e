// The primitives of the ECP5, in the modes that Yosys uses. Any other mode is an error.
import { type Cell, type Circuit, type Family, netsOf, noiseAt } from './circuit.ts';

/** A cell's pins and parameters. */
class Primitive {
  constructor(private readonly cell: Cell) {}

  pin = (name: string): number | undefined => netsOf(this.cell.connections[name])[0];
  pins = (...names: string[]) => names.map((name) => this.pin(name) ?? 0);
  bus = (name: string) => netsOf(this.cell.connections[name]);
  /** Of pins such as A0, A1 and so on. */
  numbered = (name: string, count: number) => Array.from({ length: count }, (_, at) => `${name}${at}`);
  number = (name: string) => parseInt(this.cell.parameters[name]!.replaceAll('x', '0'), 2);
  /** From the least significant, each '0', '1' or 'x'. */
  bits = (name: string) => [...(this.cell.parameters[name] ?? '')].reverse();

  /** The first is the default. */
  mode(name: string, ...known: string[]) {
    const mode = this.cell.parameters[name]?.trim() ?? known[0]!;
    if (!known.includes(mode)) throw new Error(`a ${this.cell.type} with ${name}=${mode} is not simulated`);
    return mode;
  }
}

function inverted(circuit: Circuit, net: number) {
  const output = circuit.newNet();
  circuit.addGate([net], 0b01, output);
  return output;
}

function addCarryPair(circuit: Circuit, cell: Primitive) {
  const carries = [cell.pin('CIN') ?? 0, circuit.newNet(), cell.pin('COUT')];
  for (const half of [0, 1]) {
    const inputs = cell.pins(...[...'ABCD'].map((name) => name + half));
    const table = cell.number(`INIT${half}`);
    const injects = cell.mode(`INJECT1_${half}`, 'YES', 'NO') === 'YES';
    const [propagate, generate] = [circuit.newNet(), circuit.newNet()];
    circuit.addGate(inputs, table, propagate);
    circuit.addGate(inputs.slice(0, 2), injects ? 0 : table, generate);
    circuit.addGate([propagate, injects ? 0 : carries[half]!], 0b0110, cell.pin(`S${half}`));
    circuit.addGate([generate, carries[half]!, propagate], 0b1100_1010, carries[half + 1]);
  }
}

function addFlipFlop(circuit: Circuit, cell: Primitive) {
  cell.mode('CLKMUX', 'CLK');
  cell.mode('LSRMUX', 'LSR');
  cell.mode('SRMODE', 'LSR_OVER_CE');
  const [clock, d, ce, force, q] = cell.pins('CLK', 'DI', 'CE', 'LSR', 'Q');
  const enabling = cell.mode('CEMUX', '1', 'CE', 'INV');
  const enable = enabling === '1' ? 1 : enabling === 'CE' ? ce! : inverted(circuit, ce!);
  const forced = Number(cell.mode('REGSET', 'RESET', 'SET') === 'SET');
  circuit.addFlipFlop([clock!, d!, enable, force!, q!], forced, forced);
}

function addMultiplier(circuit: Circuit, cell: Primitive) {
  for (const register of ['INPUTA', 'INPUTB', 'PIPELINE', 'OUTPUT']) cell.mode(`REG_${register}_CLK`, 'NONE');
  const factors = [...'AB'].map((name) => ({ bits: cell.pins(...cell.numbered(name, 18)), name }));
  const product = cell.numbered('P', 36).map((name) => cell.pin(name) ?? circuit.newNet());
  const inputs = [...factors.flatMap(({ bits }) => bits), ...cell.pins('SIGNEDA', 'SIGNEDB')];
  circuit.addLogic(inputs, product, () => {
    const [a, b] = factors.map(({ bits, name }) =>
      circuit.read(cell.pins(`SIGNED${name}`)) ? (circuit.read(bits) << 14) >> 14 : circuit.read(bits),
    );
    circuit.drive(product.slice(0, 18), a! * b!);
    circuit.drive(product.slice(18), Math.floor((a! * b!) / 2 ** 18));
  });
}

function addDistributedRam(circuit: Circuit, cell: Primitive) {
  cell.mode('WCKMUX', 'WCK');
  cell.mode('WREMUX', 'WRE');
  const initial = cell.bits('INITVAL');
  const words = Array.from({ length: 16 }, (_, at) => initialBits(initial.slice(4 * at, 4 * at + 4), 4, at));
  const [d, written, read, q] = ['DI', 'WAD', 'RAD', 'DO'].map(cell.bus);
  const contents = circuit.newNet();
  circuit.addLogic([contents, ...read!], q!, () => circuit.drive(q!, words[circuit.read(read!)]!));
  circuit.addClocked(cell.pins('WCK'), [...cell.pins('WRE'), ...d!, ...written!], () => {
    if (!circuit.read(cell.pins('WRE'))) return;
    words[circuit.read(written!)] = circuit.read(d!);
    circuit.flipNext(contents);
  });
}

/** Noise where a parameter gives no bit. */
function initialBits(bits: readonly string[], count: number, address: number) {
  let word = noiseAt(address) % 2 ** count;
  bits.forEach((bit, place) => bit !== 'x' && (word = (word & ~(1 << place)) | (Number(bit) << place)));
  return word;
}

/** It holds 2,048 bytes of nine bits. A port narrower than a byte does not reach the ninth. */
function addBlockRam(circuit: Circuit, cell: Primitive) {
  const rows = Array.from({ length: 64 }, (_, row) =>
    cell.bits(`INITVAL_${row.toString(16).toUpperCase().padStart(2, '0')}`),
  );
  // Yosys gives zeros for a memory with no first contents.
  const isPreset = rows.some((row) => row.includes('1'));
  const bytes = Array.from({ length: 2048 }, (_, at) => {
    const first = 20 * ((at >> 1) % 16) + 9 * (at % 2);
    return initialBits(isPreset ? rows[at >> 5]!.slice(first, first + 9) : [], 9, at);
  });
  const data = (name: string, sides: string) =>
    [...sides].flatMap((side) => cell.numbered(name + side, 18).map((pin) => cell.pin(pin) ?? circuit.newNet()));

  const ports = [...'AB'].map((side) => {
    cell.mode(`REGMODE_${side}`, 'NOREG');
    cell.mode(`CLK${side}MUX`, `CLK${side}`);
    const width = cell.number(`DATA_WIDTH_${side}`);
    // With 36 bits, A only writes and B only reads, each through the data pins of both.
    const sides = width === 36 ? 'AB' : side;
    const [clock, enable, writes, resets] = cell.pins(...['CLK', 'CE', 'WE', 'RST'].map((name) => name + side));
    const mode = cell.mode(`WRITEMODE_${side}`, 'NORMAL', 'WRITETHROUGH', 'READBEFOREWRITE');
    const address = cell.pins(...cell.numbered(`AD${side}`, 14));
    const [d, q] = [data('DI', sides), width === 36 && side === 'A' ? [] : data('DO', sides)];
    return { width, clock: clock!, enable: enable!, writes: writes!, resets: resets!, mode, address, d, q };
  });
  const { levels } = circuit;
  const contents = circuit.newNet();
  const inputs = ports.flatMap(({ enable, writes, resets, address, d }) => [enable, writes, resets, ...address, ...d]);
  const clocks = ports.flatMap(({ clock }) => (clock > 1 ? [clock] : []));

  circuit.addClocked(clocks, [contents, ...inputs], () => {
    if (!levels[ports[0]!.enable] && !levels[ports[1]!.enable]) return;
    const accesses = ports.flatMap((port) => {
      if (!levels[port.enable] || port.clock <= 1) return [];
      const { width } = port;
      const address = circuit.read(port.address);
      const [count, bits] = [Math.ceil(width / 9), Math.min(width, 9)];
      return Array.from({ length: count }, (_, byte) => ({
        port,
        at: ((address >> 3) & -count) + byte,
        shift: width < 9 ? address & 7 & -width : 0,
        mask: 2 ** bits - 1,
        // The low bits of a wide port's address enable its bytes.
        writes: levels[port.writes] === 1 && (count === 1 || ((address >> byte) & 1) === 1),
        d: port.d.slice(9 * byte, 9 * byte + bits),
        q: port.q.slice(9 * byte, 9 * byte + bits),
      }));
    });
    const before = accesses.map(({ at }) => bytes[at]!);
    for (const { at, shift, mask, d } of accesses.filter(({ writes }) => writes)) {
      bytes[at] = (bytes[at]! & ~(mask << shift)) | (circuit.read(d) << shift);
    }
    accesses.forEach(({ port, at, shift, writes, q }, index) => {
      if (bytes[at] !== before[index]) circuit.flipNext(contents);
      // A port gives noise while the other writes the same bits, or while it writes them itself in the normal mode.
      const collides = accesses.some((one) => one.writes && one.port !== port && one.at === at && one.shift === shift);
      const byte = writes && port.mode === 'WRITETHROUGH' ? bytes[at]! : before[index]!;
      const isNoise = collides || (writes && port.mode === 'NORMAL');
      circuit.driveNext(q, levels[port.resets] ? 0 : isNoise ? noiseAt(byte) : byte >> shift);
    });
  });
}

const PRIMITIVES: Readonly<Record<string, (circuit: Circuit, cell: Primitive) => void>> = {
  LUT4: (circuit, cell) => circuit.addGate(cell.pins(...'ABCD'), cell.number('INIT'), cell.pin('Z')),
  CCU2C: addCarryPair,
  TRELLIS_FF: addFlipFlop,
  MULT18X18D: addMultiplier,
  TRELLIS_DPR16X4: addDistributedRam,
  DP16KD: addBlockRam,
};

export const ecp5: Family = (circuit, cell) => {
  const add = PRIMITIVES[cell.type];
  if (add === undefined) throw new Error(`a ${cell.type} is not simulated`);
  add(circuit, new Primitive(cell));
};
