import { warn } from '../../support/report.js';

const OPTIONS = ['states', 'sources', 'exclusive', 'initial'];

/** This only warns, because earlier releases ignored an unknown option. */
export function warnOfUnknownOptions(target: object, options: object | undefined): void {
  for (const name of Object.keys(options ?? {})) {
    if (OPTIONS.includes(name)) continue;
    warn(target, `Unknown option "${name}": use states, sources, exclusive or initial.`);
  }
}
