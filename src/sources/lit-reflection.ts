import type { StateController } from '../decorator/state-controller.js';
import type { LitClass, MaybeLit } from '../dom/element.js';
import type { DeclaredSource } from '../state/source.js';
import { toAttribute, type AttributeValue } from './attribute-text.js';

/**
 * Lit reflects a property only after it has rendered. Where a source follows that attribute, this
 * tells it beforehand, so that the render sees the new state.
 */
export function anticipateReflection(
  controller: StateController<Element & Partial<MaybeLit>>,
  declared: DeclaredSource,
  follower: { anticipate(text?: AttributeValue): void },
): void {
  const { name, attribute } = declared;
  const element = controller.target;
  for (const [property, options] of (element.constructor as LitClass).elementProperties ?? []) {
    const target = options.attribute ?? true;
    const isOurs = target === true ? property === name : target === attribute;
    if (!isOurs || !options.reflect) continue;

    // A default is not reflected, and nor is a value that has come from the attribute.
    let value: unknown = options.useDefault ? Reflect.get(element, property) : undefined;
    let text = element.getAttribute(attribute);
    let rendered: number;
    element.addController!({
      hostUpdate(): void {
        const next: unknown = Reflect.get(element, property);
        const isNew = next !== value && text === element.getAttribute(attribute);
        if (isNew && !options.converter) follower.anticipate(toAttribute(declared, next));
        rendered = controller.readState();
      },
      hostUpdated(): void {
        value = Reflect.get(element, property);
        text = element.getAttribute(attribute);
        follower.anticipate();
        // With a converter only the attribute can tell, and Lit forgets a request made as it renders.
        if (controller.readState() !== rendered) element.requestUpdate!('state', rendered);
      },
    });
  }
}
