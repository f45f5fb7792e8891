import { fakeClock } from '../../clock.js';
import { expect } from '@open-wc/testing';
import { Decorable, after, classes, enforce, listen, props, task, within } from 'decorable';
import fc from 'fast-check';
import { LitElement, html } from 'lit';
import { define, mount, openFrame } from '../../helpers.js';
import { spyOnListeners } from '../../listeners.js';
import { itWithGc, survivors } from '../../memory.js';

const SEED = 1;
const RUNS = 200;
const ELEMENTS = 2;
const TYPES = ['probe-1', 'probe-2', 'probe-3'];
const CONTENT = '<b><b></b></b>';

/** Each condition, and which bits of the flags `a` and `b` it matches. */
const CONDITIONS = [
  [{}, () => true],
  ['a', (bits) => !!(bits & 1)],
  [{ not: 'b' }, (bits) => !(bits & 2)],
  [['a', 'b'], (bits) => bits === 3],
];

const BASES = {
  HTMLElement: class extends HTMLElement {
    constructor() {
      super();
      this.attachShadow({ mode: 'open' }).innerHTML = `<p>${CONTENT}</p>`;
    }
  },
  LitElement: class extends LitElement {
    render() {
      return html`<p .innerHTML=${CONTENT}></p>`;
    }
  },
};

// A rule is a list of trees. Their leaves are tasks and listeners.

const leaf = fc.record({
  kind: fc.constantFrom('task', 'element', 'document', 'window'),
  type: fc.constantFrom(...TYPES),
});
function trees(depth) {
  const branch = () =>
    fc.record({
      kind: fc.constantFrom('after', 'after', 'within', 'enforce'),
      delay: fc.constantFrom(10, 20, 40),
      children: trees(depth - 1),
    });
  return fc.array(depth ? fc.oneof(leaf, branch()) : leaf, { minLength: 1, maxLength: 3 });
}

const change = fc.record({
  index: fc.nat(ELEMENTS - 1),
  action: fc.constantFrom('state', 'state', 'append', 'moveBefore', 'remove', 'replace content'),
  value: fc.nat(3),
});

/** The changes of one step are made with no microtask between them. Then some time passes. */
const step = fc.record({
  changes: fc.array(change, { maxLength: 3 }),
  wait: fc.constantFrom(0, 5, 10, 25),
});

const programs = fc.record({
  rules: fc.tuple(...CONDITIONS.map(() => trees(3))),
  steps: fc.array(step, { minLength: 1, maxLength: 25, size: 'max' }),
});

/** One program's elements, and a model of what has to be live on them. */
class Run {
  #names = new Map();
  /** The signal and the description of each task that has started. */
  #tasks = [];
  /** For each element and rule, since when it has matched while connected. */
  #since;
  /** When a `<b>` was inserted, unless it was there from the start. */
  #inserted = new Map();

  constructor(Base, rules, { clock, listeners, parents }) {
    Object.assign(this, { rules, clock, listeners, parents });
    const Class = define(class extends Decorable(Base, { states: ['a', 'b'] }) {});
    rules.forEach((rule, index) => Class.prepare(CONDITIONS[index][0], ...this.#decorate(rule)));
    this.elements = Array.from({ length: ELEMENTS }, () => new Class());
    this.#since = this.elements.map(() => []);
  }

  async perform({ changes, wait }) {
    for (const each of changes) this.#change(each);
    await Promise.all(this.elements.map((each) => each.isConnected && each.updateComplete));
    // An observer guards against loops with a timer that ends with the task.
    this.clock.tick(0);
    this.#check();
    this.clock.tick(wait);
    this.#check();
  }

  /** The class stays defined, and its rules refer to this run. So this has to let go of the nodes. */
  dispose() {
    for (const element of this.elements.splice(0)) element.remove();
    this.#names.clear();
    this.#inserted.clear();
    this.#tasks = [];
  }

  #decorate(nodes) {
    return nodes.map(({ kind, type, delay, children }) => {
      if (kind === 'after') return after(delay, ...this.#decorate(children));
      if (kind === 'within') return within('b', ...this.#decorate(children));
      // The values give `enforce` something to observe.
      if (kind === 'enforce') {
        return enforce(classes('on'), props({ title: 'On' }), ...this.#decorate(children));
      }
      if (kind === 'element') return listen(type, () => {});
      if (kind !== 'task') return listen(type, () => {}, { target: kind });
      return task((target, signal) => {
        this.#tasks.push({ signal, text: this.#describeTask(type, target, this.clock.now) });
      });
    });
  }

  #change({ index, action, value }) {
    const element = this.elements[index];
    const parent = this.parents[value];
    const canMove = parent.moveBefore && element.getRootNode() === parent.getRootNode();
    if (action === 'state') element.state = value;
    else if (action === 'remove') element.remove();
    else if (action === 'replace content') this.#replaceContent(element);
    else if (action === 'moveBefore' && canMove) parent.moveBefore(element, null);
    else {
      // Unlike `moveBefore`, this disconnects the element first.
      parent.append(element);
      this.#since[index] = [];
    }
    this.#since[index] = CONDITIONS.map(([, matches], rule) =>
      element.isConnected && matches(element.state)
        ? (this.#since[index][rule] ?? this.clock.now)
        : undefined,
    );
  }

  #replaceContent({ shadowRoot }) {
    const paragraph = shadowRoot?.querySelector('p');
    if (!paragraph) return;
    paragraph.innerHTML = CONTENT;
    for (const each of paragraph.querySelectorAll('b')) this.#inserted.set(each, this.clock.now);
  }

  #check() {
    const live = [
      ...Array(this.clock.countTimers()).fill('timer'),
      ...this.listeners.map((each) => this.#describeListener(each.type, each.target, each.capture)),
      ...this.#tasks.filter(({ signal }) => !signal.aborted).map(({ text }) => text),
    ];
    const expected = this.elements.flatMap((element, index) =>
      this.#since[index].flatMap((since, rule) =>
        since === undefined ? [] : this.#expected(this.rules[rule], element, since),
      ),
    );
    expect(live.sort()).to.eql(expected.sort());
  }

  #expected(nodes, target, since) {
    const document = target.ownerDocument;
    const window = document.defaultView;
    return nodes.flatMap(({ kind, type, delay, children }) => {
      switch (kind) {
        case 'task':
          return this.#describeTask(type, target, since);
        case 'enforce':
          return this.#expected(children, target, since);
        case 'after':
          if (this.clock.now < since + delay) return 'timer';
          return this.#expected(children, target, since + delay);
        case 'within':
          return [...(target.shadowRoot ?? target).querySelectorAll('b')].flatMap((match) =>
            this.#expected(children, match, Math.max(since, this.#inserted.get(match) ?? 0)),
          );
        case 'element':
          return this.#describeListener(type, target, false);
        default:
          // The capturing listener tells a new dispatch from one that is under way.
          return [
            this.#describeListener(type, { document, window }[kind], false),
            this.#describeListener(type, window, true),
          ];
      }
    });
  }

  #describeTask(type, target, since) {
    return `task ${type} on ${this.#nameOf(target)} since ${since}`;
  }

  #describeListener(type, target, capture) {
    return `${capture ? 'capturing ' : ''}listener ${type} on ${this.#nameOf(target)}`;
  }

  #nameOf(target) {
    const names = this.#names;
    if (!names.has(target)) names.set(target, `${target.nodeName ?? 'window'} ${names.size}`);
    return names.get(target);
  }
}

for (const [name, Base] of Object.entries(BASES)) {
  describe(`on ${name}, through random changes, moves and removals,`, () => {
    let stage;
    beforeEach(async () => {
      const frame = await openFrame();
      const clock = fakeClock();
      const listeners = spyOnListeners(TYPES, [window, frame.defaultView]);
      const inFrame = frame.body.appendChild(frame.createElement('div'));
      const parents = [mount('<div></div>'), mount('<div></div>'), frame.body, inFrame];
      stage = { clock, listeners, parents };
    });

    /** Checks each step of a program, and then removes its elements. Gives weak references. */
    async function play({ rules, steps }) {
      // What a failed program has left must not fail the shorter ones that are tried next.
      stage.clock.reset();
      stage.listeners.length = 0;
      const run = new Run(Base, rules, stage);
      const forAll = (action) => ({
        changes: run.elements.map((_, index) => ({ index, action, value: 0 })),
        wait: 0,
      });
      try {
        for (const each of [forAll('append'), ...steps, forAll('remove')]) await run.perform(each);
        return run.elements.map((element) => new WeakRef(element));
      } finally {
        run.dispose();
      }
    }

    it('the timers, listeners and tasks are those of the matching rules on connected elements', () =>
      fc.assert(
        fc.asyncProperty(programs, async (program) => void (await play(program))),
        { seed: SEED, numRuns: RUNS, includeErrorInReport: true },
      ));

    itWithGc('a removed element is collected', async () => {
      const references = [];
      for (const program of fc.sample(programs, { seed: SEED, numRuns: 30 })) {
        references.push(...(await play(program)));
      }
      expect(await survivors(references)).to.have.length(0);
    });
  });
}
