import { openFrame, stub, warnings } from '../helpers.js';
import { observe, sentBy } from './observe.js';
import { PAUSE } from './programs.js';
import { createScope } from './scope.js';

/** Waits for Lit and the observers. It uses only microtasks, so no timer can fire during a run. */
async function settled() {
  for (let turn = 0; turn < 30; turn++) await null;
}

/** Unlike a timer, a message has no minimum delay. */
const nextTask = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });

const execute = (statement, scope) => new Function('scope', `with (scope) { ${statement} }`)(scope);

/** Gives a function that runs a program on a library, and returns a view after each statement. */
export async function createRunner() {
  const frameDocument = await openFrame();
  const [uncaught, warned] = [[], warnings()];
  for (const view of [window, frameDocument.defaultView]) {
    stub(view, 'onerror', (message, source, line, column, error) => {
      uncaught.push(`Uncaught ${error ?? message}`);
      return true;
    });
  }
  // The test runner would also log each of these errors.
  stub(console, 'error', () => {});

  // Warnings have to be comparable: tag names differ in each run, and Lit warns only once a page.
  const take = (messages) =>
    messages
      .splice(0)
      .filter((message) => !message.includes('lit.dev/msg'))
      .map((message) => message.replace(/x-test-\d+/g, 'tag'))
      .join('\n');

  return async function run(program, library) {
    const [calls, events, views] = [[], [], []];
    const scope = createScope(library, frameDocument, {
      log: (entry) => calls.push(`${entry}`),
      onEvent({ type, previous, current }) {
        events.push(
          `${type} ${type === 'statechange' ? `${previous} to ${current}` : sentBy(scope)}`,
        );
      },
    });

    for (const statement of program) {
      try {
        if (statement === PAUSE) await settled();
        else execute(statement, scope);
      } catch (error) {
        uncaught.push(`Thrown ${error}`);
      }
      if (scope.el) scope.track(scope.el);
      views.push({
        ...observe(scope, statement === PAUSE),
        calls: take(calls),
        events: take(events),
        errors: take(uncaught),
        warnings: take(warned),
      });
    }

    // Whatever the elements do as they are disconnected must not be logged in the next run.
    for (const node of [scope.page, scope.frame, ...scope.elements]) node.remove();
    await nextTask();
    uncaught.length = warned.length = 0;
    return views;
  };
}
