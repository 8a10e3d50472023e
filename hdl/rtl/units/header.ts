// The text of units.vh, through which the Verilog gets the operations of machines/units/operations.ts.
import {
  DIVISION_STEPS,
  FLOAT_NAN_BITS,
  INDEX_BITS,
  NAN_BITS,
  operations,
  UNITS,
} from '../../../machines/units/operations.ts';

const UNIT_BITS = Math.ceil(Math.log2(UNITS.length));
const OPERATION_BITS = UNIT_BITS + INDEX_BITS;
const STEP_BITS = Math.ceil(Math.log2(DIVISION_STEPS.int + 1));

const define = (name: string, text: string | number): string =>
  `\`define ${name.replace(/(?<=[a-z])[A-Z]/g, '_$&').toUpperCase()} ${text}`;

export function unitsHeader(): string {
  return [
    '// The operations of machines/units/operations.ts. `npm run generate` writes this file.',
    '`ifndef UNITS_VH',
    '`define UNITS_VH',
    '',
    '// An operand, and the one NaN as a Double and as a Float.',
    define('OPERAND', '63:0'),
    define('NAN', `64'h${NAN_BITS.toString(16)}`),
    define('FLOAT_NAN', `32'h${FLOAT_NAN_BITS.toString(16)}`),
    '',
    '// The steps of a division.',
    define('DIVISION_STEP', `${STEP_BITS - 1}:0`),
    ...Object.entries(DIVISION_STEPS).map(([type, steps]) => define(`${type}_STEPS`, `${STEP_BITS}'d${steps}`)),
    '',
    '// An operation, and the field of it that names its unit.',
    define('OPERATION_BITS', OPERATION_BITS),
    define('OPERATION', `${OPERATION_BITS - 1}:0`),
    define('UNIT_OF_OPERATION', `${OPERATION_BITS - 1}:${INDEX_BITS}`),
    ...UNITS.map((unit, index) => define(`UNIT_${unit}`, `${UNIT_BITS}'d${index}`)),
    '',
    '// The operations, each with its latency.',
    ...operations.map(({ name, code, latency }) =>
      define(`OPERATION_${name}`, `${OPERATION_BITS}'d${code}  // ${latency}`),
    ),
    '',
    '`endif',
    '',
  ].join('\n');
}
