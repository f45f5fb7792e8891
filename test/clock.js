import { install } from './fake-timers.js';
import { afterTest } from './helpers.js';

/** Replaces `setTimeout` for the rest of the test. */
export function fakeClock() {
  const clock = install({ toFake: ['setTimeout', 'clearTimeout'] });
  afterTest(() => clock.uninstall());
  return clock;
}
