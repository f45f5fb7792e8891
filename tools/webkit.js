import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { which } from './chromium.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** A test runner launcher for WebKitGTK, through its WebDriver, on a virtual display. */
export function webkitLauncher() {
  if (!which('WebKitWebDriver') || !which('xvfb-run')) {
    throw new Error('No WebKit found: install webkit2gtk-driver, xvfb and xauth.');
  }
  const active = new Set();
  let driver, address, session;

  async function send(method, path, body) {
    const response = await fetch(address + path, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.message}`);
    return value;
  }

  async function openSession() {
    const port = await freePort();
    address = `http://127.0.0.1:${port}`;
    // In a process group of its own, so that the display and the browser end with it.
    driver = spawn('xvfb-run', ['-a', 'WebKitWebDriver', `--port=${port}`, '--host=127.0.0.1'], {
      detached: true,
      stdio: 'ignore',
    });
    for (let tries = 0; tries < 150; tries++) {
      if (await send('GET', '/status').catch(() => false)) break;
      await sleep(200);
    }
    const { sessionId } = await send('POST', '/session', { capabilities: {} });
    return `/session/${sessionId}`;
  }

  const visit = async (url) => send('POST', `${await (session ??= openSession())}/url`, { url });

  return {
    name: 'WebKit',
    type: 'webdriver',
    concurrency: 1,
    isActive: (id) => active.has(id),
    getBrowserUrl: async () => send('GET', `${await session}/url`),
    async startSession(id, url) {
      active.add(id);
      await visit(url);
    },
    async stopSession(id) {
      await visit('about:blank');
      active.delete(id);
      return {};
    },
    async stop() {
      if (!driver) return;
      await session.then((path) => send('DELETE', path)).catch(() => {});
      process.kill(-driver.pid);
    },
  };
}
