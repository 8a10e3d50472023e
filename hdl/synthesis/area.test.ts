import { expect, test } from 'vitest';
import { areaOf, type NetlistCell } from './area.ts';
import { targets } from './targets.ts';

function cell(type: string, inputs: Record<string, number | string> = {}, output?: number): NetlistCell {
  const ports = { ...inputs, ...(output !== undefined && { O: output }) };
  return {
    type,
    connections: Object.fromEntries(Object.entries(ports).map(([port, net]) => [port, [net]])),
    port_directions: Object.fromEntries(Object.keys(ports).map((port) => [port, port === 'O' ? 'output' : 'input'])),
  };
}

const onVirtex = (...cells: NetlistCell[]) => areaOf(cells, targets.xc2v.library);

test('inverters and distributed RAM are LUTs', () => {
  const types = ['LUT1', 'LUT4', 'INV', 'RAM16X1D', 'RAM64X1D', 'FDRE', 'FDSE', 'RAMB16_S9_S9', 'MUXF6'];
  expect(onVirtex(...types.map((type) => cell(type)))).toEqual({
    luts: 13,
    lutsByUse: { logic: 2, inverters: 1, memory: 10, feeding: 0 },
    flipFlops: 2,
    blockRams: 1,
    singlePortRams: 0,
    multipliers: 0,
    leastSlices: 7,
  });
  const ecp5 = ['LUT4', 'CCU2C', 'TRELLIS_DPR16X4', 'DP16KD'].map((type) => cell(type));
  expect(areaOf(ecp5, targets.ecp5.library)).toMatchObject({ luts: 9, blockRams: 1, leastSlices: undefined });
});

test('a bit of an adder takes one LUT, whether or not the netlist has it', () => {
  const bit = (select: number, carry: number) => [
    cell('MUXCY', { S: select, CI: carry }),
    cell('XORCY', { LI: select, CI: carry }),
  ];
  expect(onVirtex(cell('LUT2', {}, 5), ...bit(5, 1)).luts).toBe(1);
  expect(onVirtex(cell('FDRE', {}, 5), ...bit(5, 1)).luts).toBe(1);
  expect(onVirtex(cell('LUT2', {}, 5), ...bit(5, 1), ...bit(5, 2)).luts).toBe(2);
});

test('a wide multiplexer needs a LUT at each input', () => {
  expect(onVirtex(cell('LUT4', {}, 5), cell('MUXF5', { I0: 5, I1: '0' })).luts).toBe(2);
});

test('flip-flops can decide the number of slices', () => {
  expect(onVirtex(cell('LUT4'), ...Array(5).fill(cell('FDRE'))).leastSlices).toBe(3);
});

test.each(['LUT6', '$mem_v2', 'LDCE'])('a %s is not counted as nothing', (type) => {
  expect(() => onVirtex(cell(type))).toThrow(`the area of a ${type} is not known`);
});
