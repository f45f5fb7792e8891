import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { which } from './programs.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts WebKitGTK on a virtual display. `command` speaks WebDriver to its one session. */
export async function launchWebKit() {
  if (!which('WebKitWebDriver') || !which('xvfb-run')) {
    throw new Error('No WebKit found: install webkit2gtk-driver, xvfb and xauth.');
  }
  const port = await freePort();
  // In a process group of its own, so that the display and the browser end with it.
  const driver = spawn(
    'xvfb-run',
    ['-a', 'WebKitWebDriver', `--port=${port}`, '--host=127.0.0.1'],
    { detached: true, stdio: 'ignore' },
  );

  async function send(method, path, body) {
    const address = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(address, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver: ${value.message}`);
    return value;
  }

  for (let tries = 0; tries < 150; tries++) {
    if (await send('GET', '/status').catch(() => false)) break;
    await sleep(200);
  }
  const { sessionId, capabilities } = await send('POST', '/session', { capabilities: {} });
  const command = (method, path, body) => send(method, `/session/${sessionId}${path}`, body);
  return {
    version: capabilities.browserVersion,
    command,
    async close() {
      await command('DELETE', '').catch(() => {});
      process.kill(-driver.pid);
    },
  };
}

/** A test runner launcher for it. */
export function webkitLauncher() {
  const active = new Set();
  let browser;
  const command = async (...request) => (await (browser ??= launchWebKit())).command(...request);

  return {
    name: 'WebKit',
    type: 'webdriver',
    concurrency: 1,
    command,
    isActive: (id) => active.has(id),
    getBrowserUrl: () => command('GET', '/url'),
    async startSession(id, url) {
      active.add(id);
      await command('POST', '/url', { url });
    },
    async stopSession(id) {
      await command('POST', '/url', { url: 'about:blank' });
      active.delete(id);
      return {};
    },
    stop: async () => (await browser)?.close(),
  };
}
