/**
 * Calls back once, when the last listener that `event` reaches has run. That is where a browser
 * runs a default action, and it offers no hook there. Gives a way to ask whether that has passed
 * unseen, as it may if a listener stops the event on the spot.
 */
export function afterDispatch(event: Event, callback: () => void): () => void {
  const { type, stopImmediatePropagation } = event;
  let path: EventTarget[] | undefined = event.composedPath();
  const last = event.bubbles ? path.at(-1) : event.target;

  function finish(): void {
    if (!path) return;
    for (const node of path) {
      node.removeEventListener(type, onCapture, true);
      node.removeEventListener(type, onBubble);
    }
    path = undefined;
    Reflect.deleteProperty(event, 'stopImmediatePropagation');
    callback();
  }
  const onCapture = (heard: Event): unknown => heard === event && event.cancelBubble && finish();
  const onBubble = (heard: Event): unknown =>
    heard === event && (event.cancelBubble || event.currentTarget === last) && finish();
  const finishIfOver = (): void => void (event.eventPhase || finish());

  // A listener that is added now comes after all others of its node.
  for (const node of path) {
    node.addEventListener(type, onCapture, true);
    node.addEventListener(type, onBubble);
  }
  event.stopImmediatePropagation = () => {
    stopImmediatePropagation.call(event);
    // For a user's input, that is as soon as the listener returns.
    queueMicrotask(finish);
  };
  queueMicrotask(finishIfOver);
  setTimeout(finish);
  return finishIfOver;
}
