import '../examples/radios.js';
import '../examples/rating.js';
import '../examples/switch.js';

// The two forms of the first section. Nothing here knows which is ours.

const forms = [...document.querySelectorAll<HTMLFormElement>('#twins form')];
let isValidating = false;

function show(form: HTMLFormElement): void {
  const fields = [...new FormData(form)].map((field) => field.join('='));
  const invalid = [...form.querySelectorAll<HTMLInputElement>('[name]:invalid')];
  const missing = [...new Set(invalid.map(({ name }) => name))].join(', ');
  const verdict = missing ? `Missing: ${missing}` : 'Valid';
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
  // After Back, the browser restores a form with no event, some time before this one.
  addEventListener('pageshow', () => setTimeout(() => show(form)));
  show(form);
}
