import type { StateController } from '../../core/rules/state-controller.js';
import type { LitClass, MaybeLit } from '../../dom/element.js';
import type { DeclaredSource } from '../../core/state/source.js';
import { toAttribute, type AttributeValue } from './attribute-text.js';

/**
 * Lit reflects a property to its attribute only after it has rendered. If a source follows that
 * attribute, this gives it the value beforehand, so that the render sees the new state.
 */
export function anticipateReflection(
  controller: StateController<Element & Partial<MaybeLit>>,
  declared: DeclaredSource,
  tracker: { anticipate(text?: AttributeValue): void },
): void {
  const { attribute } = declared;
  const element = controller.target;
  for (const [property, options] of (element.constructor as LitClass).elementProperties ?? []) {
    const given = options.attribute ?? true;
    const reflectsTo = given === true ? property : given;
    if (!options.reflect || String(reflectsTo).toLowerCase() !== attribute) continue;

    // Lit does not reflect a `useDefault` value, nor one that has come from the attribute.
    let value: unknown = options.useDefault ? Reflect.get(element, property) : undefined;
    let text = element.getAttribute(attribute);
    let rendered: number;
    element.addController!({
      hostUpdate(): void {
        const next: unknown = Reflect.get(element, property);
        const isNew = next !== value && text === element.getAttribute(attribute);
        if (isNew && !options.converter) tracker.anticipate(toAttribute(declared, next));
        rendered = controller.readState();
      },
      hostUpdated(): void {
        value = Reflect.get(element, property);
        text = element.getAttribute(attribute);
        tracker.anticipate();
        // A converter's result is known only now. Lit would have dropped a request made during the
        // render.
        if (controller.readState() !== rendered) element.requestUpdate!('state', rendered);
      },
    });
  }
}
