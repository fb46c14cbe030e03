import './build.js';
import { ROOT, fail } from './setup/run.js';

const { createServer } = await import('http-server');

/** Of the project's folders, only these two are served. */
function demoOnly(request, response) {
  const { pathname } = new URL(request.url, 'http://localhost');
  if (pathname === '/') response.writeHead(302, { location: '/demo/' }).end();
  else if (/^\/(demo|dist)(\/|$)/.test(pathname) && !/%2f|%5c/i.test(pathname)) response.emit('next');
  else response.writeHead(404).end('Not found');
}

const { server } = createServer({ root: ROOT, cache: -1, before: [demoOnly] });
const chosenPort = process.env.PORT;
server.on('error', (error) => {
  if (error.code === 'EADDRINUSE' && !chosenPort) server.listen(0, '127.0.0.1');
  else fail(`The demo could not be served: ${error.message}. Set PORT to a free port.`);
});
server.on('listening', () => console.log(`The demo is at http://127.0.0.1:${server.address().port}/`));
server.listen(Number(chosenPort || 8080), '127.0.0.1');
