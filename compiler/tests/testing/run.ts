import { simulate } from '../../../machines/reduceron/simulator/index.ts';
import { checkSource, compile } from '../../../machines/reduceron/testing/compile.ts';
import { CompileError } from '../../source/diagnostic.ts';

/** Far more than any case needs, so that one which loops or loses sharing fails instead of hanging. */
const MAX_CYCLES = 500_000_000;

/** What a program prints. Throws if it does not end well. */
export function output(file, profile, supercompile = 'off', optimise = undefined) {
  const chunks = [];
  const stdout = (bytes) => chunks.push(Buffer.from(bytes));
  const outcome = simulate(compile(file, { profile, supercompile, optimise, checkCore: true }), {
    stdout,
    maxCycles: MAX_CYCLES,
  });
  if (outcome.status === 'result') return `${outcome.value}\n`;
  const printed = Buffer.concat(chunks).toString();
  if (outcome.status === 'exit' && outcome.code === 0) return printed;
  throw new Error(`${outcome.failure?.message ?? `exit status ${outcome.code}`}, after printing:\n${printed}`);
}

export function diagnostics(file, profile = 'large', action = checkSource) {
  try {
    action(file, { profile });
    return [];
  } catch (error) {
    if (error instanceof CompileError) return error.diagnostics;
    throw error;
  }
}
