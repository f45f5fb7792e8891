/**
 * The `flags` decoration. In a rule of the element itself, the registry adds its flags to the
 * state. On any other target it is a value, whose cell forces the flags on that target's
 * controller.
 */
import { awaitedFlags, controllerOf } from '../../core/rules/controllers.js';
import type { StateController } from '../../core/rules/state-controller.js';
import { awaitsUpgrade } from '../../dom/element.js';
import { attempt } from '../../support/report.js';
import { reduceToBits, type Flags } from '../../core/state/input.js';
import { Cell, cellsOf, outranks, type Claim } from '../../values/cell.js';
import { valuePart } from '../../values/value-part.js';
import { builtIn, type BuiltIn } from '../../core/rules/built-in.js';

const KEY = 'flags ';

/** Takes the forced flags from all the cells at once, so that a change makes one transition. */
function updateForcedFlags(controller: StateController): void {
  const { schema, target } = controller;
  const claims = [...cellsOf(target)]
    .flatMap(([key, { top }]): Claim | [] => (key.startsWith(KEY) && top) || [])
    .sort((a, b) => (outranks(a, b) ? 1 : -1));
  // `save` or `forceOnUpgrade` reports an unknown name.
  const bitsOf = ({ value }: Claim): number => schema.parse(value, () => {});
  controller.setForcedFlags(claims.reduce((bits, claim) => schema.merge(bits, bitsOf(claim)), 0));
}

function forceOnUpgrade(controller: StateController): void {
  attempt(() => {
    updateForcedFlags(controller);
    for (const [key, { top }] of cellsOf(controller.target)) {
      if (key.startsWith(KEY)) controller.schema.parse(top?.value ?? '');
    }
  });
}

/**
 * The cell of one set of flags. They are kept apart from the own flags, so there is nothing to
 * save.
 */
class FlagsCell extends Cell {
  readonly isIntact = true;
  readonly #target: Element;

  constructor(target: Element) {
    super();
    this.#target = target;
  }

  save(names: string): void {
    const target = this.#target;
    const controller = controllerOf(target);
    if (awaitsUpgrade(target) && !controller?.isDecorable) {
      awaitedFlags().set(target, forceOnUpgrade);
    } else if (controller) {
      // This throws for an unknown name.
      controller.schema.parse(names);
    } else {
      throw new TypeError(
        `flags("${names}") needs a target with a state: use Decorable or decoratorOf.`,
      );
    }
  }

  show(): void {
    const controller = controllerOf(this.#target);
    if (!controller) return;
    updateForcedFlags(controller);
    controller.queue.whenIdle(() => controller.requestTransition());
  }

  fallBack(): void {
    this.show();
  }

  assumeShown(): void {}

  recover(): void {}
}

const createCell = (target: Element): FlagsCell => new FlagsCell(target);

/**
 * Turns flags on in the target, without changing its `state` attribute. On the element itself, it
 * makes one state imply another. Inside `within`, it lets a parent drive its children.
 *
 * @example
 * ```ts
 * import { Decorable, flags, within } from 'decorable';
 *
 * class List extends Decorable(HTMLElement, { states: ['busy', 'disabled'] }) {}
 * List.prepare('busy', flags('disabled'), within('x-item', flags('disabled')));
 * ```
 */
export function flags(...names: Flags[]): BuiltIn<object> {
  // The bits depend on the target's class, so the names are only collected here, and parsed later.
  const tokens: unknown[] = [];
  for (const each of names) reduceToBits(each, (token) => tokens.push(token));
  const text = tokens.join(' ');
  const part = valuePart(text, { key: KEY + text, createCell });
  return builtIn([{ ...part, isPersistent: true, bitsIn: (schema) => schema.parse(text) }]);
}
