import { resolve } from 'node:path';
import { noticesFor } from '../lib/compiler/build/licences.js';

/** The notices for the libraries in some results of esbuild, which ran in `folder`. */
export const licencesOf = (results, folder) =>
  noticesFor(results.flatMap(({ metafile }) => Object.keys(metafile.inputs).map((file) => resolve(folder, file))));
