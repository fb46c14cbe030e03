// Loads the shop's page as a slow phone would, with Lighthouse's figures: 150 ms, 1.6 Mbit/s, and a quarter of the CPU.
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../scripts/setup/run.js';
import { check } from './checks.js';
import { assetAt, pageOf } from './phone-page.js';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.png': 'image/png', '': 'text/html' };
const NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 94_000 };
/** Long enough for the carousels further down to start. */
const AFTERWARDS_MS = 1500;

/** Each body is made once, so that making it takes nothing from a measurement. */
const bodies = new Map();

function bodyAt(path, html) {
  const key = path === '/' ? html : path;
  if (!bodies.has(key)) {
    const file = join(ROOT, path);
    const body = path === '/' ? html : (assetAt(path) ?? (existsSync(file) ? readFileSync(file) : ''));
    bodies.set(key, gzipSync(body, { level: 9 }));
  }
  return bodies.get(key);
}

/** Runs in the page. */
function record() {
  window.entries = [];
  for (const type of ['paint', 'largest-contentful-paint', 'layout-shift', 'longtask', 'resource'])
    new PerformanceObserver((list) => window.entries.push(...list.getEntries())).observe({
      type,
      buffered: true,
    });
}

/** Runs in the page. */
function figures() {
  const ofType = (type) => window.entries.filter(({ entryType }) => entryType === type);
  const sum = (entries, valueOf) => entries.reduce((total, entry) => total + valueOf(entry), 0);
  const kB = (pattern) =>
    sum(ofType('resource'), ({ name, encodedBodySize }) => (pattern.test(name) ? encodedBodySize / 1000 : 0));
  return {
    'first paint': ofType('paint').at(-1).startTime,
    'largest paint': ofType('largest-contentful-paint').at(-1).startTime,
    'layout shift': sum(ofType('layout-shift'), ({ value }) => value),
    'tasks past 50 ms': sum(ofType('longtask'), ({ duration }) => duration - 50),
    'works at': window.worksAt,
    'script (kB)': kB(/\.js/),
    'pictures (kB)': kB(/\.png/),
  };
}

export async function loadOnPhone({ browser }, setUp) {
  const server = createServer(({ url }, response) => {
    const { pathname } = new URL(url, 'http://localhost');
    const headers = { 'content-type': TYPES[extname(pathname)] ?? 'text/plain', 'content-encoding': 'gzip' };
    response.writeHead(200, headers).end(bodyAt(pathname, pageOf(setUp)));
  });
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const origin = `http://127.0.0.1:${server.address().port}`;
  const page = await browser.newPage({ viewport: { width: 412, height: 823 }, hasTouch: true });
  try {
    const faults = [];
    page.on('pageerror', ({ message }) => faults.push(message));
    await page.addInitScript(record);
    // So that starting the tab's process is not counted.
    await page.goto(`${origin}/blank.txt`);
    const session = await page.context().newCDPSession(page);
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', NETWORK);
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await page.goto(origin);
    await page.waitForFunction('window.worksAt !== undefined', null, { polling: 200 });
    await page.waitForTimeout(AFTERWARDS_MS);
    check(!faults.length, faults[0]);
    return await page.evaluate(figures);
  } finally {
    await page.close();
    server.closeAllConnections();
    server.close();
  }
}
