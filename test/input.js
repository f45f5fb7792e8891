import { executeServerCommand } from '@web/test-runner-commands';
import { itIf } from './helpers.js';

// The real pointer and keyboard, through the browser's driver.

const send = (action, details) => executeServerCommand('input', { action, ...details });

export function moveTo(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return send('move', { x: Math.round(x + width / 2), y: Math.round(y + height / 2) });
}
export const moveAway = () => send('move', { x: 300, y: 300 });
export const pointerDown = (button = 'left') => send('down', { button });
export const pointerUp = (button = 'left') => send('up', { button });
export const keyDown = (key) => send('down', { key });
export const keyUp = (key) => send('up', { key });

export async function click(element) {
  await moveTo(element);
  await pointerDown();
  await pointerUp();
}

export async function press(key) {
  await keyDown(key);
  await keyUp(key);
}

/** The nodes of one role in the accessibility tree, which only Chromium's driver shows. */
export async function accessible(role) {
  const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
  return flatten(await executeServerCommand('accessibility')).filter((node) => node.role === role);
}

export const itInChromium = itIf(navigator.userAgent.includes('Chrome'));
