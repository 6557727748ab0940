// The baseline for `skep serve`: Express with helmet, sending a page that is already compressed. bare-express.js FILE
import express from 'express';
import helmet from 'helmet';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const body = gzipSync(readFileSync(process.argv[2]));
const server = express()
  .use(helmet())
  .use((_request, response) => response.set({ 'Content-Type': 'text/html', 'Content-Encoding': 'gzip' }).end(body))
  .listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
