import { spawn } from 'node:child_process';
import { createServer } from 'node:net';
import { test as base, expect } from '@playwright/test';
import { findMiniBrowser } from '../../scripts/setup/browsers.js';
import { GECKODRIVER, OLD_FIREFOX } from '../../scripts/setup/old-firefox.js';
import { SCRIPT, pageOf } from '../support/markup.ts';
import { startServer } from '../support/server.ts';

// Playwright can drive neither the system's WebKitGTK nor Firefox 115, so these tests speak plain WebDriver.

/** For each project, the command that starts its driver and the capabilities that start its browser. */
const DRIVERS = {
  webkit: () => ({
    command: ['xvfb-run', '-a', '-s', '-screen 0 1280x900x24', 'WebKitWebDriver'],
    capabilities: { 'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] } },
  }),
  'firefox-115': () => ({
    command: [GECKODRIVER],
    capabilities: { 'moz:firefoxOptions': { binary: OLD_FIREFOX, args: ['-headless'] } },
  }),
};

async function freePort() {
  const server = createServer();
  await new Promise((listening) => server.listen(0, '127.0.0.1', listening));
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

async function startSession({ command: [program, ...args], capabilities }) {
  const port = await freePort();
  const driver = spawn(program, [...args, `--port=${port}`], { stdio: 'ignore', detached: true });
  async function send(path, body, method = 'POST') {
    const reply = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      headers: { 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
    });
    const { value } = await reply.json();
    if (!reply.ok) throw Error(`${value.error}: ${value.message}`);
    return value;
  }
  await expect(() => send('/status', undefined, 'GET')).toPass({ timeout: 60_000 });
  const { sessionId } = await send('/session', {
    capabilities: { alwaysMatch: capabilities },
  });
  return {
    command: (path, body) => send(`/session/${sessionId}${path}`, body),
    close: () => send(`/session/${sessionId}`, undefined, 'DELETE').finally(() => process.kill(-driver.pid)),
  };
}

const HEAD = `<style>main { width: 600px }</style>
  <script>window.errors = []; addEventListener('error', ({ message }) => errors.push(message));</script>`;

function siteFor({ command }, server) {
  const pointer = (...actions) =>
    command('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions }] });
  const moveTo = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y) });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  const site = {
    serve: (path, body) => server.serve(path, { body }),
    async open(body, { head = SCRIPT } = {}) {
      site.serve('/page.html', pageOf(`<main>${body}</main>`, HEAD + head));
      await command('/url', { url: `${server.origin}/page.html` });
    },
    /** Runs statements in the page, where `c` is the element with that id and `f()` gives its carousel. */
    run: (code) =>
      command('/execute/sync', {
        script: `return (async () => { const c = document.getElementById('c'), f = () => Freighter.get(c); ${code} })()`,
        args: [],
      }),
    sees: (names) =>
      expect
        .poll(() => site.run(`return view(c) + (document.getAnimations().length ? ', moving' : '')`))
        .toBe(names),
    /** The box of one of our controls, by its part name. */
    boxOf: (part) =>
      site.run(`return [...document.querySelectorAll('*')].map((host) => host.shadowRoot?.querySelector('[part~=freighter-${part}]'))
        .find(Boolean).getBoundingClientRect().toJSON()`),
    click: (x, y) => pointer(moveTo(x, y), down, up),
    async press(part) {
      const { x, y, width, height } = await site.boxOf(part);
      await site.click(x + width / 2, y + height / 2);
    },
    drag: (from, to, y) => pointer(moveTo(from, y), down, moveTo((from + to) / 2, y), moveTo(to, y), up),
    type: (value) =>
      command('/actions', {
        actions: [
          { type: 'key', id: 'keys', actions: ['keyDown', 'keyUp'].map((type) => ({ type, value })) },
        ],
      }),
  };
  return site;
}

export const test = base.extend({
  session: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's dependencies from this pattern
    async ({}, use, { project }) => {
      const session = await startSession(DRIVERS[project.name]());
      await use(session);
      await session.close();
    },
    { scope: 'worker', timeout: 120_000 },
  ],
  async site({ session }, use) {
    const server = await startServer();
    const site = siteFor(session, server);
    await use(site);
    expect(await site.run('return errors')).toEqual([]);
    server.close();
  },
});
