import { createServer } from 'http-server';
import { ROOT } from './setup/run.js';

/** Of the project's folders, only these two are served. */
function demoOnly(request, wrapper) {
  const { response } = wrapper;
  const address = `http://localhost${request.url}`;
  const pathname = URL.canParse(address) ? new URL(address).pathname : '';
  if (pathname === '/') response.writeHead(302, { location: '/demo/' }).end();
  else if (/^\/(demo|dist)(\/|$)/.test(pathname) && !/%2f|%5c|%00/i.test(pathname)) wrapper.emit('next');
  else response.writeHead(404).end('Not found');
}

export const createDemoServer = () => createServer({ root: ROOT, cache: -1, before: [demoOnly] }).server;
