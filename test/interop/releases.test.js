import { expect } from '@open-wc/testing';
import * as present from 'decorable';
import { Shadowed, switchOn } from '../features/forms/switches.js';
import { attributesOf, create, css, define, itIf, logged, mount } from '../helpers.js';
import * as first from './release-0.1.js';
import * as second from './release-0.2.js';
import * as third from './release-0.3.js';
import * as fourth from './release-0.4.js';

const shadowed = ({ Decorable }) =>
  define(
    class extends Decorable(HTMLElement) {
      root = Object.assign(this.attachShadow({ mode: 'closed' }), { innerHTML: '<i></i>' });
    },
  );

if (!first.Decorable) {
  console.warn('Skipped: this checkout has no history to build the earlier releases from.');
}

for (const [name, one, other] of [
  ['0.1.0, on the elements of this release,', first, present],
  ['0.2.0, on the elements of this release,', second, present],
  ['0.3.0, on the elements of this release,', third, present],
  ['0.4.0, on the elements of this release,', fourth, present],
  ['this release, on the elements of 0.1.0,', present, first],
  ['this release, on the elements of 0.2.0,', present, second],
  ['this release, on the elements of 0.3.0,', present, third],
  ['this release, on the elements of 0.4.0,', present, fourth],
]) {
  (first.Decorable ? describe : describe.skip)(name, () => {
    it('runs and undoes its built-ins, in the cascade', () => {
      const log = [];
      const Class = shadowed(other)
        .prepare('disabled', other.attrs({ title: 'low' }))
        .prepare(
          'selected',
          one.attrs({ title: 'mid' }),
          one.style({ order: 1 }),
          one.classes('a'),
          one.props({ lang: 'fr' }),
        )
        .prepare('favorite', other.attrs({ title: 'high' }))
        .prepare(
          { all: 'selected', not: 'normal' },
          one.sheet({ flexGrow: 2 }),
          one.within('i', one.classes('b')),
          one.effect(logged(log, 'e')),
          one.listen('click', () => log.push('click')),
        );
      const element = create(Class);
      expect(
        [2, 1, 5, 7, 6, 4].map((state) => ((element.state = state), element.title)).join(),
      ).to.equal('high,low,mid,high,high,mid');
      element.click();
      expect([
        css(element, 'order'),
        css(element, 'flex-grow'),
        element.className,
        element.lang,
        element.root.innerHTML,
      ]).to.eql(['1', '2', 'a', 'fr', '<i class="b"></i>']);
      element.state = 0;
      element.click();
      expect([
        attributesOf(element),
        css(element, 'flex-grow'),
        element.root.innerHTML,
        log,
      ]).to.eql([{}, '0', '<i></i>', ['+e', 'click', '-e']]);
    });

    it('finds their decorators', () => {
      const [element, div] = [create(shadowed(other)), mount('<div></div>')];
      expect(one.decoratorOf(element)).to.equal(element.decorator);
      expect(other.decoratorOf(div)).to.equal(one.decoratorOf(div));
    });

    it('tweens them, also inside a block of the other', async () => {
      const element = create(shadowed(other).prepare('selected', other.sheet({ opacity: 0 })));
      const done = other.animate(1, () =>
        one.animate({ duration: 1e7, easing: 'linear' }, () => (element.state = 'selected')),
      );
      const [tween] = element.getAnimations();
      tween.currentTime = 5e6;
      expect(css(element, 'opacity')).to.equal('0.5');
      tween.finish();
      expect(await done).to.equal(true);
    });

    it('refuses to extend their classes', () => {
      expect(() => one.Decorable(shadowed(other))).to.throw(TypeError, 'decoratorOf');
    });
  });
}

itIf(first.Decorable)('a control of 0.2.0 works in one form with one of this release', () => {
  const { Decorable, attribute, formValue } = second;
  class Old extends Decorable(HTMLElement, {
    sources: { checked: attribute({ reflect: false }) },
  }) {
    static formAssociated = true;
  }
  const toggle = present.activate((el) => (el.checked = !el.checked));
  const tags = [Old.prepare('checked', formValue('old'), toggle), switchOn(Shadowed)].map(
    (Class) => define(Class).tag,
  );
  const form = mount(
    `<form>${tags.map((tag) => `<${tag} name="n" checked></${tag}>`).join('')}</form>`,
  );
  const sent = () => new FormData(form).getAll('n').join();
  const before = sent();
  for (const control of form.children) control.click();
  const clicked = sent();
  form.reset();
  expect([before, clicked, sent()]).to.eql(['old,on', '', 'old,on']);
});
