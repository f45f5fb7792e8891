/**
 * The `disabled` source, which mirrors when HTML counts a form control as disabled: by its own
 * attribute, or by a disabled `<fieldset>` unless it is in that one's first `<legend>`.
 */
import type { StateController } from '../../core/rules/state-controller.js';
import { isFormAssociated } from '../../dom/element.js';
import { markSourceFactory, type AttributeSource } from '../../core/state/source.js';
import { ReflectedAttribute } from './attribute-tracker.js';
import { defineProperties } from './members.js';

// jsdom answers `:disabled` by reading the `disabled` property, which would recurse.
const IN_DISABLED_FIELDSET =
  'fieldset[disabled] > *, fieldset[disabled] > :not(legend:first-of-type) *';

class DisabledAttribute extends ReflectedAttribute {
  /** The flag, if a fieldset disables it. The selector is slow, so it is matched only on demand. */
  #byFieldset?: number;

  override get bits(): number {
    return super.bits || (this.#byFieldset ??= this.#readFieldset());
  }

  override connect(): void {
    super.connect();
    this.formDisabled();
  }

  disconnect(): void {
    this.formDisabled();
  }

  formDisabled(): void {
    this.#byFieldset = undefined;
  }

  // The browser calls `formDisabledCallback` for no change of the fieldset while the attribute is
  // set.
  protected override flagChanged(): void {
    this.formDisabled();
  }

  #readFieldset(): number {
    const { target, isDecorable } = this.controller;
    const isControl = isDecorable && target.parentNode && isFormAssociated(target);
    return isControl && target.matches(IN_DISABLED_FIELDSET) ? this.declared.mask : 0;
  }
}

/**
 * A source like `attribute()`, whose flag is also on while a form control is in a disabled
 * fieldset. As on a native control, the property reflects only the attribute.
 *
 * @example
 * ```ts
 * import { Decorable, FormControl, disabled, style } from 'decorable';
 *
 * class Swatch extends Decorable(FormControl(HTMLElement), { sources: { disabled: disabled() } }) {}
 * Swatch.prepare('disabled', style({ opacity: 0.5 }));
 * ```
 */
export function disabled(): AttributeSource {
  return {
    attribute: true,
    createTracker: (controller: StateController, declared) =>
      new DisabledAttribute(controller, declared),
    define: defineProperties,
  };
}
markSourceFactory(disabled);
