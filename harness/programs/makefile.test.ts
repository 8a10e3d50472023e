import { expect, test } from 'vitest';
import { Workspace } from '../testing/workspace.ts';
import { Makefile } from './makefile.ts';

const INCLUDE = 'include $(TOP)/mk/boilerplate.mk';

function read(text: string): Makefile {
  return new Makefile(new Workspace({ Makefile: text }).path('.'), { mode: 'fast' }, { ARGS: '$(OPTS)' });
}

test.each([
  ['a preset takes what is set after it', `${INCLUDE}\nOPTS = 7`, '7'],
  ['+= adds to a preset', `${INCLUDE}\nARGS += 8\nOPTS = 7`, '7 8'],
  ['= replaces a preset', `${INCLUDE}\nOPTS = 7\nARGS = 8`, '8'],
  ['?= leaves a preset', `${INCLUDE}\nOPTS = 7\nARGS ?= 8`, '7'],
  ['a preset replaces what came before it', `ARGS = 8\n${INCLUDE}\nOPTS = 7`, '7'],
  ['+= after := expands at once', 'N = 1\nARGS := $(N)\nARGS += $(N)\nN = 2', '1 1'],
  ['+= after = expands late', 'N = 1\nARGS ::= 0\nARGS = $(N)\nARGS += $(N)\nN = 2', '2 2'],
  ['the command line wins', 'mode = slow\nARGS = $(mode)', 'fast'],
  ['override wins over the command line', 'override mode = slow\nARGS = $(mode)', 'slow'],
  ['else ifeq', 'ifeq ($(mode),slow)\nARGS += 1\nelse ifeq "$(mode)" "fast"\nARGS += 2\nelse\nARGS += 3\nendif', '2'],
  ['only one branch is taken', 'ifdef mode\nARGS += 1\nelse ifdef mode\nARGS += 2\nelse\nARGS += 3\nendif', '1'],
  ['ifdef does not expand', 'N = $(NONE)\nifdef N\nARGS = 1\nendif', '1'],
])('%s', (_, text, args) => {
  expect(read(text).words('ARGS').join(' ')).toBe(args);
});

test('a rule with no commands leaves the recipe of an earlier one', () => {
  expect(read('out : in\n\tcp $< $@\nout : other').recipe('out')).toEqual(['cp in out']);
});
