import { attrs, decoratorOf, effect, props, style } from 'decorable';

const form = document.querySelector<HTMLFormElement>('#signup')!;
const phases = ['idle', 'loading', 'done', 'failed'] as const;
const button = decoratorOf(form.querySelector('button')!, {
  states: phases,
  exclusive: [phases],
  initial: 'idle',
});

const says = (textContent: string) => props({ textContent });
const fill = (color: string) => style({ background: color });
const busy = attrs({ 'aria-disabled': true });
const resets = effect(() => {
  const timer = setTimeout(() => (button.state = 'idle'), 2500);
  return () => clearTimeout(timer);
});

button
  .prepare('loading', says('Sending…'), busy)
  .prepare('done', says('Subscribed'), fill('var(--good)'), resets)
  .prepare('failed', says('Try again'), fill('var(--bad)'), resets);

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  if (button.stateList.contains('loading')) return;
  button.stateList.add('loading');
  await new Promise((resolve) => setTimeout(resolve, 900));
  button.stateList.add(form.outage.checked ? 'failed' : 'done');
});
