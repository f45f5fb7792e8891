// Firefox restores controls after a reload only if they are defined in the order of their markup.
import '../examples/switch.js';
import '../examples/radios.js';
import '../examples/rating.js';
import '../examples/field.js';
import '../examples/button.js';

// The same code drives both forms, the custom and the native.

const forms = [...document.querySelectorAll<HTMLFormElement>('#twins form')];
/** The forms that have been submitted since the last reset. */
const submitted = new Set<HTMLFormElement>();

function show(form: HTMLFormElement): void {
  const fields = [...new FormData(form)].map((field) => field.join('='));
  const invalid = [...form.querySelectorAll<HTMLInputElement>('[name]:invalid')];
  const names = [...new Set(invalid.map(({ name }) => name))].join(', ');
  const verdict = names ? `Invalid: ${names}` : 'Valid';
  form.querySelector('output')!.textContent =
    `${fields.join('&') || 'Nothing is sent'}${submitted.has(form) ? `\n${verdict}` : ''}`;
}

function onClick(id: string, action: (button: HTMLElement) => void): void {
  const button = document.getElementById(id)!;
  button.addEventListener('click', () => {
    action(button);
    forms.forEach(show);
  });
}

onClick('reset', () => {
  submitted.clear();
  for (const form of forms) form.reset();
});
onClick('lock', (button) => {
  const disabled = button.ariaPressed !== 'true';
  button.ariaPressed = String(disabled);
  for (const form of forms) form.querySelector('fieldset')!.disabled = disabled;
});

for (const form of forms) {
  form.addEventListener('input', () => show(form));
  const showVerdict = (): void => {
    submitted.add(form);
    show(form);
  };
  form.addEventListener('invalid', showVerdict, { capture: true });
  form.addEventListener('submit', (event) => {
    // The demo has no server to send the form to.
    event.preventDefault();
    showVerdict();
  });
  // After Back, the browser restores the form without an event, so wait for `pageshow`.
  addEventListener('pageshow', () => setTimeout(() => show(form)));
  show(form);
}
