import { expect, test } from '@playwright/test';
import { createDemoServer } from '../../scripts/demo-server.js';

test('the server of npm start leads to the demo, serves dist, and nothing else', async () => {
  const server = createDemoServer();
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const statusOf = async (path) => (await fetch(origin + path)).status;
  try {
    const home = await fetch(origin);
    expect([home.url, await home.text()]).toEqual([`${origin}/demo/`, expect.stringContaining('Freighter')]);
    for (const path of ['/demo', '/demo/builder/', '/dist/freighter.min.js'])
      expect(await statusOf(path), path).toBe(200);
    for (const path of [
      '/favicon.ico',
      '/package.json',
      '/demo/..%2fpackage.json',
      '/demo/none',
      '/demo/%00',
      '//',
    ])
      expect(await statusOf(path), path).toBe(404);
    expect(await statusOf('/demo/%')).toBe(400);
  } finally {
    server.closeAllConnections();
    server.close();
  }
});
