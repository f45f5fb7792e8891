import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { warnings } from '../helpers.js';
import { looksOf, twins } from './twins.js';

const CONTENT =
  '<div class="a" id="x"><p class="b" title="a,{b}"><i class="a b"></i></p><u class="1"></u></div><slot></slot>';
const RUNS = 400;
const PROPERTIES = ['order', 'flex-grow', 'z-index', 'content', 'animation-name'];

const list = (text) => fc.constantFrom(...text.split('  '));
const join = (arbitrary, separator, maxLength, minLength = 1) =>
  fc.array(arbitrary, { minLength, maxLength }).map((parts) => parts.join(separator));

// Left out for the engines' own faults: a bare `*` matches the host in a sheet that has `:scope`,
// and some nestings of `@scope` crash Chromium. text.test.js has cases of both.
const compound = list(
  String.raw`.a  .b  div  p  i  *.b  #x  .a.b  .\31   [title="a,{b}"]  :is(.a, u)  p:not(.a)  :where(p)  p:has(> i)  i:first-child  ` +
    String.raw`:host  :host  :host(.k)  :host(:not(.k))  :host( [open] )  :HOST  :\68 ost  :where(:host([open]))  :is(:host, p)  ` +
    ':host-context(body)  &  &  &.a  &:not(.b)  i:not(&)  :where(&)  :scope  .a/* , */.b  slot',
);
const tail = list('  '.repeat(14) + '::before  :after  ::slotted(a)   ::slotted(*)  :nope   >');
const complex = fc
  .tuple(
    list('  '.repeat(8) + '>  +'),
    fc.array(fc.tuple(compound, list('/**/   >   ~ ')), { maxLength: 1 }),
    compound,
    tail,
  )
  .map(
    ([lead, outer, subject, end]) =>
      lead + outer.map((each) => `${each.join('')} `).join('') + subject + end,
  );
const selector = join(complex, ', ', 2);

const declaration = fc.oneof(
  {
    weight: 6,
    arbitrary: fc
      .tuple(
        list('order  flex-grow  z-index  ORDER'),
        fc.integer({ min: 1, max: 99 }),
        list('        !important'),
      )
      .map(([name, value, end]) => `${name}:${value}${end};`),
  },
  list(
    String.raw`content:"};{";  content:'\'/*';  content:"</style>";  --v:{a:b};  --n:7;order:var(--n);  /* } " */  background:url(data:,a;b}c);  animation-name:k;  order:;  a:hover;`,
  ),
);
const broken = list(
  String.raw`}  {  ;  (  )  ]  "  '  /*  \  url(  url(a"b)  u\72l(a"b)  <!--  -->  @nope;  @nope{p{order:5}}  @  @1  !  ,  --x:(  nope  ` +
    '"a\n  \\\n  \0',
);
const atRule = list(
  '@media all  @media print  @supports (order:1)  @supports (a:b)  @layer one  @layer two  @layer  @starting-style  @MEDIA all',
);
const statement = list('@layer two, one;  @keyframes k{to{top:0}}  @charset "x";');

function stylesheet(noise) {
  const { top } = fc.letrec((tie) => ({
    inner: fc.oneof(
      { maxDepth: 3 },
      { weight: 5, arbitrary: declaration },
      { weight: 2, arbitrary: tie('rule') },
      tie('group'),
      ...noise,
    ),
    rule: fc
      .tuple(selector, join(tie('inner'), ' ', 3))
      .map(([prelude, body]) => `${prelude}{${body}}`),
    group: fc
      .tuple(atRule, join(tie('inner'), ' ', 2))
      .map(([prelude, body]) => `${prelude}{${body}}`),
    top: fc.oneof(
      { weight: 6, arbitrary: tie('rule') },
      {
        weight: 2,
        arbitrary: fc
          .tuple(atRule, join(tie('rule'), ' ', 2))
          .map(([prelude, body]) => `${prelude}{${body}}`),
      },
      statement,
      ...noise,
    ),
  }));
  return join(top, '\n', 5);
}

/** Gives whether the CSS had any effect. */
function check(css, expectSame) {
  const { ours, native, turnOn } = twins(css, CONTENT, 'class="k" open', '<a></a>');
  try {
    const plain = looksOf(native, PROPERTIES);
    expect(looksOf(ours, PROPERTIES), 'off').to.eql(plain);
    turnOn();
    const [on, expected] = [ours, native].map((host) => looksOf(host, PROPERTIES));
    const differences = on.flatMap((look, index) =>
      look === expected[index] ? [] : `${look} for ${expected[index]}`,
    );
    if (expectSame) expect(differences.join('; ')).to.equal('');
    ours.state = 0;
    expect(looksOf(ours, PROPERTIES), 'off again').to.eql(plain);
    return `${on}` !== `${plain}`;
  } finally {
    ours.remove();
    native.remove();
  }
}

/**
 * Whether a broken piece has left a declaration outside any rule. There it is the host's in `sheet`,
 * and a mistake in a `<style>`. The browser is asked, by whether it takes one in a nested copy.
 */
function hasLooseDeclaration(css) {
  const probe = new CSSStyleSheet();
  const isLoose = (rule) =>
    rule instanceof CSSNestedDeclarations ||
    (!(rule instanceof CSSStyleRule) && [...(rule.cssRules ?? [])].some(isLoose));
  probe.replaceSync(`a{b{}${css}`);
  const [first, ...spilled] = probe.cssRules;
  return spilled.length > 0 || [...first.cssRules].some(isLoose);
}

describe('generated CSS', () => {
  const run = (arbitrary, numRuns, isComparable) => {
    warnings();
    let effective = 0;
    const property = fc.property(
      arbitrary,
      (css) => void (effective += check(css, isComparable(css))),
    );
    fc.assert(property, { seed: 20261221, numRuns, includeErrorInReport: true });
    expect(effective, 'sheets that styled something').to.be.above(numRuns / 4);
  };

  it('gives what a <style> gives while the flag is on, and nothing while it is off', () => {
    run(stylesheet([]), RUNS, () => true);
  });

  it('does so with broken pieces in it', () => {
    run(stylesheet([broken]), RUNS, (css) => !hasLooseDeclaration(css));
  });
});
