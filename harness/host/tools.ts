// Outside programs: whether they are here, which version, and how to get them.
import { spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import { basename, delimiter, resolve } from 'node:path';
import { kindOf } from './paths.ts';

export interface Tool {
  readonly command: string;
  readonly purpose: string;
  /** In Debian and Ubuntu. */
  readonly package: string;
  /** The oldest release that has the package, if some in use do not. */
  readonly since?: string;
  /** The version to take from conda-forge, where Debian's is old enough to matter. */
  readonly fromCondaForge?: string;
  readonly versionFlag?: string;
}

/** All are optional. */
export const tools: readonly Tool[] = [
  { command: 'ghc', purpose: 'runs the ghc back end, and gives "add" the expected output', package: 'ghc' },
  { command: 'gcc', purpose: 'builds the C programs of the supercompiler experiment', package: 'gcc' },
  { command: 'verilator', purpose: 'turns the Verilog into C++ for the rtl back end', package: 'verilator' },
  { command: 'g++', purpose: 'compiles that C++', package: 'g++' },
  {
    command: 'yosys',
    purpose: 'synthesises the Verilog, for "synth" and for a board',
    package: 'yosys',
    fromCondaForge: '0.64',
  },
  { command: 'nextpnr-ice40', purpose: 'places and routes for the iCE40', package: 'nextpnr-ice40' },
  { command: 'icepack', purpose: 'makes iCE40 bitstreams', package: 'fpga-icestorm' },
  { command: 'nextpnr-ecp5', purpose: 'places and routes for the ECP5', package: 'nextpnr-ecp5', since: 'Debian 13' },
  { command: 'ecppack', purpose: 'makes ECP5 bitstreams', package: 'fpga-trellis', since: 'Debian 13' },
  {
    command: 'openFPGALoader',
    purpose: 'programs a board for the fpga back end',
    package: 'openfpgaloader',
    versionFlag: '-V',
  },
  { command: 'sbatch', purpose: 'runs cells with --executor slurm', package: 'slurm-client' },
  { command: 'git', purpose: 'names the commit in a manifest', package: 'git' },
];

const PROBE_MILLISECONDS = 10_000;

export function installCommand({ package: name, fromCondaForge }: Tool): string {
  if (fromCondaForge === undefined) return `apt install ${name}`;
  return `micromamba create -n ${name} -c conda-forge ${name}=${fromCondaForge}`;
}

/** What to say after the install command. */
export function installDetail({ package: name, since, fromCondaForge }: Tool): string {
  if (fromCondaForge !== undefined) {
    return `, and "micromamba activate ${name}" puts it on the PATH; "apt install ${name}" also works, but another version gives other figures`;
  }
  return since === undefined ? '' : ` on ${since} or later`;
}

/** Where a command that is started in `directory` would be found. */
export function findExecutable(command: string, directory = '.'): string | undefined {
  const folders = /[\\/]/.test(command) ? [''] : (process.env.PATH ?? '').split(delimiter);
  const endings = process.platform === 'win32' ? ['', '.exe'] : [''];
  return folders
    .flatMap((folder) => endings.map((end) => resolve(directory, folder, command + end)))
    .find(isExecutable);
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return kindOf(file) === 'file';
  } catch {
    return false;
  }
}

/** What a short command prints, if it succeeds. */
export function outputOf(command: string, args: readonly string[], cwd?: string): string | undefined {
  const { status, stdout } = spawnSync(command, args, { cwd, encoding: 'utf8', timeout: PROBE_MILLISECONDS });
  return status === 0 ? stdout.trim() : undefined;
}

/** Only for `tools`: another program might do anything with `--version`. */
export function versionOf({ command, versionFlag = '--version' }: Tool): string | undefined {
  const { status, stdout, stderr } = spawnSync(command, [versionFlag], {
    encoding: 'utf8',
    timeout: PROBE_MILLISECONDS,
  });
  // nextpnr answers on standard error.
  return status === 0 ? /\d+(\.\d+)+/.exec(stdout || stderr)?.[0] : undefined;
}

export function toolNamed(command: string): Tool | undefined {
  return tools.find((tool) => tool.command === basename(command));
}

export function cannotStart(command: string, { code, message }: NodeJS.ErrnoException): string {
  if (code === 'EACCES') return `${command} is not executable`;
  if (code !== 'ENOENT') return `${command} could not be started: ${message}`;
  const tool = toolNamed(command);
  return `${command} was not found; ${tool ? `"${installCommand(tool)}" installs it${installDetail(tool)}` : 'install it, or give its path'}`;
}
