/**
 * The `FormControl` mixin. It gives a class the members of HTML's constraint validation API and its
 * form owner, and reads them all from the internals that `Decorable` has attached.
 */
import { elementControllerOf } from '../../../core/element/element-controller-of.js';
import { windowOf } from '../../../dom/element.js';
import type { ElementController } from '../../../core/element/element-controller.js';
import type { ElementClass } from '../../../core/element/mixin.js';
import { OBSERVES_NAME, observedAttributesOf } from '../../../core/element/observed.js';
import type {
  AbstractConstructor,
  Constructor,
  FormCallbacks,
} from '../../../core/element/types.js';
import { FormCallRewriter } from './form-call-rewriter.js';

/** What `FormControl` adds to an element. */
export interface FormControlElement extends FormCallbacks {
  /** Reflects the attribute. */
  name: string;
  /** Reads as the form owner. Assigning the ID of a form sets the `form` attribute. */
  get form(): HTMLFormElement | null;
  set form(id: string | null | undefined);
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
  const controller = elementControllerOf(element);
  if (controller) return controller;
  throw new TypeError('FormControl needs a state: extend Decorable(FormControl(Base)).');
}

function rewriterOf(element: HTMLElement): FormCallRewriter {
  const controller = requireController(element);
  return (controller.internals.rewriter ??= new FormCallRewriter(controller)) as FormCallRewriter;
}

/** Frameworks remove a binding by assigning `null` or `undefined`. */
function reflect(element: Element, name: string, value: unknown): void {
  if (value == null) element.removeAttribute(name);
  else if (String(value) !== element.getAttribute(name)) element.setAttribute(name, String(value));
}

/** An emulator may have no internals, or none of their form members. */
const internalsOf = (element: HTMLElement): Partial<ElementInternals> =>
  requireController(element).internals.attached ?? {};

/** Mirrors HTML's "reset the form owner", for an emulator whose internals have no `form`. */
function findFormOwner(element: Element): HTMLFormElement | null {
  const id = element.getAttribute('form');
  if (id === null || !element.isConnected) return element.closest?.('form') ?? null;
  const named = (element.getRootNode() as Document | ShadowRoot).getElementById(id);
  return named?.localName === 'form' ? (named as HTMLFormElement) : null;
}

/** The internals, after any pending change has reached the validity. */
function validated(element: HTMLElement): Partial<ElementInternals> {
  requireController(element).readInputs();
  return internalsOf(element);
}

/**
 * Makes a class form-associated, with the members that every native control has, such as `name`,
 * `form` and `checkValidity()`. It goes inside `Decorable`.
 *
 * @example
 * ```ts
 * import { Decorable, FormControl, formValue } from 'decorable';
 *
 * class Vote extends Decorable(FormControl(HTMLElement)) {}
 * Vote.prepare('selected', formValue('yes'));
 * customElements.define('x-vote', Vote);
 * ```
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
  // Reading `observedAttributes` makes Lit create its accessors, which have to be left alone.
  observedAttributesOf(class extends Base {});

  /** Moves the value of an own property, which would hide the accessor, to the attribute. */
  function upgradeProperty(element: HTMLElement, attribute: string, constructing: boolean): void {
    if (attribute in Base.prototype || !Object.hasOwn(element, attribute)) return;
    const set = (_: string, value: unknown): void => reflect(element, attribute, value);
    requireController(element).earlyValues?.upgradeProperties(
      { attribute, properties: [attribute], upgradeProperty: set },
      constructing,
    );
  }

  class FormControl extends Base {
    static formAssociated = true;
    static [OBSERVES_NAME] = true;

    constructor(...args: unknown[]) {
      super(...args);
      rewriterOf(this).update();
      upgradeProperty(this, 'name', true);
      if (Object.hasOwn(this, 'form') && typeof this.form === 'string') {
        upgradeProperty(this, 'form', true);
      }
    }

    override connectedCallback(): void {
      upgradeProperty(this, 'name', false);
      super.connectedCallback?.();
    }

    get name(): string {
      return this.getAttribute('name') ?? '';
    }

    set name(name: unknown) {
      reflect(this, 'name', name);
    }

    get form(): HTMLFormElement | null {
      const { form } = internalsOf(this);
      return form === undefined ? findFormOwner(this) : form;
    }

    set form(id: unknown) {
      if (Object(id) === id) throw new TypeError('"form" takes the ID of a form, as text.');
      reflect(this, 'form', id);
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
      return rewriterOf(this).willValidate;
    }

    checkValidity(): boolean {
      return validated(this).checkValidity?.() ?? true;
    }

    reportValidity(): boolean {
      return validated(this).reportValidity?.() ?? true;
    }

    setCustomValidity(message: string): void {
      rewriterOf(this).customMessage = String(message).replace(/\r\n?/g, '\n');
    }

    reportChange(): void {
      const controller = requireController(this);
      const { Event } = windowOf(this);
      controller.readInputs();
      // A subclass's attributeChangedCallback may call this before it calls `super`.
      controller.notifySources('read');
      controller.invalidateValues();
      controller.requestTransition();
      controller.queue.whenSettled(() => {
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
