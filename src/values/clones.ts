/**
 * Markup may be a copy of a decorated element: a clone, or HTML that was saved. It then has the
 * values of its state already. A cell would normally save those as the page's and never remove
 * them. So at the first connection, a value that equals ours counts as ours.
 */
import type { IsClone } from '../core/rules/job.js';
import type { DecorateMarkup, Part } from '../core/rules/part.js';
import type { StateController } from '../core/rules/state-controller.js';
import { afterParsing } from '../dom/shadow-root.js';

export const decorateMarkup: DecorateMarkup = (controller, { state, ownsContent, isParsing }) => {
  const { target, registry, runner } = controller;
  const isMarkup = (node: object): boolean => target.contains(node as Node) || !ownsContent;
  const copied = registry.activeParts(state, 'disconnected');
  const applied = registry.activeParts(controller.committed.state, 'constructed');
  decorateCopy(controller, state, [...copied, ...applied], isMarkup);

  if (isParsing) {
    // Children that the parser adds later were copied too, unlike those that a script adds.
    runner.isClone = (node) =>
      controller.committed.state === state && !target.ownerDocument.currentScript && isMarkup(node);
    afterParsing(target, () => {
      controller.requestUpdate();
      runner.isClone = undefined;
    });
  }

  // Lit renders the slots later, and only then can `within` find the slotted children.
  const slotted = copied.filter((part) => part.kind === 'composite' && part.needsSlots);
  if (controller.lifecycle !== 'connected' || !slotted.length) return;
  const copiedChildren = new Set<object>(target.querySelectorAll('*'));
  return () => {
    const parts = [...slotted, ...registry.activeParts(controller.committed.state, 'connected')];
    decorateCopy(controller, state, parts, (node) => copiedChildren.has(node));
  };
};

/** If the state has changed since the markup's, this claims `parts` first, so that they are reverted. */
function decorateCopy(
  controller: StateController,
  markupState: number,
  parts: Part[],
  isClone: IsClone,
): void {
  const { registry, runner } = controller;
  const outer = runner.isClone;
  runner.isClone = (node) => isClone(node) || !!outer?.(node);
  if (markupState !== controller.committed.state) {
    runner.claimCloned(registry.parts.filter((part) => parts.includes(part)));
    runner.isClone = outer;
  }
  controller.performUpdate('none');
  runner.isClone = outer;
}
