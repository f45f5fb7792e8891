import { expect } from '@open-wc/testing';
import { attrs, classes, compose, effect, style } from 'decorable';
import { attributesOf, create, errors, logged, permutations, plainClass } from '../../helpers.js';

describe('a transition', () => {
  let log, element;
  beforeEach(() => {
    log = [];
    element = create(plainClass({ states: ['a', 'b', 'c'] }));
  });
  const logOf = (state) => {
    log.length = 0;
    element.state = state;
    return log.join(' ');
  };

  it('undoes functions in reverse, then runs those that hold', () => {
    element.decorator.prepare('a', logged(log, 1), logged(log, 2)).prepare('b', logged(log, 3));
    expect(logOf('a')).to.equal('+1 +2');
    expect(logOf('a')).to.equal('');
    expect(logOf('a b')).to.equal('-2 -1 +1 +2 +3');
    expect(logOf('b')).to.equal('-3 -2 -1 +3');
  });

  it('runs an effect once for as long as it holds, also inside compose', () => {
    element.decorator.prepare('a', compose(effect(logged(log, 'e')), logged(log, 'f')));
    expect(['a', 'a b', 'b'].map(logOf)).to.eql(['+e +f', '-f +f', '-f -e']);
  });

  it('leaves alone what a function without an undo did', () => {
    element.decorator.prepare('a', (target) => (target.hidden = true));
    element.state = 'a';
    element.state = 0;
    expect(element.hidden).to.equal(true);
  });

  it('runs one decoration once for each entry that it is in', () => {
    const shared = effect(logged(log, 'e'));
    element.decorator.prepare('a', shared).prepare('b', shared);
    expect(['a b', 'b', ''].map(logOf)).to.eql(['+e +e', '-e', '-e']);
  });

  it('reports a decoration or an undo that throws, and goes on', () => {
    const reported = errors();
    const fail = (message) => () => {
      throw new Error(message);
    };
    element.decorator.prepare('a', logged(log, 1), fail('run'), () => fail('undo'), logged(log, 2));
    expect(['a', ''].map(logOf)).to.eql(['+1 +2', '-2 -1']);
    expect([reported, element.state]).to.eql([['run', 'undo'], 0]);
  });

  it('runs changes made inside it afterwards, each building on the last', () => {
    element.addEventListener('statechange', ({ previous, current }) =>
      log.push(`${previous}>${current}`),
    );
    element.decorator.prepare(
      'a',
      effect(({ stateList }) => {
        stateList.add('b');
        stateList.add('c');
        log.push('end');
      }),
    );
    expect(logOf('a')).to.equal('end 0>1 1>3 3>7');
    expect(element.getAttribute('state')).to.equal('a b c');
  });

  it('stops an endless chain after 100, and names the states', () => {
    const reported = errors();
    let runs = 0;
    const goTo = (state) => () => {
      runs++;
      element.state = state;
    };
    element.decorator.prepare('a', goTo('b')).prepare('b', goTo('a'));
    element.state = 'a';
    expect(runs).to.equal(101);
    expect(reported).to.have.length(1);
    expect(reported[0]).to.match(/100 .*"a" and "b"/);
    expect([element.state, element.getAttribute('state')]).to.eql([1, 'a']);
    element.state = 'c';
    expect(element.matches(':state(c):not(:state(a))')).to.equal(true);
  });

  describe('gives a result that does not depend on the path', () => {
    const kinds = {
      'built-in': (title) => attrs({ title }),
      function: (title) => (target) => {
        const before = target.title;
        target.title = title;
        return () => (target.title = before);
      },
      wrapped: (title) => (target) => attrs({ title })(target),
    };
    const names = Object.keys(kinds);
    for (const mix of names.flatMap((a) => names.flatMap((b) => names.map((c) => [a, b, c])))) {
      it(`with ${mix.join(', ')}`, () => {
        const flags = ['a', 'b', 'c'];
        element.title = 'own';
        flags.forEach((flag, index) => element.decorator.prepare(flag, kinds[mix[index]](flag)));
        for (const enter of permutations(flags)) {
          for (const leave of permutations(flags)) {
            for (const flag of [...enter, ...leave]) {
              element.stateList.toggle(flag);
              expect(element.title, `${enter} ${leave} at ${flag}`).to.equal(
                [...element.stateList].at(-1) ?? 'own',
              );
            }
          }
        }
      });
    }
  });

  it('follows the life cycle: undos on disconnection, runs on reconnection', () => {
    const parent = element.parentNode;
    element.decorator.prepare('a', logged(log, 'f'), effect(logged(log, 'e')), style({ order: 1 }));
    element.state = 'a';
    element.remove();
    expect(log.join(' ')).to.equal('+f +e -e -f');
    expect(logOf('b')).to.equal('');
    expect(attributesOf(element)).to.eql({ state: 'b' });
    expect(logOf('a')).to.equal('');
    parent.append(element);
    expect(log.join(' ')).to.equal('+f +e');
  });

  it('lets a decoration remove its element, or its own entry', () => {
    element.decorator.prepare('a', logged(log, 'a'), () => void element.decorator.unprepare('a'));
    element.decorator.prepare('b', () => element.remove(), logged(log, 'b'));
    expect(['a', 'b'].map(logOf)).to.eql(['+a -a', '+b -b']);
  });
});

it('a class that goes through more states than it caches stays right in each', () => {
  const states = Array.from({ length: 10 }, (_, index) => `f${index}`);
  const Class = plainClass({ states });
  for (const flag of states) Class.prepare(flag, classes(flag));
  const element = create(Class);
  for (let step = 0; step < 2048; step++) {
    element.state = step % 1024;
    expect([...element.classList].sort().join(' ')).to.equal(element.stateList.value);
  }
});
