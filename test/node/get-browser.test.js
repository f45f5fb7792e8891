import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from './helpers.js';

// Elsewhere, an empty PATH does not hide the browsers.
describe('getting a browser', { skip: process.platform !== 'linux' }, () => {
  /** Runs it where there are only these programs, and the download server has nothing. */
  async function withOnly(test, programs) {
    const folder = mkdtempSync(join(tmpdir(), 'decorable-'));
    const requests = [];
    const server = createServer(({ url }, response) => {
      requests.push(url);
      response.writeHead(404, { connection: 'close' }).end();
    });
    test.after(() => {
      server.close();
      rmSync(folder, { recursive: true });
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    for (const name of programs) writeFileSync(join(folder, name), '', { mode: 0o755 });
    const env = {
      PATH: folder,
      PUPPETEER_CACHE_DIR: folder,
      PUPPETEER_DOWNLOAD_BASE_URL: `http://127.0.0.1:${server.address().port}`,
    };
    return new Promise((resolve) =>
      execFile(process.execPath, ['tools/get-browser.js'], { cwd: root, env }, (error, ...output) =>
        resolve({ code: error?.code ?? 0, output: output.join(''), requests }),
      ),
    );
  }

  for (const name of ['google-chrome', 'chromium', 'microsoft-edge', 'firefox']) {
    it(`does nothing where there is ${name}`, async (test) => {
      assert.deepEqual(await withOnly(test, [name]), { code: 0, output: '', requests: [] });
    });
  }

  it('says that it will download one, and names a command if that fails', async (test) => {
    const { code, output, requests } = await withOnly(test, []);
    assert.equal(code, 1);
    assert.match(requests.join(), /chrome-linux\w*\.zip$/);
    assert.match(output, /Downloading Chrome for Testing[^]*apt-get install chromium/);
  });
});
