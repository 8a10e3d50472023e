// In JavaScript, because bin/load.js needs it before any TypeScript can run.
import { resolve } from 'node:path';
import envPaths from 'env-paths';

/** Where everything that can be made again is kept between runs. It may not exist yet, and may not be writable. */
export function cacheDirectory() {
  return resolve(process.env.THUNKBENCH_CACHE || envPaths('thunkbench', { suffix: '' }).cache);
}
