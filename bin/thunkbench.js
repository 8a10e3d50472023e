#!/usr/bin/env node
import { load } from './load.js';

// `npm start` runs in the package's folder, but the paths that follow it are from where it was typed.
const { INIT_CWD, npm_lifecycle_event, npm_package_name } = process.env;
if (INIT_CWD && npm_lifecycle_event === 'start' && npm_package_name === 'thunkbench') {
  process.chdir(INIT_CWD);
  delete process.env.INIT_CWD;
}

const { main } = await load('harness/cli/main.ts');
process.exitCode = await main(process.argv.slice(2));
