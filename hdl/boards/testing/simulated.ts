// The ULX3S top in Verilator, UART and all.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';
import type { Machine, Profile } from '../../../machines/reduceron/isa/index.ts';
import { verilate } from '../../rtl/verilator.ts';
import { findBuild, PAPER_PROFILE, ULX3S } from '../boards.ts';
import { boardDesign } from '../design.ts';
import { builds } from '../../rtl/testing/hardware.ts';

/** Far slower than the board's, so that a bit takes about nine clocks to simulate and not 217. */
export const SIMULATED_HERTZ = 1_050_000;

export function buildBoard(machine: Machine, profile: Profile = PAPER_PROFILE) {
  const build = findBuild(ULX3S.builds, profile, machine)!;
  const { top, sources, parameters } = boardDesign({ ...ULX3S, hertz: SIMULATED_HERTZ }, build);
  const main = fileURLToPath(new URL('board.cpp', import.meta.url));
  return verilate({ top, sources: [...sources, main], parameters, flags: ['--prefix', 'Vboard'] }, builds);
}

/** It lasts until the end of the test. */
export function startBoard(executable: string) {
  const board = spawn(executable, [String(SIMULATED_HERTZ)], { stdio: ['pipe', 'pipe', 'inherit'] });
  board.stdin.on('error', () => {});
  onTestFinished(() => void board.kill());
  return board;
}
