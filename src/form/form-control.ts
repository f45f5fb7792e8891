import { whenIdle } from '../decorator/queue.js';
import { controllerOf } from '../decorator/controllers.js';
import { windowOf } from '../dom/element.js';
import type { ElementController } from '../element/element-controller.js';
import type { ElementClass } from '../element/mixin.js';
import { observedAttributesOf } from '../element/observed.js';
import type { AbstractConstructor, Constructor, FormCallbacks } from '../element/types.js';
import { Control } from './control.js';

/** What `FormControl` adds to an element. */
export interface FormControlElement extends FormCallbacks {
  /** Reflects the attribute. */
  name: string;
  readonly form: HTMLFormElement | null;
  readonly labels: NodeListOf<HTMLLabelElement>;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  checkValidity(): boolean;
  reportValidity(): boolean;
  setCustomValidity(message: string): void;
  /** Brings the form value up to date, and fires `input` and `change`. */
  reportChange(): void;
  formStateRestoreCallback(state: string | File | FormData | null, mode?: string): void;
}

/** The class that `FormControl(Base)` returns. */
export type FormControlClass<Base> = Base &
  Constructor<FormControlElement> & { formAssociated: boolean };

function requireController(element: HTMLElement): ElementController {
  const host = controllerOf(element);
  if (host?.internals) return host as ElementController;
  throw new TypeError('FormControl needs a state: extend Decorable(FormControl(Base)).');
}

function controlOf(element: HTMLElement): Control {
  const host = requireController(element);
  return (host.internals.control ??= new Control(host)) as Control;
}

/** An emulator may have no internals, or none of their form members. */
const internalsOf = (element: HTMLElement): Partial<ElementInternals> =>
  requireController(element).internals.attached ?? {};

/** The same, once the validity has caught up with any data that has changed. */
function validated(element: HTMLElement): Partial<ElementInternals> {
  requireController(element).flushPendingChanges();
  return internalsOf(element);
}

/**
 * Makes a class form-associated, with the members that every native control has. Use it as in
 * `Decorable(FormControl(Base))`.
 */
export function FormControl<Base extends AbstractConstructor<HTMLElement>>(
  Base: Base,
): FormControlClass<Base>;
export function FormControl(Base: ElementClass): ElementClass {
  if (!Base?.prototype?.setAttribute) {
    throw new TypeError(
      'FormControl takes an element class, as in Decorable(FormControl(HTMLElement)).',
    );
  }
  // Lit makes its accessors when asked for `observedAttributes`.
  observedAttributesOf(class extends Base {});
  const hasName = 'name' in Base.prototype;

  function takeUpName(element: HTMLElement, constructing: boolean): void {
    if (hasName || !Object.hasOwn(element, 'name')) return;
    const takeUp = (_: string, name: unknown): void => element.setAttribute('name', name as string);
    requireController(element).earlyValues?.upgradeProperties(
      { attribute: 'name', properties: ['name'], upgradeProperty: takeUp },
      constructing,
    );
  }

  class FormControl extends Base {
    static formAssociated = true;

    constructor(...args: unknown[]) {
      super(...args);
      controlOf(this).update();
      takeUpName(this, true);
    }

    override connectedCallback(): void {
      takeUpName(this, false);
      super.connectedCallback?.();
    }

    get name(): string {
      return this.getAttribute('name') ?? '';
    }

    set name(name: string) {
      this.setAttribute('name', name);
    }

    get form(): HTMLFormElement | null {
      return internalsOf(this).form ?? null;
    }

    get labels(): NodeList | undefined {
      return internalsOf(this).labels;
    }

    get validity(): ValidityState | undefined {
      return validated(this).validity;
    }

    get validationMessage(): string {
      return (this.willValidate && internalsOf(this).validationMessage) || '';
    }

    get willValidate(): boolean {
      validated(this);
      return controlOf(this).willValidate;
    }

    checkValidity(): boolean {
      return validated(this).checkValidity?.() ?? true;
    }

    reportValidity(): boolean {
      return validated(this).reportValidity?.() ?? true;
    }

    setCustomValidity(message: string): void {
      controlOf(this).customMessage = String(message).replace(/\r\n?/g, '\n');
    }

    reportChange(): void {
      const host = requireController(this);
      const { Event } = windowOf(this);
      host.flushPendingChanges();
      if (host.isInitialized) host.reevaluate();
      // Inside a transition, the form value is set by one that has yet to run.
      whenIdle(host.queue, () => {
        this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
        this.dispatchEvent(new Event('change', { bubbles: true }));
      });
    }
  }

  for (const name of Object.getOwnPropertyNames(FormControl.prototype)) {
    const isTheirs = name in Base.prototype && !/^(constructor|connectedCallback)$/.test(name);
    if (isTheirs) Reflect.deleteProperty(FormControl.prototype, name);
  }
  return FormControl;
}
