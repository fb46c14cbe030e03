import { createServer } from 'http-server';
import { extname } from 'node:path';
import { fileServedAt } from '../../scripts/demo-addresses.js';
import { ROOT } from '../../scripts/setup/run.js';

const TYPES = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/** Serves the project on loopback, and in front of it whatever a test puts in `routes`. */
export async function startServer() {
  const routes = new Map();
  const requests = [];

  function answer(request, response) {
    const { pathname } = new URL(request.url, 'http://localhost');
    const route = routes.get(pathname);
    requests.push(pathname);
    if (!route) {
      request.url = fileServedAt(request.url);
      return response.emit('next');
    }
    if (typeof route.body === 'function') return route.body(request, response.response);
    const headers = {
      'content-type': TYPES[extname(pathname)] ?? 'text/html; charset=utf-8',
      'cache-control': 'no-store',
      ...route.headers,
    };
    response.response.writeHead(route.status ?? 200, headers).end(route.body);
  }

  const { server } = createServer({ root: ROOT, cache: -1, before: [answer] });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address();
  return {
    routes,
    requests,
    origin: `http://127.0.0.1:${port}`,
    /** The same server under another name, which to a browser is another origin. */
    otherOrigin: `http://localhost:${port}`,
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
