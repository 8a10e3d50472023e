// The primitives of the Virtex-II that Yosys uses.
import { type Cell, type Circuit, type Family, netsOf, noiseAt } from './circuit.ts';

const FIXED_GATES: Readonly<Record<string, readonly [inputs: string[], table: number]>> = {
  INV: [['I'], 0b01],
  XORCY: [['CI', 'LI'], 0b0110],
  MUXCY: [['DI', 'CI', 'S'], 0b1100_1010],
  MUXF5: [['I0', 'I1', 'S'], 0b1100_1010],
};

export const virtex2: Family = (circuit, cell) => {
  const { type, connections, parameters } = cell;
  const pins = (...names: string[]) => names.map((name) => netsOf(connections[name])[0] ?? 0);
  if (/^FD[RS]E$/.test(type)) {
    const sets = type === 'FDSE';
    circuit.addFlipFlop(pins('C', 'D', 'CE', sets ? 'S' : 'R', 'Q'), Number(sets), Number(parameters['INIT'] === '1'));
  } else if (/^RAMB16_(S\d+)_\1$/.test(type)) addRam(circuit, cell);
  else if (/^LUT[1-4]$/.test(type))
    circuit.addGate(pins('I0', 'I1', 'I2', 'I3'), parseInt(parameters['INIT']!, 2), pins('O')[0]);
  else if (type in FIXED_GATES) circuit.addGate(pins(...FIXED_GATES[type]![0]), FIXED_GATES[type]![1], pins('O')[0]);
  else throw new Error(`a ${type} is not simulated`);
};

function addRam(circuit: Circuit, { connections, parameters }: Cell) {
  const ports = ['A', 'B'].map((side) => {
    const bus = (...names: string[]) => names.flatMap((name) => netsOf(connections[name + side]));
    const [clock, enable, writes, resets] = bus('CLK', 'EN', 'WE', 'SSR') as [number, number, number, number];
    const mode = parameters[`WRITE_MODE_${side}`];
    return { clock, enable, writes, resets, mode, address: bus('ADDR'), d: bus('DI', 'DIP'), q: bus('DO', 'DOP') };
  });
  const { levels } = circuit;
  const words = Int32Array.from({ length: 2 ** ports[0]!.address.length }, (_, at) => noiseAt(at));
  const contents = circuit.newNet();
  const inputs = ports.flatMap(({ enable, writes, resets, address, d }) => [enable, writes, resets, ...address, ...d]);
  const clocks = ports.map(({ clock }) => clock);
  circuit.addClocked(clocks, [contents, ...inputs], () => {
    const active = ports.filter(({ enable }) => levels[enable]);
    const addresses = active.map(({ address }) => circuit.read(address));
    if (addresses.length === 2 && addresses[0] === addresses[1] && active.some(({ writes }) => levels[writes])) {
      throw new Error("a block RAM's two ports collide");
    }
    active.forEach(({ writes, resets, mode, d, q }, index) => {
      if (levels[resets]) throw new Error("the reset of a block RAM's output is not simulated");
      const at = addresses[index]!;
      const old = words[at]!;
      if (levels[writes]) words[at] = circuit.read(d);
      if (words[at] !== old) circuit.flipNext(contents);
      if (!levels[writes] || mode !== 'NO_CHANGE') circuit.driveNext(q, mode === 'READ_FIRST' ? old : words[at]!);
    });
  });
}
