import { boolean, code, oneOf } from './code.js';

// Each place says how built-ins set it, and how other code reads, writes and clears it on `el`.
// There are few values, so that a write is often equal to what is there.

const digit = oneOf('0', '1', '2', '3');
const text = code`'${digit}'`;

/** A value, or in releases that take one, sometimes a function of the element. */
const orFunction = (value, api) =>
  oneOf(
    [6, value],
    api.functionValues && code`(el) => (el.state & 1 ? ${value} : null)`,
    api.functionValues && '(el) => textOf(el)',
  );

const attribute = (name, property) => (api) => ({
  builtIn: oneOf(
    [6, code`attrs({ ${name}: ${orFunction(oneOf([8, text], 'null'), api)} })`],
    [3, code`defaults({ ${name}: ${text} })`],
    [2, code`props({ ${property}: ${text} })`],
    code`enforce(attrs({ ${name}: ${text} }))`,
  ),
  read: `el.getAttribute('${name}')`,
  write: oneOf(code`el.setAttribute('${name}', ${text})`, code`el.${property} = ${text}`),
  clear: `el.removeAttribute('${name}')`,
  restore: `seen === null ? el.removeAttribute('${name}') : el.setAttribute('${name}', seen)`,
  markup: code`${name}="${digit}"`,
});

export const title = attribute('title', 'title');
export const tabindex = attribute('tabindex', 'tabIndex');

/** A style property. `names` are the properties that overlap it. */
const styleProperty = (names, unit) => (api) => {
  const [first] = names;
  const name = oneOf(...names);
  const value = code`'${digit}${unit}'`;
  const declaration = code`'${name}': ${oneOf([8, value], code`'${digit}${unit} !important'`)}`;
  return {
    builtIn: oneOf(
      [6, code`style({ ${declaration} })`],
      [3, code`style({ '${name}': ${orFunction(value, api)} })`],
      [4, code`style({ '${name}': null })`],
      [2, code`sheet({ ${declaration} })`],
      [2, code`enforce(style({ ${declaration} }))`],
      code`style({ ${declaration}, top: '${digit}px' })`,
      code`attrs({ style: '${name}: ${digit}${unit}' })`,
    ),
    read: `el.style.getPropertyValue('${first}')`,
    write: oneOf(
      [8, code`el.style.setProperty('${name}', ${value})`],
      code`el.style.setProperty('${name}', ${value}, 'important')`,
      code`el.style.cssText = '${name}: ${digit}${unit}'`,
    ),
    clear: oneOf([4, code`el.style.removeProperty('${name}')`], `el.removeAttribute('style')`),
    restore: `el.style.setProperty('${first}', seen)`,
    markup: code`style="${name}: ${digit}${unit}"`,
  };
};

export const order = styleProperty(['order'], '');
export const padding = styleProperty(['padding-left', 'padding'], 'px');

const classNames = oneOf('x', 'x y', 'y');

export const className = () => ({
  builtIn: oneOf(
    [6, code`classes('${classNames}')`],
    code`enforce(classes('${classNames}'))`,
    code`attrs({ class: '${classNames}' })`,
    code`props({ className: '${classNames}' })`,
  ),
  read: `el.classList.contains('x')`,
  write: oneOf([2, `el.classList.add('x')`], code`el.className = '${classNames}'`),
  clear: oneOf([2, `el.classList.remove('x')`], `el.removeAttribute('class')`),
  restore: `el.classList.toggle('x', seen)`,
  markup: code`class="${classNames}"`,
});

/** A property that reflects to no attribute. */
export const data = () => ({
  builtIn: oneOf(
    [4, code`props({ data: ${text} })`],
    code`props({ data: ${text}, title: ${text} })`,
    'props({ data: null })',
  ),
  read: 'el.data',
  write: code`el.data = ${text}`,
  clear: 'el.data = null',
  restore: 'el.data = seen',
  markup: 'lang="fr"',
});

const roles = oneOf(`'tab'`, `'switch'`, `'note'`);

export const role = () => ({
  builtIn: oneOf(
    [3, code`aria({ role: ${roles} })`],
    code`aria({ checked: ${boolean} })`,
    'aria({ role: null })',
  ),
  read: 'el.internals.role',
  write: code`el.internals.role = ${roles}`,
  clear: 'el.internals.role = null',
  restore: 'el.internals.role = seen',
  markup: 'role="img"',
});

export const formState = (api) => ({
  builtIn: oneOf(
    code`formValue(${orFunction(oneOf([4, text], 'null'), api)})`,
    code`validity({ ${oneOf('valueMissing', 'tooLong')}: true }, ${text})`,
  ),
  read: 'el.internals.validationMessage',
  write: oneOf(
    code`el.internals.setFormValue(${text})`,
    code`el.internals.setValidity({ badInput: true }, ${text})`,
    api.FormControl && code`el.setCustomValidity?.(${text})`,
  ),
  clear: oneOf(
    'el.internals.setFormValue(null)',
    'el.internals.setValidity({})',
    api.FormControl && `el.setCustomValidity?.('')`,
  ),
  restore: 'el.internals.setValidity({ badInput: !!seen }, seen)',
  markup: 'form="other"',
});
