// Other versions of Node. Its makers publish no npm package, so conda-forge's build comes before the one on npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { condaForgeArguments, findProgram, PACKAGE, TOOLS } from '../support/setup/programs.js';

const { engines } = JSON.parse(readFileSync(join(PACKAGE, 'package.json'), 'utf8'));

export const NEWEST_NODE = '26';

/** The very first version of each range in `engines`. */
export const OLDEST_NODES = engines.node.match(/\d+\.\d+/g).map((minor) => `${minor}.0`);

const SOURCES = [
  {
    installer: 'micromamba',
    argumentsFor: (prefix, version) => condaForgeArguments(prefix, `nodejs=${version}`),
    program: 'bin/node',
  },
  {
    installer: 'npm',
    argumentsFor: (prefix, version) => ['install', '--prefix', prefix, `node@${version}`],
    program: 'node_modules/node/bin/node',
  },
];

/** The path of that version's program, which is fetched once. */
export function provideNode(version) {
  for (const { installer, argumentsFor, program } of SOURCES.filter((source) => findProgram(source.installer))) {
    const prefix = join(TOOLS, `node-${version}-${installer}`);
    const node = join(prefix, program);
    if (!existsSync(node)) spawnSync(installer, argumentsFor(prefix, version), { stdio: 'inherit' });
    if (existsSync(node)) return node;
    rmSync(prefix, { recursive: true, force: true });
  }
  throw new Error(`Node ${version} could not be fetched, from conda-forge or from npm`);
}
