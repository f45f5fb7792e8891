import { expect } from '@open-wc/testing';
import { attribute, pressed, style } from 'decorable';
import { create, mount, plainClass } from '../helpers.js';
import { keyDown, keyUp, moveAway, moveTo, pointerDown, pointerUp } from '../input.js';

describe('pressed', () => {
  const Class = plainClass({
    states: ['x'],
    sources: { pressed: pressed(), disabled: attribute() },
  });
  Class.prepare({}, style({ display: 'inline-block', padding: '20px' }));
  let element;
  const isPressed = () => element.stateList.contains('pressed');
  beforeEach(async () => {
    element = create(Class, 'tabindex="0"');
    await moveTo(element);
  });

  it("lasts until after the element's own listeners, even if they stop the event", async () => {
    const seen = [];
    for (const type of ['pointerdown', 'pointerup', 'keydown', 'keyup', 'click']) {
      element.addEventListener(type, (event) => {
        event.stopPropagation();
        seen.push(`${type} ${isPressed()} ${event.defaultPrevented}`);
      });
    }
    await pointerDown();
    await pointerUp();
    await keyDown('Enter');
    await keyUp('Enter');
    expect([...seen, isPressed()]).to.eql([
      'pointerdown true false',
      'pointerup true false',
      'click false false',
      'keydown true false',
      'keyup true false',
      false,
    ]);
  });

  it('takes Space and Enter, and no other key or button', async () => {
    element.focus();
    const held = [];
    for (const key of [' ', 'Enter', 'a']) {
      await keyDown(key);
      held.push(isPressed());
      await keyUp(key);
    }
    for (const init of [{ button: 2 }, { pointerType: 'touch', isPrimary: false }]) {
      element.dispatchEvent(new PointerEvent('pointerdown', init));
      held.push(isPressed());
    }
    expect(held).to.eql([true, true, false, false, false]);
  });

  const endings = {
    leaving: moveAway,
    blur: () => element.blur(),
    disconnection: () => element.remove(),
    'being disabled': () => (element.disabled = true),
    cancel: () => element.dispatchEvent(new PointerEvent('pointercancel', { bubbles: true })),
    'a release elsewhere': () => document.body.dispatchEvent(new PointerEvent('pointerup')),
  };
  for (const [ending, end] of Object.entries(endings)) {
    it(`ends on ${ending}`, async () => {
      await pointerDown();
      const before = isPressed();
      await end();
      const after = isPressed();
      await pointerUp();
      expect([before, after]).to.eql([true, false]);
    });
  }

  it('is not carried by a clone or by `state |= x`, and can be forced', async () => {
    await pointerDown();
    element.state |= Class.State.x;
    const copy = mount(element.cloneNode());
    await pointerUp();
    expect([element.stateList.value, copy.stateList.value]).to.eql(['x', 'x']);
    expect(create(Class, 'state="pressed" disabled').stateList.value).to.equal('pressed disabled');
  });
});
