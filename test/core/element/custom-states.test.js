import { expect } from '@open-wc/testing';
import { controlClass, create } from '../../helpers.js';

describe('internals.states', () => {
  it("loses the element's own states to clear(), and keeps its flags", () => {
    const element = create(controlClass(), 'state="selected"');
    const { states } = element.internals;
    states.add('own').add('favorite').add('selected');
    states.clear();
    expect([...states]).to.eql(['selected']);
    element.state = 0;
    expect([...states]).to.eql([]);
  });
});
