import { Decorator } from '../decorator/decorator.js';
import { SUBJECT } from '../decorator/subject.js';
import { decorators } from '../support/protocol.js';
import type { Plain } from './decorator-of.js';
import { Host } from './host.js';

/** Made on demand, since a base constructor may need it before the mixin's has run. */
export function hostOf(element: HTMLElement, attachInternals: () => ElementInternals): Host {
  const decorator = decorators().get(element) as Decorator<object> | undefined;
  const earlier = decorator?.[SUBJECT];
  if (earlier?.internals) return earlier as Host;

  const host = new Host(element, attachInternals);
  if (earlier) decorator![SUBJECT] = host;
  else decorators().set(element, new Decorator(host));
  host.begin();
  (earlier as Plain | undefined)?.handOver(host);
  return host;
}
