import { Decorator } from '../decorator/decorator.js';
import { SUBJECT, type Subject } from '../decorator/subject.js';
import { decorators } from '../support/protocol.js';
import { attempt } from '../support/report.js';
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
  if (earlier) takeOver(host, earlier);
  return host;
}

/** For an element on which `decoratorOf` was used before its upgrade. */
function takeOver(host: Host, earlier: Subject): void {
  for (const follower of earlier.followers) follower.disconnect?.();
  earlier.followers = [];
  for (const { condition, parts } of earlier.registry.rules) {
    earlier.register(condition);
    attempt(() => host.register(condition, parts));
  }
  if (!earlier.own) return;
  host.takeUp('state', earlier.schema.names(earlier.own));
  host.early!.markPreset('state');
}
