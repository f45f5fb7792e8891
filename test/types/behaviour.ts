// Compiled, never run. Each @ts-expect-error fails the build if its line starts to compile.
import {
  Decorable,
  after,
  attribute,
  attrs,
  classes,
  compose,
  decoratorOf,
  enforce,
  listen,
  props,
  task,
  theme,
  within,
} from 'decorable';
import { decorate } from 'decorable/lit';

/** Compiles only if the value has that type, and is not `any`. */
declare function is<Expected>(): <Actual extends Expected>(
  value: 0 extends 1 & Actual ? never : Actual,
) => void;

export class Upload extends Decorable(HTMLElement, {
  states: ['sending'],
  sources: {
    percent: attribute({ default: 0 }),
    tries: attribute({ default: 1, reflect: false }),
  },
}) {
  showPercent(): void {
    this.decorator.prepare({}, props({ textContent: (upload) => upload.percent, hidden: false }));
  }

  static {
    this.prepare(
      'percent',
      props({ textContent: (upload) => upload.percent }),
      after(1, (upload) => upload.tries++),
    );
  }
}
declare const upload: Upload;
declare const div: HTMLDivElement;

// A number source has number properties.
is<number>()(upload.percent);
is<number>()(upload.defaultTries);
// @ts-expect-error text for a number
upload.percent = '5';

// The element is inferred inside prepare, at any depth.
Upload.prepare(
  'sending',
  after(
    (element) => element.tries * 1000,
    classes('slow'),
    (element) => is<Upload>()(element),
  ),
  task(async (element, signal) => {
    is<Upload>()(element);
    is<AbortSignal>()(signal);
  }),
  listen(
    'visibilitychange',
    function (event, element) {
      is<Upload>()(this);
      is<Upload>()(element);
      is<Document>()(event.currentTarget);
    },
    { target: 'document', once: true },
  ),
  listen('storage', (event, element) => (element.title = event.key ?? ''), { target: 'window' }),
  listen('keydown', (event) => is<string>()(event.key), { target: 'document' }),
  listen('moved', (event: CustomEvent<number>, element) => (element.percent = event.detail), {
    target: 'window',
  }),
  props({ textContent: (element) => element.percent.toFixed(), title: 'Sending' }),
  enforce(
    attrs({ title: (element) => element.percent }),
    compose(
      after(
        0,
        task((element) => is<Upload>()(element)),
      ),
    ),
    listen('click', (event) => is<Upload>()(event.currentTarget)),
    within(
      'button',
      props({ innerText: (button) => button.value }),
      after(0, (button) => is<HTMLButtonElement>()(button)),
    ),
  ),
);
theme(Upload).prepare(
  {},
  after(1, (element) => is<Upload>()(element)),
);
decoratorOf(div).prepare(
  {},
  task((element) => is<HTMLDivElement>()(element)),
);
decorate<HTMLElement>(after(1, (element) => is<HTMLElement>()(element)));

// On its own, a decoration takes its type from what is in it.
export const slow = after(300, classes('slow'));
export const reset = after(300, (element: Upload) => (element.percent = 0));
export const kept = enforce(classes('kept'), attrs({ inert: true }));
export const label = props({ textContent: (element: Upload) => `${element.percent}%` });
export const escape = listen('keydown', (event, element: Upload) => (element.percent = 0), {
  target: 'document',
});
Upload.prepare({}, slow, reset, kept, label, escape);
props({ textContent: (element) => element.title })(div);
slow(div);
kept(div);
// @ts-expect-error a div has no percent
reset(div);
// @ts-expect-error the same
escape(div);
// @ts-expect-error the same
label(div);

// @ts-expect-error an unknown target
listen('click', () => {}, { target: 'body' });
// @ts-expect-error the same, beside another option
listen('click', () => {}, { target: 'body', once: true });
// @ts-expect-error with no target, a handler gets one argument
listen('click', (event: Event, element: Upload) => element);
// @ts-expect-error a delay is a number
after('300', classes('slow'));
// @ts-expect-error markup cannot be a function
Upload.prepare({}, props({ innerHTML: () => '' }));
// @ts-expect-error nor can any other text
Upload.prepare({}, props({ title: () => '' }));
// @ts-expect-error the other properties are still checked
Upload.prepare({}, props({ textContent: () => '', percent: 'all' }));
