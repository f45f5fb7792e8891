import { WRAPPERS } from '../features/forms/fields.js';

// Keeps the page out of the back-forward cache.
addEventListener('unload', () => {});

const { Lit: lit, 'a plain base': plain } = WRAPPERS;

// In the order of the markup, or Firefox gives one control the state of another.
customElements.define('x-text', plain('<input>'));
customElements.define('x-check', plain('<input type="checkbox">'));
customElements.define('x-select', plain('<select><option>a<option>b</select>'));
customElements.define('x-password', plain('<input type="password">'));
customElements.define('lit-text', lit('<input>'));
customElements.define('lit-password', lit('<input type="password">'));
