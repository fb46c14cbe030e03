import './build.js';
import { fail } from './setup/run.js';

// Not until the build has installed http-server.
const { createDemoServer } = await import('./demo-server.js');

const server = createDemoServer();
const chosenPort = process.env.PORT;
server.on('error', (error) => {
  if (error.code === 'EADDRINUSE' && !chosenPort) server.listen(0, '127.0.0.1');
  else fail(`The demo could not be served: ${error.message}. Set PORT to a free port.`);
});
server.on('listening', () => console.log(`The demo is at http://127.0.0.1:${server.address().port}/`));
server.listen(Number(chosenPort || 8080), '127.0.0.1');
