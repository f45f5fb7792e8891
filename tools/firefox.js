import { application, which } from './programs.js';

const PREFERENCES = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'dom.push.connection.enabled': false,
  'toolkit.telemetry.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  // Without this, `performance.now()` is rounded to a millisecond, too coarse for the benchmark.
  'privacy.reduceTimerPrecision': false,
  // Under a driver, Firefox records a stack for each promise, a cost that users do not pay.
  'javascript.options.asyncstack': false,
};

export const findFirefox = () =>
  which('firefox', 'firefox-esr') ??
  application({
    mac: ['Firefox.app/Contents/MacOS/firefox'],
    windows: ['Mozilla Firefox/firefox.exe'],
  });

/** Puppeteer's launch options for an installed Firefox, kept off the network. */
export function firefoxOptions() {
  const executablePath = findFirefox();
  if (!executablePath) throw new Error('No Firefox found: install it, or firefox-esr.');
  return { browser: 'firefox', executablePath, extraPrefsFirefox: PREFERENCES, args: [] };
}
