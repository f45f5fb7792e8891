import { expect } from '@open-wc/testing';
import { define, mount, tick } from '../../../helpers.js';
import { press } from '../../../input.js';
import { rendered, sent } from '../fields.js';

export async function type(text) {
  for (const key of text) await press(key);
}

/** A form with a control of `Class` where `markup` has `$`. */
export async function formWith(Class, attributes = '', markup = '$') {
  const { tag } = Class.tag ? Class : define(Class);
  const control = `<${tag} id="c" name="n" ${attributes}></${tag}>`;
  const form = await rendered(mount(`<form>${markup.replace('$', control)}</form>`));
  return { form, el: form.querySelector(tag) };
}

/**
 * Makes a function that does the same to a control and to its native twin, and expects the page to
 * see the same. Both get the `attributes`. It returns what the page saw.
 */
export function comparerFor(wrap) {
  return async function expectAsNative(field, markup, act, attributes = '') {
    const { tag } = define(wrap(field));
    const logs = [];
    for (const control of [`<${tag}></${tag}>`, field]) {
      const named = control.replace('>', ` id="c" name="n" ${attributes}>`);
      const form = await rendered(mount(`<form>${markup.replace('$', named)}</form>`));
      const el = form.querySelector('#c');
      const log = [];
      const listening = new AbortController();
      for (const type of ['input', 'change', 'submit']) {
        const record = (event) => {
          if (type === 'submit') event.preventDefault();
          log.push(`${type} ${event.target.id} ${el.value} ${el.validity.valid} ${sent(form)}`);
        };
        window.addEventListener(type, record, { capture: true, signal: listening.signal });
      }
      await act({ form, el, field: el.field ?? el, log });
      await tick();
      logs.push([...log, `end ${el.validity.valid} ${sent(form)}`]);
      listening.abort();
      form.remove();
    }
    expect(logs[0]).to.eql(logs[1]);
    return logs[0];
  };
}
