// The second half of `npm run build`, which works on what tsc has written to lib/.
import { buildCommand } from './command.js';
import { removeInnerDeclarations } from './declarations.js';
import { copyLibraries } from './libraries.js';
import { writeLicences } from './licences.js';
import { writeOnDemand } from './on-demand.js';
import { prebuild } from './prebuild.js';
import { removeStaleFiles } from './stale.js';

removeStaleFiles();
removeInnerDeclarations();
const libraries = await copyLibraries();
await writeOnDemand();
writeLicences([libraries, ...(await Promise.all([prebuild(), buildCommand()]))]);
