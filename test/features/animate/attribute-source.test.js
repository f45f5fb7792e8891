import { expect } from '@open-wc/testing';
import { animate, attribute } from 'decorable';
import { create, css, shadowClass } from '../../helpers.js';

describe("animate, with CSS that selects on a source's attribute,", () => {
  const CHANGES = {
    'the property': [attribute(), (drawer) => (drawer.open = true)],
    stateList: [attribute(), (drawer) => drawer.stateList.add('open')],
    'the default': [attribute({ reflect: false }), (drawer) => (drawer.defaultOpen = true)],
  };
  for (const [name, [open, change]] of Object.entries(CHANGES)) {
    it(`tweens a change of ${name}`, async () => {
      const content = '<style>:host { opacity: 0 } :host([open]) { opacity: 1 }</style>';
      const drawer = create(shadowClass(content, { sources: { open } }));
      const finished = animate({ duration: 60_000, easing: 'linear' }, () => change(drawer));

      const [transition] = drawer.getAnimations();
      expect(transition?.transitionProperty).to.equal('opacity');
      transition.currentTime = 30_000;
      expect(Number(css(drawer, 'opacity'))).to.be.closeTo(0.5, 0.05);
      transition.finish();
      expect(await finished).to.equal(true);
    });
  }
});
