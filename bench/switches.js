import { LitElement } from 'lit';
import { Switch as OnHTMLElement } from 'switch:HTMLElement';
import { Switch as OnLit } from 'switch:LitElement';
import { define } from './contenders.js';
import { LitSwitch } from './lit-switch.js';

const CHANGES = [
  ['size', 'medium'],
  ['checked', true],
  ['required', true],
  ['size', 'small'],
  ['checked', false],
  ['disabled', true],
  ['required', false],
  ['disabled', false],
];

function set(element, step) {
  const [name, value] = CHANGES[step];
  element[name] = value;
}

/** Whether a switch looks, submits and validates as its properties say. */
function isRight(element) {
  const { checked, required, size, disabled } = element;
  const form = document.body.appendChild(document.createElement('form'));
  form.id = 'form';
  element.setAttribute('form', 'form');
  element.setAttribute('name', 'name');
  const { fontSize, opacity, backgroundColor } = getComputedStyle(element);
  const seen = [
    new FormData(form).get('name'),
    form.checkValidity(),
    fontSize,
    opacity,
    backgroundColor,
  ];
  form.remove();
  const expected = [
    checked && !disabled ? 'on' : null,
    checked || disabled || !required,
    size === 'small' ? '12px' : '16px',
    disabled ? 0.45 : 1,
    checked ? 'rgb(255, 215, 0)' : 'rgb(128, 128, 128)',
  ];
  return `${seen}` === `${expected}`;
}

const contender = (Class) => ({
  tag: define(Class),
  set,
  isRight,
  settle: Class.prototype instanceof LitElement ? (all) => all.at(-1).updateComplete : undefined,
});

export const createSwitches = () => ({
  switch: contender(OnHTMLElement),
  'switch on Lit': contender(OnLit),
  'switch, Lit': contender(LitSwitch),
});
