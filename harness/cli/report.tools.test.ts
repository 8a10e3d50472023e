import { expect, test } from 'vitest';
import { BIN, sample, Workspace } from '../testing/workspace.ts';

test('report on a read-only folder names the cause, and works with the --out that it suggests', async () => {
  const workspace = new Workspace({
    'old/manifest.json': sample('format-1/manifest.json'),
    'old/results.jsonl': sample('format-1/results.jsonl'),
  });
  // Permission bits do not stop root, so the folder is mounted read-only, in a namespace of the command's own.
  const readOnly = ['--map-root-user', '--mount', 'sh', '-ec', 'mount --bind -o ro old old; exec "$@"', 'sh'];
  const report = (...args: string[]) =>
    workspace.start('unshare', [...readOnly, process.execPath, BIN, 'report', 'old', '--format', 'md', ...args]).ended;
  expect(await report()).toMatchObject({
    status: 2,
    stderr:
      'error: cannot write the report old/report/report.md: read-only file system; choose another folder with --out\n',
  });
  expect((await report('--out', 'elsewhere/deep')).status).toBe(0);
  expect(workspace.read('elsewhere/deep/report.md')).toContain('21,568,783');
});
