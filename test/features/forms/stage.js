let count = 0;

/**
 * Puts one control in a page of its own, for a comparison with a native one. `markupFor` is given
 * the attributes that the control needs. `act` has the steps that every kind of control can take.
 */
export function createStage(markupFor) {
  const id = `control-${count++}`;
  const page = document.body.appendChild(document.createElement('div'));
  page.innerHTML = `
    <form class="first"><fieldset><legend></legend>
      <label class="for" for="${id}">For</label><label class="wrap">Wrap</label>
      <p class="plain">${markupFor(`id="${id}" name="n"`)}</p>
    </fieldset></form>
    <form class="other"></form><p class="outside"></p>`;
  const $ = (selector) => page.querySelector(selector);
  const el = $(`#${id}`);
  const forms = [...page.querySelectorAll('form')];
  const events = [];
  const act = {
    property: (name, value) => (el[name] = value),
    attribute: (name, value) =>
      value === null ? el.removeAttribute(name) : el.setAttribute(name, value),
    fieldset: (on) => ($('fieldset').disabled = on),
    reset: () => forms.forEach((form) => form.reset()),
    custom: (message) => el.setCustomValidity(message),
    move: (selector) => $(selector).append(el),
    check: () => events.push([el.checkValidity(), forms[0].checkValidity()]),
    label: (selector) => $(selector).click(),
  };
  return { page, el, forms, events, act };
}
