import {
  createPosition,
  type CascadePosition,
  type IsClone,
  type ValueJob,
} from '../core/rules/job.js';
import type { OnError } from '../support/report.js';

/** A job with no value of its own. A subclass overrides the step of an update at which it acts. */
export abstract class ValueHook implements ValueJob {
  readonly kind = 'value';
  readonly position = createPosition();

  flush(): void {}
  guard(): void {}
  recover(): void {}
  withdraw(): void {}
  claim(_position: CascadePosition, _isClone?: IsClone): void {}
  restore(_onError: OnError): void {}
  start(): void {}
}
