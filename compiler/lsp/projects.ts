// What the folders round a template say of it.
import { existsSync } from 'node:fs';
import { dirname, join } from 'pathe';
import { BackslashError } from '../../runtime/error.js';
import { ancestors } from '../disk/files.js';
import { isFolder } from '../disk/folders.js';
import { isInside } from '../files/paths.js';
import type { CompileOptions } from '../options.js';
import { compileOptionsOf, findSettings, type Settings } from '../project/settings.js';
import { allTemplatesIn } from '../project/templates.js';

/** How the templates of one folder are compiled. */
export interface Setup {
  readonly options: CompileOptions;
  /** Where the settings give no `include`: what a tool may take for it, nearest first. */
  readonly guesses: readonly string[][];
  /** What is wrong with the settings. */
  readonly fault?: BackslashError;
  /** Changes when any of this does. */
  readonly stamp: string;
}

/** The include roots of a tool that is given `folder`. Eleventy looks in its `_includes` first. */
const rootsFrom = (folder: string): string[] => [...[join(folder, '_includes')].filter(isFolder), folder];

export class Projects {
  /** The folders that the editor has open. */
  folders: readonly string[] = [];
  readonly #setups = new Map<string, Setup>();
  readonly #listings = new Map<string, readonly string[]>();

  /** The folder that holds every template which may include those of `folder`. */
  #homeOf(folder: string): string {
    const above = ancestors(folder);
    const opened = above.findLast((each) => this.folders.includes(each));
    return opened ?? above.find((each) => existsSync(join(each, 'package.json'))) ?? folder;
  }

  /** The templates on disk that belong with the one at `path`. */
  templatesNear(path: string): readonly string[] {
    const home = this.#homeOf(dirname(path));
    const listing = this.#listings.get(home) ?? allTemplatesIn(home);
    this.#listings.set(home, listing);
    return listing;
  }

  setupOf(path: string): Setup {
    const folder = dirname(path);
    const setup = this.#setups.get(folder) ?? this.#findSetup(folder);
    this.#setups.set(folder, setup);
    return setup;
  }

  #findSetup(folder: string): Setup {
    let settings: Settings = {};
    let fault: BackslashError | undefined;
    try {
      settings = findSettings(folder);
    } catch (error) {
      if (!(error instanceof BackslashError)) throw error;
      fault = error;
    }
    const include = settings.include ?? settings.templates?.find((root) => isInside(folder, root));
    const options = { ...compileOptionsOf(settings), include };
    const home = this.#homeOf(folder);
    const above = ancestors(folder).filter((each) => isInside(each, home));
    const guesses = include ? [] : above.map(rootsFrom);
    return { options, guesses, fault, stamp: JSON.stringify([options, guesses, fault?.message]) };
  }

  forgetSettings(): void {
    this.#setups.clear();
  }

  /** Walking a project is slow, so its list is kept until files may have come or gone. */
  forgetListings(): void {
    this.#listings.clear();
  }
}
