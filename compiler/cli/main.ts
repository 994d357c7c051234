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

process.exitCode = await runProgram(process.argv.slice(2));
