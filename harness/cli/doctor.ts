// `thunkbench doctor`.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { cacheDirectory } from '../../compiler/cache-directory.js';
import { loadDriver, noDriver } from '../backends/fpga/driver.ts';
import { missingPort } from '../backends/fpga/port.ts';
import { setupFrom } from '../backends/fpga/setup.ts';
import { findExecutable, installCommand, installDetail, type Tool, tools, versionOf } from '../host/tools.ts';
import { VERSION } from '../host/version.ts';
import { counted, systemReason } from '../basics/wording.ts';
import { EXIT } from './exit.ts';
import { aligned, print } from './terminal.ts';

type Finding = readonly [verdict: 'ok' | 'missing' | 'problem', what: string, detail: string];

/** A module with one function, which calls itself in tail position. */
const TAIL_CALL = Buffer.from('0061736d01000000' + '010401600000' + '03020100' + '0a0601040012000b', 'hex');

export function doctor(): number {
  const findings = [engine(), cache(), ...tools.map(tool), serialDriver(), board()];
  print(`thunkbench ${VERSION}, with ${counted(availableParallelism(), 'core')}\n${aligned(findings)}`);
  const canRun = findings[0]![0] === 'ok';
  if (canRun) print('"thunkbench reproduce" has all that it needs.');
  return canRun ? EXIT.success : EXIT.failed;
}

function engine(): Finding {
  const version = process.versions.node;
  if (globalThis.WebAssembly?.validate(TAIL_CALL)) return ['ok', 'node', version];
  return [
    'problem',
    'node',
    `${version} has no WebAssembly tail calls, which the simulator needs; install Node 20 or later`,
  ];
}

function cache(): Finding {
  const folder = cacheDirectory();
  try {
    mkdirSync(folder, { recursive: true });
    rmSync(mkdtempSync(join(folder, 'probe-')), { recursive: true });
    return ['ok', 'cache', folder];
  } catch (error) {
    return [
      'problem',
      'cache',
      `${folder}: ${systemReason(error)}, so every start is slow; set THUNKBENCH_CACHE to another folder`,
    ];
  }
}

function tool(one: Tool): Finding {
  const { command, purpose } = one;
  if (findExecutable(command) === undefined)
    return ['missing', command, `optional; it ${purpose}. To install: ${installCommand(one)}${installDetail(one)}`];
  return ['ok', command, `${versionOf(one) ?? 'of unknown version'}; it ${purpose}`];
}

function serialDriver(): Finding {
  try {
    loadDriver();
    return ['ok', 'serialport', 'it talks to a board for the fpga back end'];
  } catch (error) {
    return ['missing', 'serialport', `optional; ${noDriver((error as Error).message)}`];
  }
}

/** The port is not opened, as that would stop a run on the board. */
function board(): Finding {
  try {
    const { board, port } = setupFrom(process.env);
    const problem = missingPort(port);
    return problem
      ? ['problem', 'board', problem]
      : ['ok', 'board', `${port} is there, and is taken for the ${board.title}`];
  } catch (error) {
    return ['missing', 'board', `optional; ${(error as Error).message}`];
  }
}
