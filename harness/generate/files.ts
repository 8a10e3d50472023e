import { protocolHeader } from '../../hdl/boards/protocol.ts';
import { verilogHeader } from '../../hdl/rtl/header.ts';
import { largeHeader } from '../../hdl/rtl/large/header.ts';
import { unitsHeader } from '../../hdl/rtl/units/header.ts';
import * as api from '../api.ts';
import { jsonSchemas } from './json-schema.ts';

/** The text of each file that is made from the source, by its path in the package. */
export function generatedFiles(): Record<string, string> {
  const schemas = Object.entries(jsonSchemas()).map(([file, schema]) => [
    file,
    `${JSON.stringify(schema, undefined, 2)}\n`,
  ]);
  return {
    ...Object.fromEntries(schemas),
    'harness/api.js': apiForPlainNode(),
    'hdl/rtl/isa.vh': verilogHeader(),
    'hdl/rtl/large/large_isa.vh': largeHeader(),
    'hdl/rtl/units/units.vh': unitsHeader(),
    'hdl/boards/protocol.vh': protocolHeader(),
  };
}

/** Node must be able to see a module's exports without running it, so they are listed. */
function apiForPlainNode(): string {
  return [
    '// The exports of api.ts, for plain Node. `npm run generate` writes this file.',
    "import { load } from '../bin/load.js';",
    '',
    'export const {',
    ...Object.keys(api)
      .sort()
      .map((name) => `  ${name},`),
    "} = await load('harness/api.ts');",
    '',
  ].join('\n');
}
