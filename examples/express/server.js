import { fileURLToPath } from 'node:url';
import backslash from 'backslashc/express';
import express from 'express';

const TEAS = [
  { name: 'Assam', price: 3.5 },
  { name: 'Green tea', price: 4.1 },
  { name: 'Oolong', price: 6 },
];

const app = express();
app.engine('backslash', backslash({ edition: 'modern' }));
app.set('view engine', 'backslash');
app.set('views', fileURLToPath(new URL('views', import.meta.url)));
app.locals.shop = 'Leaf & Kettle';

app.get('/', (request, response) => {
  const query = String(request.query.q ?? '');
  const teas = TEAS.filter(({ name }) => name.toLowerCase().includes(query.toLowerCase()));
  response.render('search', { query, teas });
});

const server = app.listen(process.env.PORT ?? 3000, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`Serving http://127.0.0.1:${server.address().port}/`);
});
