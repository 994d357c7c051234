// The first step of `npm test`: fetches whatever the tests need and the machine lacks. It imports no package itself.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launcher, unpack, unpacked } from './apt.js';
import { condaForgeArguments, findChromium, findProgram, PACKAGE, TOOLS, TOOLS_BIN } from './programs.js';

function run(command, ...args) {
  const { status } = spawnSync(command, args, { cwd: PACKAGE, stdio: 'inherit', shell: process.platform === 'win32' });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed`);
}

/** Ubuntu's package called chromium only installs a snap. */
const isDebian = () => existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));

function chromiumFromDebian() {
  unpack(['chromium', 'fonts-dejavu-core']);
  const fonts = join(TOOLS, 'fonts.conf');
  const folders = `<dir>/usr/share/fonts</dir><dir>${unpacked('usr/share/fonts')}</dir>`;
  writeFileSync(fonts, `<fontconfig>${folders}<cachedir>${join(TOOLS, 'font-cache')}</cachedir></fontconfig>`);
  launcher('chromium', 'usr/lib/chromium/chromium', { FONTCONFIG_FILE: fonts });
}

function neovimFromApt() {
  unpack(['neovim']);
  launcher('nvim', 'usr/bin/nvim', { VIMRUNTIME: unpacked('usr/share/nvim/runtime') });
}

function pythonFromApt() {
  unpack(['python3']);
  launcher('python3', 'usr/bin/python3');
}

function fromCondaForge(name, program) {
  const prefix = join(TOOLS, name);
  run('micromamba', ...condaForgeArguments(prefix, name));
  mkdirSync(TOOLS_BIN, { recursive: true });
  symlinkSync(join(prefix, 'bin', program), join(TOOLS_BIN, program));
}

const has = (program) => () => findProgram(program);

/** Each way to get a program, in order: whether it applies here, and how it goes. */
const NEEDS = {
  Chromium: {
    find: findChromium,
    ways: [
      [isDebian, chromiumFromDebian],
      [() => true, () => run('npx', 'playwright-core', 'install', 'chromium', '--no-shell')],
    ],
  },
  Neovim: {
    find: has('nvim'),
    ways: [
      [has('apt-get'), neovimFromApt],
      [has('micromamba'), () => fromCondaForge('nvim', 'nvim')],
      [has('brew'), () => run('brew', 'install', 'neovim')],
    ],
  },
  Python: {
    find: has('python3'),
    ways: [
      [has('apt-get'), pythonFromApt],
      [has('micromamba'), () => fromCondaForge('python', 'python3')],
      [has('brew'), () => run('brew', 'install', 'python')],
    ],
  },
};

async function provide(name, { find, ways }) {
  for (const [applies, fetch] of ways) {
    if ((await find()) || !applies()) continue;
    console.log(`Fetching ${name} for the tests…`);
    try {
      fetch();
    } catch (error) {
      console.error(error.message);
    }
  }
  if (await find()) return;
  console.error(`The tests need ${name}, which could not be fetched. Put it on PATH, or run npm run test:quick.`);
  process.exitCode = 1;
}

if (!existsSync(join(PACKAGE, 'node_modules/vitest'))) run('npm', 'ci', '--ignore-scripts');
for (const [name, need] of Object.entries(NEEDS)) await provide(name, need);
