import type { Batch } from '../batch.js';
import type { CommandName } from '../request.js';

interface Command {
  readonly verb: string;
  /** A run loads only the command that it needs. */
  readonly load: () => Promise<(batch: Batch) => Promise<void>>;
}

export const COMMANDS: Record<CommandName, Command> = {
  compile: { verb: 'Compiled', load: async () => (await import('../modules/compile.js')).compileModules },
  render: { verb: 'Rendered', load: async () => (await import('./render.js')).render },
  check: { verb: 'Checked', load: async () => (await import('./check.js')).checkTemplates },
  types: { verb: 'Declared', load: async () => (await import('./types.js')).declareTypes },
};
