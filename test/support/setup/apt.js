// Unpacks the distribution's packages into a folder of our own, which needs no root and changes nothing else.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { TOOLS, TOOLS_BIN } from './programs.js';

const ROOT = join(TOOLS, 'root');
const STATE = join(TOOLS, 'apt');
const ARCHIVES = join(STATE, 'archives');

const OPTIONS = [
  `Dir::State::Lists=${STATE}/lists`,
  `Dir::Cache=${STATE}`,
  `Dir::Cache::Archives=${ARCHIVES}`,
  'Debug::NoLocking=true',
  'APT::Install-Recommends=false',
  'APT::Sandbox::User=root',
].flatMap((option) => ['-o', option]);

const apt = (...args) => execFileSync('apt-get', [...OPTIONS, '-qq', ...args], { stdio: 'inherit' });

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

/** Unpacks `packages`, and what they need that the machine lacks. */
export function unpack(packages) {
  for (const folder of ['lists/partial', 'archives/partial']) mkdirSync(join(STATE, folder), { recursive: true });
  try {
    apt('update');
    apt('install', '--download-only', ...packages);
    for (const name of readdirSync(ARCHIVES).filter((file) => file.endsWith('.deb'))) {
      execFileSync('dpkg-deb', ['--extract', join(ARCHIVES, name), ROOT]);
    }
  } finally {
    rmSync(STATE, { recursive: true, force: true });
  }
}

export const unpacked = (path) => join(ROOT, path);

function libraryFolders() {
  const folders = ['lib', 'usr/lib'].map(unpacked).filter((folder) => existsSync(folder));
  const native = folders.flatMap((folder) =>
    readdirSync(folder)
      .filter((name) => name.includes('-linux-'))
      .map((name) => join(folder, name)),
  );
  return native.flatMap((folder) => [folder, join(folder, 'pulseaudio')]);
}

/** Writes a command `name` that starts the unpacked `program` with its libraries and `variables`. */
export function launcher(name, program, variables = {}) {
  const settings = Object.entries({ LD_LIBRARY_PATH: libraryFolders().join(':'), ...variables });
  const lines = settings.map(([variable, value]) => `export ${variable}=${quoted(value)}`);
  mkdirSync(TOOLS_BIN, { recursive: true });
  const script = ['#!/bin/sh', ...lines, `exec ${quoted(unpacked(program))} "$@"`, ''].join('\n');
  writeFileSync(join(TOOLS_BIN, name), script, { mode: 0o755 });
}
