import { createServer } from 'http-server';
import { fileServedAt } from './demo-addresses.js';
import { ROOT } from './setup/run.js';

const FOLDER_WITHOUT_SLASH = /^\/(demo(\/builder)?)?$/;

/** Only the apps and `dist/` are served. */
function demoOnly(request, wrapper) {
  const { response } = wrapper;
  const address = `http://localhost${request.url}`;
  const pathname = URL.canParse(address) ? new URL(address).pathname : '';
  if (FOLDER_WITHOUT_SLASH.test(pathname))
    response.writeHead(302, { location: pathname === '/' ? '/demo/' : `${pathname}/` }).end();
  else if (/^\/(demo|dist)(\/|$)/.test(pathname) && !/%2f|%5c|%00/i.test(pathname)) {
    request.url = fileServedAt(pathname);
    wrapper.emit('next');
  } else response.writeHead(404).end('Not found');
}

export const createDemoServer = () => createServer({ root: ROOT, cache: -1, before: [demoOnly] }).server;
