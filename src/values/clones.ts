import { CONSTRUCTED, DISCONNECTED } from '../decorator/phase.js';
import type { StateController } from '../decorator/state-controller.js';
import { afterParsing } from '../dom/shadow-root.js';

/**
 * Decorates an element that came from markup in `state`, for the first time. Markup may be a copy
 * of a decorated element, whose values have to go with their state. With `ownsContent`, script
 * has filled its shadow root, so nothing there was copied.
 */
export function decorateMarkup(
  host: StateController<Element>,
  state: number,
  ownsContent: boolean,
  parsing: boolean,
): void {
  const { target, registry, runner, committedState: shown } = host;
  const isMarkup = (node: object): boolean => target.contains(node as Node) || !ownsContent;
  runner.isClone = isMarkup;
  if (state !== shown) {
    const held = registry
      .activeParts(state, DISCONNECTED)
      .concat(registry.activeParts(shown, CONSTRUCTED));
    runner.claimCloned(registry.parts.filter((part) => held.includes(part)));
    runner.isClone = undefined;
  }
  host.applyDecorations('none');
  runner.isClone = undefined;
  if (!parsing) return;

  // The parser has yet to come to its children.
  runner.isClone = (node) =>
    host.committedState === state && !target.ownerDocument.currentScript && isMarkup(node);
  afterParsing(target, () => {
    host.refresh();
    runner.isClone = undefined;
  });
}
