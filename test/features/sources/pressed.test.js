import { expect } from '@open-wc/testing';
import { attribute, pressed, style } from 'decorable';
import { create, mount, plainClass, shadowClass } from '../../helpers.js';
import { keyDown, keyUp, moveAway, moveTo, pointerDown, pointerUp } from '../../input.js';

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
    'a move with no button down, as after a context menu': () =>
      element.dispatchEvent(
        new PointerEvent('pointermove', { pointerType: 'mouse', isPrimary: true }),
      ),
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

  it('ends when the primary button is released under the middle one', async function () {
    // WebKit's driver would never release the second button.
    if (navigator.vendor.startsWith('Apple')) this.skip();
    await pointerDown();
    await pointerDown('middle');
    const before = isPressed();
    await pointerUp();
    const after = isPressed();
    await pointerUp('middle');
    expect([before, after]).to.eql([true, false]);
  });

  it('ends a key press when Meta is released, since macOS swallows the other keyup', async () => {
    element.focus();
    await keyDown(' ');
    const before = isPressed();
    // By script, since WebKit's driver sends Alt for it.
    element.dispatchEvent(new KeyboardEvent('keyup', { key: 'Meta', composed: true }));
    const after = isPressed();
    await keyUp(' ');
    expect([before, after]).to.eql([true, false]);
  });

  it('ends when a touch slides off any side, though the element has captured it', () => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const [x, y] = [(left + right) / 2, (top + bottom) / 2];
    const touch = (type, clientX, clientY) =>
      element.dispatchEvent(
        new PointerEvent(type, { pointerType: 'touch', isPrimary: true, clientX, clientY }),
      );
    const points = [
      [x + 5, y + 5],
      [left - 2, y],
      [right + 2, y],
      [x, top - 2],
      [x, bottom + 2],
    ];
    const held = points.map((point) => {
      touch('pointerdown', x, y);
      touch('pointermove', ...point);
      return isPressed();
    });
    expect(held).to.eql([true, false, false, false, false]);
  });

  for (const mode of ['open', 'closed']) {
    const content =
      '<p>Text</p><input><textarea></textarea><b contenteditable>b</b><button>b</button><input type="checkbox">';
    const Composite = shadowClass(content, { sources: { pressed: pressed() } }, mode);

    it(`takes Space from a button in its ${mode} root, and not from a field`, async () => {
      element = create(Composite);
      const held = [];
      for (const part of [...element.root.children].slice(1)) {
        part.focus();
        await keyDown(' ');
        held.push(isPressed());
        await keyUp(' ');
      }
      expect(held).to.eql([false, false, false, true, true]);
    });

    it(`keeps a pointer press, and no key press, when the focus leaves a part of its ${mode} root`, async () => {
      element = create(Composite, 'style="display: block"');
      const button = element.root.querySelector('button');
      button.focus();
      await keyDown(' ');
      button.blur();
      const byKey = isPressed();
      await keyUp(' ');
      button.focus();
      await moveTo(element.root.firstChild);
      await pointerDown();
      const byPointer = [element.root.activeElement, isPressed()];
      await pointerUp();
      expect([byKey, ...byPointer, isPressed()]).to.eql([false, null, true, false]);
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
