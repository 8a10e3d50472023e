/** How drivers/process.hs ends for each argument: what it prints after "before", its complaint, and its status. */
export const endings = [
  { how: 'error', stderr: 'process: said\n', code: 1 },
  { how: 'nested', stderr: 'process: inner\n', code: 1 },
  { how: 'divide', stderr: 'process: divide by zero\n', code: 1 },
  { how: 'throw', after: 'cleaned\n', stderr: 'process: Trouble 1\n', code: 1 },
  { how: 'fail', stderr: 'process: user error (failed)\n', code: 1 },
  { how: 'exit', code: 7 },
  { how: 'success', code: 0 },
  { how: 'die', stderr: 'died\n', code: 1 },
  { how: 'trace', after: '1\n', stderr: 'traced\n', code: 0 },
  {
    how: 'environment',
    after: '[Just "1",Just "a=b",Nothing]\n["inner"]\n["environment"]\n',
    stderr: 'process: ABSENT: getEnv: does not exist (no environment variable)\n',
    code: 1,
  },
  {
    how: 'files',
    after: '"one\\n\\955two"\n["one","\\955","\\955two"]\n',
    stderr: 'process: note.txt: hGetLine: end of file\n',
    code: 1,
  },
  { how: 'input', after: '("first",2,["third","last"])\n', code: 0 },
].map(({ how, after = '', stderr = '', code }) => ({ how, expected: { stdout: `before\n${after}`, stderr, code } }));

export const input = 'first\n 2 \nthird\nlast';
export const environment = { GIVEN: '1' };
