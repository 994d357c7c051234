#!/usr/bin/env node
import { runProgram } from './program.js';

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader that has seen enough, such as `head`, is no fault.
    if (error.code === 'EPIPE') return;
    if (stream === process.stdout) console.error(`backslashc: cannot write to standard output: ${error.message}`);
    process.exit(1);
  });
}

// The command is built as CommonJS, which has no `await` at its top level.
void runProgram(process.argv.slice(2)).then((status) => {
  process.exitCode = status;
});
