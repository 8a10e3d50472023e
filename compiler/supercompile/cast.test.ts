import { expect, test } from 'vitest';
import { readProgram } from '../core/testing/read.ts';
import { MODES, runIn } from './testing/programs.ts';

// `handle` leaves such code: a fault's exception reaches a handler for another type, behind a test that always fails.
const AFTER_A_FAILED_CAST = `
  (count (n) (case (<= n 0) ((False) (count (- n 1))) ((True) False)))
  (handler (e) (case e ((False) 1) ((True) 2)))
  (main () (case (count 1000) ((False) 7) ((True) (handler Nil))))`;

test.each(MODES)('%s leaves alone dead code in which a case meets a constructor of another type', (mode) => {
  expect(runIn(mode, readProgram(AFTER_A_FAILED_CAST), 'ifl2007')).toMatchObject({ status: 'result', value: 7 });
});
