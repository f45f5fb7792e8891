/**
 * The controller that `decoratorOf` gives an object that is not decorable. Such an object has no
 * callbacks, so it always counts as rendered. It gets no attribute, custom state or event.
 */
import { StateController } from '../rules/state-controller.js';
import { attempt } from '../../support/report.js';
import type { ElementController } from './element-controller.js';

export class ObjectController extends StateController {
  get isDecorable(): boolean {
    return false;
  }

  /** Connects the sources, and lets a user's functions read the object from now on. */
  start(): void {
    this.queue.batch(() => {
      this.notifySources('connect');
      this.advance('skipCallbacks');
      this.invalidateValues();
    });
    // A source may have added rules.
    if (this.registry.rules.length) this.requestUpdate();
  }

  /** An upgrade has made the element decorable. This moves its rules and flags to `successor`. */
  transferTo(successor: ElementController): void {
    this.stopSources();
    for (const { condition, parts } of this.registry.rules) {
      this.setRule(condition);
      attempt(() => successor.setRule(condition, parts));
    }
    if (!this.ownFlags) return;
    successor.upgradeProperty('state', this.schema.names(this.ownFlags));
    successor.earlyValues!.markPreset('state');
  }

  protected transition(previousState: number): void {
    if (previousState !== this.committed.state) this.performUpdate('all');
  }
}
