import { whenIdle } from '../decorator/queue.js';
import { awaitedFlags, subjectOf, type Subject } from '../decorator/subject.js';
import { isUndefined } from '../dom/element.js';
import { attempt } from '../support/report.js';
import { fold, type Flags } from '../state/input.js';
import { Cell, cellsOf, outranks, type Claim } from '../values/cell.js';
import { valuePart } from '../values/hold.js';
import { builtIn, type BuiltIn } from './decoration.js';

const KEY = 'flags ';

/** Works out what is held on a subject from all its cells at once, so that it is one transition. */
function hold(subject: Subject): void {
  const { schema, target } = subject;
  const claims = [...cellsOf(target)]
    .flatMap(([key, { top }]): Claim | [] => (key.startsWith(KEY) && top) || [])
    .sort((a, b) => (outranks(a, b) ? 1 : -1));
  // An unknown name has been reported already, or is about to be.
  const bitsOf = ({ value }: Claim): number => schema.parse(value, () => {});
  subject.held = claims.reduce((bits, claim) => schema.merge(bits, bitsOf(claim)), 0);
}

function holdOnUpgrade(subject: Subject): void {
  attempt(() => {
    hold(subject);
    for (const [key, { top }] of cellsOf(subject.target)) {
      if (key.startsWith(KEY)) subject.schema.parse(top?.value ?? '');
    }
  });
}

/** Some flags on one target. They are apart from its own state, so there is nothing to save. */
class FlagsCell extends Cell {
  readonly intact = true;
  readonly #target: Element;

  constructor(target: Element) {
    super();
    this.#target = target;
  }

  save(names: string): void {
    const target = this.#target;
    if (isUndefined(target) && !subjectOf(target)?.internals) {
      awaitedFlags().set(target, holdOnUpgrade);
    } else if (subjectOf(target)) subjectOf(target)!.schema.parse(names);
    else {
      throw new TypeError(
        `flags("${names}") needs a target with a state: use Decorable or decoratorOf.`,
      );
    }
  }

  show(): void {
    const subject = subjectOf(this.#target);
    if (!subject) return;
    hold(subject);
    whenIdle(subject.queue, () => subject.sum());
  }

  settle(): void {
    this.show();
  }

  assumeShown(): void {}

  recover(): void {}
}

const createCell = (target: Element): FlagsCell => new FlagsCell(target);

/** Holds flags on in the target, whose own state is untouched. */
export function flags(...names: Flags[]): BuiltIn<object> {
  const tokens: unknown[] = [];
  for (const each of names) fold(each, (token) => tokens.push(token));
  const text = tokens.join(' ');
  const part = valuePart(text, { key: KEY + text, createCell });
  return builtIn([{ ...part, lasts: true, bitsIn: (schema) => schema.parse(text) }]);
}
