// One template in both forms. With a bundler or backslashc/register, import it with and without `?stream` instead.
import { fileURLToPath } from 'node:url';
import { compileFile, load } from 'backslashc';

const view = fileURLToPath(new URL('views/orders.html.backslash', import.meta.url));
const asString = load(compileFile(view));
const asStream = load(compileFile(view, { output: 'stream' }));

export const HTML = 'text/html; charset=utf-8';

/** A string needs all its data first. */
export async function ordersPage(db) {
  const orders = [];
  for await (const order of db.orders()) orders.push(order);
  return asString({ user: await db.user(), orders });
}

/** A stream takes the promise and the cursor as they are. */
export const ordersStream = (db) => asStream({ user: db.user(), orders: db.orders() });
