import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished, vi } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };

export const PACKAGE = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = join(PACKAGE, manifest.bin.backslashc);

const { FORCE_COLOR, NO_COLOR, NODE_ENV, ...ENV } = process.env;

// That one version calls `require` of an ES module an experiment, which tests would take for output.
if (process.version.startsWith('v22.12.')) ENV.NODE_OPTIONS = '--disable-warning=ExperimentalWarning';

const PATIENCE = 30_000;

/** Retries `check` until it stops throwing. */
export const eventually = (check, interval = 50) => vi.waitFor(check, { timeout: PATIENCE, interval });

/** A scratch folder that holds `files`, and is removed after the test. Nothing is installed in or above it. */
export class Project {
  constructor(files = {}) {
    this.root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'backslashc-')));
    onTestFinished(() => fs.rmSync(this.root, { recursive: true, force: true, maxRetries: 5 }));
    this.write(files);
  }

  path(name) {
    return join(this.root, name);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      fs.mkdirSync(dirname(this.path(name)), { recursive: true });
      fs.writeFileSync(this.path(name), content);
    }
    return this;
  }

  /** Retries `check` until it passes. A watcher starts some time after its build, so `files` may be written again. */
  async until(files, check) {
    const deadline = Date.now() + PATIENCE;
    for (let timeout = 500; ; timeout *= 1.5) {
      this.write(files);
      try {
        return await vi.waitFor(check, { timeout, interval: 50 });
      } catch (error) {
        if (Date.now() > deadline) throw error;
      }
    }
  }

  /** Links this package into node_modules. */
  install() {
    fs.mkdirSync(this.path('node_modules'), { recursive: true });
    fs.symlinkSync(PACKAGE, this.path('node_modules/backslashc'), 'junction');
    return this;
  }

  read(name) {
    return fs.readFileSync(this.path(name), 'utf8');
  }

  has(name) {
    return fs.existsSync(this.path(name));
  }

  remove(name) {
    fs.rmSync(this.path(name), { recursive: true });
  }

  /** The text of every file under a folder, by its path from there. */
  tree(name) {
    const files = fs.readdirSync(this.path(name), { recursive: true, withFileTypes: true }).filter((e) => e.isFile());
    const paths = files.map((entry) => join(entry.parentPath, entry.name)).sort();
    return Object.fromEntries(paths.map((path) => [relative(this.path(name), path), fs.readFileSync(path, 'utf8')]));
  }

  run(command, args, { cwd = '.', env, input } = {}) {
    const options = { cwd: this.path(cwd), env: { ...ENV, ...env }, input, encoding: 'utf8', maxBuffer: 2 ** 28 };
    const { status, stdout, stderr } = spawnSync(command, args, options);
    return { status, stdout, stderr };
  }

  /** `args` is a list, or a text to split at spaces. */
  cli(args, options) {
    return this.run(process.execPath, [BIN, ...(Array.isArray(args) ? args : args.split(' '))], options);
  }

  /** What an ES module prints in a fresh Node, errors and warnings included. */
  node(code, flags = []) {
    const { stdout, stderr } = this.run(process.execPath, [...flags, '--input-type=module', '-e', code]);
    return stdout + stderr;
  }

  /** What a compiled module gives for `data`. */
  render(module, data = {}) {
    return this.node(`import page from './${module}'; process.stdout.write(page(${JSON.stringify(data)}));`);
  }

  /** Starts Node until the test ends. The result's `output` grows with what it prints. */
  start(args, { cwd = this.root, env } = {}) {
    const child = spawn(process.execPath, args, { cwd, env: { ...ENV, ...env } });
    const closed = once(child, 'close');
    const started = { output: '' };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (started.output += chunk));
    onTestFinished(() => {
      child.kill();
      return closed;
    });
    return started;
  }
}
