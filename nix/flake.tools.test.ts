// The real flake under real Nix, with a scratch store. nixpkgs is the stand-in in testing/; docs/nix.md says what that
// leaves untested. Nix sees only the files that git tracks, and the build needs the npm registry.
import { cpSync, existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { PACKAGE_ROOT } from '../harness/host/paths.ts';
import { findExecutable } from '../harness/host/tools.ts';
import { startRegistry } from './testing/registry.ts';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'thunkbench-nix-')));
const standIn = join(scratch, 'nixpkgs');
const flake = resolve(PACKAGE_ROOT);
const withNixpkgs = (folder: string) => ['--override-input', 'nixpkgs', `path:${folder}`, '--no-write-lock-file'];
const withStandIn = withNixpkgs(standIn);

const settings = {
  'experimental-features': 'nix-command flakes',
  'build-users-group': '',
  substituters: '',
  'flake-registry': '',
  'max-jobs': 'auto',
  // The stand-in's programs are this machine's own, which a sandbox would hide.
  sandbox: 'false',
};

const ALL_IDENTICAL = /All \d+ results are identical to the reference results/;

const nix = (...args: string[]) => nixWith({}, ...args);

function nixWith(variables: Record<string, string>, ...args: string[]) {
  const options = Object.entries(settings).flatMap((setting) => ['--option', ...setting]);
  const env = {
    NIX_STORE_DIR: join(scratch, 'store'),
    NIX_STATE_DIR: join(scratch, 'state'),
    NIX_LOG_DIR: join(scratch, 'log'),
    NIX_REMOTE: 'local',
    XDG_CACHE_HOME: join(scratch, 'cache'),
    THUNKBENCH_CACHE: join(scratch, 'cache/thunkbench'),
    ...variables,
  };
  return execa('nix', [...options, ...args], { cwd: scratch, env });
}

function writeStandIn(folder: string, npmFlags: string): void {
  cpSync(new URL('testing/nixpkgs', import.meta.url), folder, { recursive: true });
  const host = { node: process.execPath, npm: realpathSync(findExecutable('npm')!), npmFlags };
  writeFileSync(join(folder, 'host.json'), JSON.stringify(host));
}

beforeAll(async () => {
  const { stdout } = await execa('npm', ['config', 'get', 'userconfig']);
  writeStandIn(standIn, `--userconfig '${stdout}'`);
});

afterAll(async () => {
  await execa('chmod', ['-R', 'u+w', scratch]);
  rmSync(scratch, { recursive: true, force: true });
});

test('Nix accepts flake.lock as the lock of flake.nix', async () => {
  const { stdout } = await nix('flake', 'metadata', flake, '--json', '--offline', '--no-update-lock-file');
  expect(JSON.parse(stdout).locks.nodes.nixpkgs.locked.rev).toBe('74cc63f702f7d60a557e152a57b40fb1fd0f72ac');
});

test.each([
  ['x86_64-linux', 'linux-x64'],
  ['aarch64-linux', 'linux-arm64'],
  ['x86_64-darwin', 'darwin-x64'],
  ['aarch64-darwin', 'darwin-arm64'],
])('the package for %s has the one esbuild that runs there, and no test tools', async (system, platform) => {
  const { stdout } = await nix('eval', '--json', `${flake}#packages.${system}.default.args`, ...withStandIn);
  expect(stdout.match(/(?<=node_modules\/@esbuild\/)[\w-]+/g)).toEqual([platform]);
  expect(stdout).not.toContain('node_modules/vitest');
});

// The first build starts npm once for each of more than a hundred dependencies.
test('`nix flake check` passes', { timeout: 1_200_000 }, async () => {
  const { stderr } = await nix('flake', 'check', flake, '--print-build-logs', ...withStandIn);
  expect(stderr).toMatch(ALL_IDENTICAL);
});

test('`nix run` reproduces the papers', async () => {
  // The check has just measured the other papers with this package, which takes minutes, so this run carries on from it.
  await nix('build', `${flake}#checks.x86_64-linux.reproduce`, '--out-link', 'checked', ...withStandIn);
  await execa('cp', ['-RL', '--no-preserve=mode', 'checked', 'out'], { cwd: scratch });
  rmSync(join(scratch, 'out/reduceron'), { recursive: true });
  const { stdout } = await nix('run', flake, ...withStandIn);
  expect(stdout).toMatch(ALL_IDENTICAL);
  expect(stdout).toMatch(/^reduceron .* paper +28 of 28$/m);
  expect(existsSync(join(scratch, 'out/reduceron/report/index.html'))).toBe(true);
});

/** A copy of the flake with other dependencies. */
function flakeWith(packages: object): string {
  const copy = mkdtempSync(join(scratch, 'flake-'));
  for (const name of ['flake.nix', 'flake.lock', 'nix', 'package.json'])
    cpSync(join(flake, name), join(copy, name), { recursive: true });
  writeFileSync(join(copy, 'package-lock.json'), JSON.stringify({ packages }));
  return `path:${copy}`;
}

test.each(['NIX_SSL_CERT_FILE', 'NODE_EXTRA_CA_CERTS'])(
  'a registry with its own certificate is trusted through %s',
  async (variable) => {
    const name = variable.toLowerCase();
    const folder = mkdtempSync(join(scratch, 'registry-'));
    // This machine's npm settings may name certificates of their own, and npm would retry a refusal for a minute.
    writeStandIn(join(folder, 'nixpkgs'), '--globalconfig /dev/null --fetch-retries 0');
    const registry = await startRegistry(folder, name);
    onTestFinished(registry.stop);
    const copy = flakeWith({ [`node_modules/${name}`]: registry.locked });
    const build = (file: string) =>
      nixWith(
        { npm_config_registry: registry.address, [variable]: file },
        'build',
        copy,
        '--no-link',
        '--print-build-logs',
        ...withNixpkgs(join(folder, 'nixpkgs')),
      );
    await expect(build(join(scratch, 'hidden.pem'))).rejects.toThrow(
      /hidden.pem; add that file to Nix's extra-sandbox-paths.*SELF_SIGNED_CERT/s,
    );
    expect((await build(registry.certificate)).exitCode).toBe(0);
  },
);

test('a dependency that does not match package-lock.json fails the build', async () => {
  const { packages } = JSON.parse(readFileSync(join(flake, 'package-lock.json'), 'utf8'));
  const yaml = { ...packages['node_modules/yaml'], integrity: packages['node_modules/zod'].integrity };
  await expect(nix('build', flakeWith({ 'node_modules/yaml': yaml }), ...withStandIn)).rejects.toThrow(
    'hash mismatch in fixed-output derivation',
  );
});
