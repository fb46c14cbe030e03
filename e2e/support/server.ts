import { createServer } from 'http-server';
import { existsSync } from 'node:fs';
import { extname, join } from 'node:path';
import { fileServedAt } from '../../scripts/demo-addresses.js';
import { ROOT } from '../../scripts/setup/run.js';

const AN_HOUR = 3600;
const TYPES = {
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

/**
 * Serves the project on loopback, and in front of it whatever a test gives to `serve`. With `allowsCaching` a browser
 * keeps the project's own files, and neither asks for them nor compiles them again.
 */
export async function startServer({ allowsCaching = false } = {}) {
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
    response.response.setHeader('cache-control', 'no-store');
    if (typeof route.body === 'function') return route.body(request, response.response);
    const headers = {
      'content-type': TYPES[extname(pathname)] ?? 'text/html; charset=utf-8',
      ...route.headers,
    };
    response.response.writeHead(route.status ?? 200, headers).end(route.body);
  }

  const { server } = createServer({ root: ROOT, cache: allowsCaching ? AN_HOUR : -1, before: [answer] });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address();
  return {
    requests,
    origin: `http://127.0.0.1:${port}`,
    /** The same server under another name, which to a browser is another origin. */
    otherOrigin: `http://localhost:${port}`,
    serve(path, route) {
      if (allowsCaching && existsSync(join(ROOT, fileServedAt(path))))
        throw Error(`The browser may have kept ${path}. To replace it, use { allowsCaching: false }.`);
      routes.set(path, route);
    },
    /** Forgets the last test. */
    reset() {
      routes.clear();
      requests.length = 0;
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
