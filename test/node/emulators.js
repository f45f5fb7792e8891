import { Window } from 'happy-dom';
import { JSDOM } from 'jsdom';
import { JSDOM as JSDOM26 } from 'jsdom-26';

/** For each DOM emulator, a function that makes a window. */
export const emulators = {
  jsdom: () => new JSDOM().window,
  'jsdom 26': () => new JSDOM26().window,
  'happy-dom': () => new Window(),
};
