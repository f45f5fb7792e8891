import { Field } from 'manual:field';
import { LitField } from './lit-field.js';
import { clear, flush, median, race, ratio, residents } from './measure.js';

const TAGS = ['x-field', 'lit-field'];
customElements.define('x-field', Field);
customElements.define('lit-field', LitField);

const TEXTS = ['a', 'ab', 'abc', '', 'd', 'de', 'def', 'defg'];

const inputOf = (field) => field.shadowRoot.querySelector('input');

residents.append(...TAGS.map((tag) => document.createElement(tag)));

async function settle(fields) {
  for (const field of fields) while (field.isUpdatePending) await field.updateComplete;
  await fields.at(-1).updateComplete;
}

/** Milliseconds for the `steps`: of script alone, and with the layout that follows each. */
async function time(...steps) {
  const times = { script: 0, total: 0 };
  for (const step of steps) {
    const start = performance.now();
    await step();
    times.script += performance.now() - start;
    flush();
    times.total += performance.now() - start;
  }
  return times;
}

/** Half the fields are inside their label and required, and the others are named by `for`. */
async function createForm(tag, count) {
  const form = document.createElement('form');
  document.body.append(form);
  form.innerHTML = Array.from({ length: count }, (_, index) =>
    index % 2
      ? `<p><label for="f${index}">Label</label><${tag} id="f${index}" name="f${index}"></${tag}>`
      : `<p><label>Label <${tag} name="f${index}" required></${tag}></label>`,
  ).join('');
  const fields = [...form.querySelectorAll(tag)];
  await settle(fields);
  return fields;
}

/** Only a driver can press a key, and its delay would hide the cost. */
function type(input, text) {
  input.value = text;
  input.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
}

/** Throws unless each field is labelled, and shows, submits and validates `text`. */
function verify(fields, text) {
  const data = new FormData(fields[0].closest('form'));
  for (const field of fields) {
    const input = inputOf(field);
    const values = [field.value, input.value, data.get(field.getAttribute('name'))];
    const isRight =
      values.every((value) => value === text) &&
      field.matches(':invalid') === (!!field.required && !text) &&
      input.ariaLabelledByElements?.[0].control === field;
    if (!isRight) throw new Error(`${field.localName} is wrong for "${text}".`);
  }
}

const timesOf = (sample, task) => sample.map((times) => times[task]);
const milliseconds = (sample, key) => +median(timesOf(sample, key)).toFixed(1);

async function useForm(tag) {
  let fields;
  const times = { creating: await time(async () => (fields = await createForm(tag, 500))) };
  verify(fields, '');
  const inputs = fields.map(inputOf);
  const changes = {
    'assigning value': (text) => fields.forEach((field) => (field.value = text)),
    typing: (text) => inputs.forEach((input) => type(input, text)),
  };
  for (const [task, change] of Object.entries(changes)) {
    times[task] = await time(
      ...TEXTS.map((text) => () => {
        change(text);
        return settle(fields);
      }),
    );
    verify(fields, TEXTS.at(-1));
  }
  clear();
  return times;
}

export async function compare(rounds) {
  const samples = await race(
    TAGS.map((tag) => [tag]),
    rounds,
    useForm,
  );
  return Object.keys(samples[0][0]).map((task) => {
    const [ours, lit] = samples.map((sample) => timesOf(sample, task));
    return {
      task,
      total: ratio(ours, lit),
      script: ratio(ours, lit, 'script'),
      "Lit's ms": milliseconds(lit, 'total'),
    };
  });
}

/** Does the same work beside any number of fields, each of which has updated alone. */
async function workBeside(count) {
  const fields = await createForm('x-field', count);
  for (const field of fields) {
    field.value = 'a';
    await settle([field]);
  }
  const other = document.body.appendChild(document.createElement('div'));
  const pair = [fields[1], fields[3]];
  const input = inputOf(pair[0]);
  pair[0].addEventListener('input', () => (pair[1].value = pair[0].value));
  const times = {
    'a keystroke that sets a second field': await time(async () => {
      for (let key = 0; key < 500; key++) {
        type(input, `${key}`);
        other.textContent = key;
        await settle(pair);
      }
    }),
    'unrelated changes to the DOM': await time(async () => {
      for (let change = 0; change < 10_000; change++) {
        other.appendChild(document.createElement('i')).remove();
        if (change % 100 === 0) await null;
      }
    }),
  };
  verify(pair, '499');
  clear();
  return times;
}

export async function growth(rounds) {
  const samples = await race([[200], [2000]], rounds, workBeside);
  return Object.keys(samples[0][0]).map((task) => {
    const [few, many] = samples.map((sample) => timesOf(sample, task));
    return { task, script: ratio(many, few, 'script'), 'ms at 200': milliseconds(few, 'script') };
  });
}
