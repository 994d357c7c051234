// Serves the built playground to this machine: node serve.js [--port N] [FOLDER]
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import express from 'express';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { port: { type: 'string', default: '4400' } },
});
const [folder = fileURLToPath(new URL('dist', import.meta.url))] = positionals;

function fail(message) {
  console.error(message);
  process.exit(1);
}

if (!existsSync(join(folder, 'index.html')))
  fail(`There is no playground in ${folder}. Run npm run playground:build first.`);
if (!/^\d+$/.test(values.port) || values.port > 65535) fail(`--port takes a number up to 65535, not ${values.port}.`);

const server = express()
  .use(express.static(folder))
  .listen(Number(values.port), '127.0.0.1', (error) => {
    if (error) fail(`${error.message}. Choose another port: npm run playground -- --port 4401`);
    console.log(`The playground is at http://127.0.0.1:${server.address().port}/`);
  });
