import { readData as read } from './data/index.js';

export const readData = (sources: readonly { path: string }[]): Promise<object> =>
  read(sources.map(({ path }) => path));
