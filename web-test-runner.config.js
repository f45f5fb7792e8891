import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { chosenEngines } from './tools/browsers.js';
import { chromiumOptions } from './tools/chromium.js';
import { firefoxOptions } from './tools/firefox.js';
import { generated } from './tools/generated.js';
import { input } from './tools/input.js';
import { listenOnLoopbackOnly } from './tools/loopback.js';
import { webkitLauncher } from './tools/webkit.js';

// One page at a time: a page in the background gets no frames and no focus.
const launch = (launchOptions) => chromeLauncher({ puppeteer, launchOptions, concurrency: 1 });

const launchers = {
  chromium: () => Object.assign(launch(chromiumOptions()), { name: 'Chromium' }),
  firefox: () => Object.assign(launch(firefoxOptions()), { name: 'Firefox' }),
  webkit: webkitLauncher,
};

listenOnLoopbackOnly();

export default {
  files: ['test/**/*.test.js', '!test/node/**'],
  hostname: '127.0.0.1',
  nodeResolve: true,
  browsers: chosenEngines().map((name) => launchers[name]()),
  concurrentBrowsers: 1,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testsFinishTimeout: 300_000,
  // The model tests take up to half a minute in WebKit.
  testFramework: { config: { timeout: 120_000 } },
  // The tests load dist/modules, whose source maps lead the report to src/.
  coverageConfig: {
    include: ['dist/modules/**'],
    reportDir: '.cache/coverage',
    reporters: ['lcov', 'text'],
  },
  plugins: [generated, input],
  filterBrowserLogs: ({ args }) => !`${args[0]}`.includes('Lit is in dev mode'),
};
