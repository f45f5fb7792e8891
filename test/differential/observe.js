import { attributesOf } from '../helpers.js';
import { partsOf } from './scope.js';

const FLAGS = [
  'a',
  'b',
  'disabled',
  'checked',
  'size-medium',
  'size-small',
  'value',
  'derived',
  'pressed',
  'narrow',
  'busy',
];
const PROPERTIES = ['state', 'disabled', 'checked', 'size', 'value', 'busy', 'data'];
const VALIDITY = ['valueMissing', 'tooLong', 'badInput', 'customError'];
const COMPUTED = ['order', 'flex-grow', 'padding-left', 'padding-top'];

const prefixed = (prefix, entries) => entries.map(([name, value]) => [prefix + name, value]);

/** The order of attributes, class names and declarations is not guaranteed, so it is ignored. */
function markupOf(element) {
  const { style, classList } = element;
  const attributes = attributesOf(element);
  if ('class' in attributes) attributes.class = [...classList].sort().join(' ');
  if ('style' in attributes) {
    attributes.style = [...style]
      .map(
        (name) =>
          `${name}: ${style.getPropertyValue(name)}${style.getPropertyPriority(name) && '!'}`,
      )
      .sort()
      .join('; ');
  }
  return [
    ...prefixed('@', Object.entries(attributes)),
    ['states', FLAGS.filter((flag) => element.matches(`:state(${flag})`)).join(' ')],
  ];
}

function internalsOf({ internals }) {
  if (!internals) return [];
  const { role, ariaChecked, validity, validationMessage, willValidate } = internals;
  return Object.entries({
    aria: `${role} ${ariaChecked}`,
    validity: VALIDITY.filter((flag) => validity[flag]).join(' '),
    validationMessage,
    willValidate,
  });
}

function settledOf(element) {
  const computed = element.ownerDocument.defaultView?.getComputedStyle(element);
  return [
    ['computed', COMPUTED.map((name) => computed?.getPropertyValue(name)).join()],
    ['text', `${element.textContent}|${element.root?.textContent}`],
    ...PROPERTIES.map((name) => [name, element[name]]),
  ];
}

const viewOf = (element, isSettled) => [
  ...markupOf(element),
  ...internalsOf(element),
  ...partsOf(element).flatMap((part, index) => [
    ...prefixed(`parts[${index}].`, markupOf(part)),
    [`parts[${index}].data`, part.data],
  ]),
  ...(isSettled ? settledOf(element) : []),
];

export const sentBy = ({ page, frame }) =>
  [...page.children, frame].map((form) => `${new URLSearchParams(new FormData(form))}`).join('|');

/**
 * Everything observable, as one flat record. The field `0.@title` is the first element's `title`
 * attribute. A getter flushes pending changes, which could hide a bug, so properties are read only
 * at a `PAUSE`.
 */
export const observe = (scope, isSettled) => ({
  sent: sentBy(scope),
  ...Object.fromEntries(
    scope.elements.flatMap((element, index) => prefixed(`${index}.`, viewOf(element, isSettled))),
  ),
});
