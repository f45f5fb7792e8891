import { findChromium } from './chromium.js';
import { findFirefox } from './firefox.js';
import { which } from './programs.js';

/** How to tell that each engine is here, and Debian's packages for it. */
export const ENGINES = {
  chromium: { isInstalled: findChromium, packages: ['chromium'] },
  firefox: { isInstalled: findFirefox, packages: ['firefox-esr'] },
  webkit: {
    isInstalled: () => which('WebKitWebDriver') && which('xvfb-run') && which('xauth'),
    packages: ['webkit2gtk-driver', 'xvfb', 'xauth'],
  },
};

/** Chromium, unless there is only Firefox. */
export const defaultEngine = () => (!findChromium() && findFirefox() ? 'firefox' : 'chromium');

/** The engines that `BROWSERS` names, or else the default. */
export function chosenEngines() {
  const names = process.env.BROWSERS?.split(',') ?? [defaultEngine()];
  const unknown = names.find((name) => !Object.hasOwn(ENGINES, name));
  if (unknown === undefined) return names;
  throw new Error(`Unknown browser "${unknown}" in BROWSERS: use ${Object.keys(ENGINES)}.`);
}
