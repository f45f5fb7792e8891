import '../examples/field.js';
import '../examples/radios.js';
import '../examples/rating.js';
import '../examples/switch.js';

// The same code drives both forms of the first section, the custom and the native.

const forms = [...document.querySelectorAll<HTMLFormElement>('#twins form')];
let isValidating = false;

function show(form: HTMLFormElement): void {
  const fields = [...new FormData(form)].map((field) => field.join('='));
  const invalid = [...form.querySelectorAll<HTMLInputElement>('[name]:invalid')];
  const names = [...new Set(invalid.map(({ name }) => name))].join(', ');
  const verdict = names ? `Invalid: ${names}` : 'Valid';
  form.querySelector('output')!.textContent =
    `${fields.join('&') || 'Nothing is sent'}${isValidating ? `\n${verdict}` : ''}`;
}

function onClick(id: string, action: (button: HTMLElement) => void): void {
  const button = document.getElementById(id)!;
  button.addEventListener('click', () => {
    action(button);
    forms.forEach(show);
  });
}

onClick('validate', () => {
  isValidating = true;
  forms.every((form) => form.reportValidity());
});
onClick('reset', () => {
  isValidating = false;
  for (const form of forms) form.reset();
});
onClick('lock', (button) => {
  const disabled = button.ariaPressed !== 'true';
  button.ariaPressed = String(disabled);
  for (const form of forms) form.querySelector('fieldset')!.disabled = disabled;
});

for (const form of forms) {
  form.addEventListener('input', () => show(form));
  // Enter submits the form, but the demo has no server to send it to.
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    isValidating = true;
    show(form);
  });
  // After Back, the browser restores the form without an event, so wait for `pageshow`.
  addEventListener('pageshow', () => setTimeout(() => show(form)));
  show(form);
}
