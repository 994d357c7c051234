import { extname } from 'pathe';
import type { Batch } from '../batch.js';

/** TypeScript looks for the types of `page.html.backslash` in `page.html.d.backslash.ts`. */
export async function declareTypes(batch: Batch): Promise<void> {
  const outputs = await batch.compile(({ types }, { path, name }) => [
    { source: path, files: { [`${name}.d${extname(path)}.ts`]: types } },
  ]);
  await batch.write(batch.request.out as string, outputs);
}
