import { whenIdle } from '../decorator/queue.js';
import { awaitedFlags, controllerOf } from '../decorator/controllers.js';
import type { StateController } from '../decorator/state-controller.js';
import { awaitsUpgrade } from '../dom/element.js';
import { attempt } from '../support/report.js';
import { reduceToBits, type Flags } from '../state/input.js';
import { Cell, cellsOf, outranks, type Claim } from '../values/cell.js';
import { valuePart } from '../values/value-binding.js';
import { builtIn, type BuiltIn } from './decoration.js';

const KEY = 'flags ';

/** Works out what is held on a controller from all its cells at once, so that it is one transition. */
function hold(controller: StateController): void {
  const { schema, target } = controller;
  const claims = [...cellsOf(target)]
    .flatMap(([key, { top }]): Claim | [] => (key.startsWith(KEY) && top) || [])
    .sort((a, b) => (outranks(a, b) ? 1 : -1));
  // An unknown name has been reported already, or is about to be.
  const bitsOf = ({ value }: Claim): number => schema.parse(value, () => {});
  controller.forcedFlags = claims.reduce((bits, claim) => schema.merge(bits, bitsOf(claim)), 0);
}

function holdOnUpgrade(controller: StateController): void {
  attempt(() => {
    hold(controller);
    for (const [key, { top }] of cellsOf(controller.target)) {
      if (key.startsWith(KEY)) controller.schema.parse(top?.value ?? '');
    }
  });
}

/** Some flags on one target. They are apart from its own state, so there is nothing to save. */
class FlagsCell extends Cell {
  readonly isIntact = true;
  readonly #target: Element;

  constructor(target: Element) {
    super();
    this.#target = target;
  }

  save(names: string): void {
    const target = this.#target;
    if (awaitsUpgrade(target) && !controllerOf(target)?.internals) {
      awaitedFlags().set(target, holdOnUpgrade);
    } else if (controllerOf(target)) controllerOf(target)!.schema.parse(names);
    else {
      throw new TypeError(
        `flags("${names}") needs a target with a state: use Decorable or decoratorOf.`,
      );
    }
  }

  show(): void {
    const controller = controllerOf(this.#target);
    if (!controller) return;
    hold(controller);
    whenIdle(controller.queue, () => controller.recomputeState());
  }

  fallBack(): void {
    this.show();
  }

  assumeShown(): void {}

  recover(): void {}
}

const createCell = (target: Element): FlagsCell => new FlagsCell(target);

/** Holds flags on in the target, whose own state is untouched. */
export function flags(...names: Flags[]): BuiltIn<object> {
  const tokens: unknown[] = [];
  for (const each of names) reduceToBits(each, (token) => tokens.push(token));
  const text = tokens.join(' ');
  const part = valuePart(text, { key: KEY + text, createCell });
  return builtIn([{ ...part, lasts: true, bitsIn: (schema) => schema.parse(text) }]);
}
