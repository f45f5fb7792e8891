import fc from 'fast-check';
import { boolean, code, joined, listOf, oneOf } from './code.js';
import { decorations } from './decorations.js';
import { className, data, formState, order, padding, role, tabindex, title } from './places.js';

// A program is a list of statements, which use a library's exports and the names in scope.js.

export const PAUSE = 'await settled()';

/** Each program uses just one of these lists of places, so that its writes collide. */
const PLACES = [
  [title],
  [tabindex],
  [title, order],
  [order],
  [padding],
  [className],
  [data, title],
  [formState],
  [formState, role],
];

/**
 * A narrow program does little but toggle two flags and write to its places. A single function
 * contests all of an element's places, so some programs have none, in order to exercise plans.
 */
const KINDS = [
  { isNarrow: true, hasFunctions: true },
  { isNarrow: true, hasFunctions: false },
  { isNarrow: false, hasFunctions: true },
  { isNarrow: false, hasFunctions: false },
];

const flags = ({ isNarrow }) =>
  isNarrow
    ? oneOf([2, 'a'], 'b')
    : oneOf([3, 'a'], [2, 'b'], 'checked', 'disabled', 'size-small', 'value', [
        2,
        oneOf('derived', 'pressed', 'narrow', 'busy'),
      ]);

const conditions = (kind) =>
  oneOf(
    [4, '{}'],
    [7, code`'${flags(kind)}'`],
    [2, code`{ not: '${flags(kind)}' }`],
    `'a b'`,
    `{ any: 'a checked' }`,
    code`{ exactly: '${oneOf('a', 'a size-medium')}' }`,
  );

const stateText = oneOf(
  [3, oneOf('a', 'b', 'a b')],
  [4, oneOf('disabled', 'checked a', 'size-small', 'disabled checked')],
  oneOf('', 'unknown'),
);

const assignment = oneOf(
  [2, code`${oneOf('disabled', 'checked')} = ${boolean}`],
  code`size = '${oneOf('medium', 'small')}'`,
  code`value = '${oneOf('', '1', '22')}'`,
  code`state = '${stateText}'`,
  code`busy = ${boolean}`,
);

const sourceAttribute = oneOf(
  `'disabled', ''`,
  `'checked', ''`,
  code`'size', '${oneOf('small', 'MEDIUM', 'unknown')}'`,
  code`'value', '${oneOf('', '1', '22')}'`,
  code`'state', '${stateText}'`,
);

/** The options of the mixin. A flag that has no source is a plain one, so every name is valid. */
function options(api, isLit) {
  const choices = {
    disabled: oneOf('', [4, 'disabled()'], 'attribute()'),
    checked: oneOf('', [2, 'attribute()'], [2, 'attribute({ reflect: false })']),
    size: oneOf('', [2, `attribute(['medium', 'small'])`]),
    value: oneOf(
      '',
      api.textSources && `attribute({ default: '1' })`,
      api.textSources && `attribute({ default: '', reflect: false })`,
    ),
    derived: oneOf(
      '',
      'logged(pinged)',
      api.computed && 'computed((el) => textOf(el)?.length > 1)',
      api.computed && `computed((el) => el.stateList.contains('b'))`,
    ),
    pressed: oneOf('', 'pressed()'),
    // The frame is 300 pixels wide, and the page is wider.
    narrow: oneOf([2, ''], `media('(width < 400px)')`),
    busy: oneOf('', [3, isLit && 'reactive()']),
  };
  const sources = fc.record(choices);
  const none = fc.constant(Object.fromEntries(Object.keys(choices).map((name) => [name, ''])));
  const more = oneOf([6, ''], `, initial: 'a'`, `, exclusive: [['a', 'b']]`);
  return fc.tuple(oneOf(none, [3, sources]), more).map(([sources, more]) => {
    const [states, declared] = [['a', 'b'], []];
    for (const [name, source] of Object.entries(sources)) {
      if (source) declared.push(`${name}: ${source}`);
      else states.push(...(name === 'size' ? ['size-medium', 'size-small'] : [name]));
    }
    return `{ states: ['${states.join(`', '`)}'], sources: { ${declared.join(', ')} }${more} }`;
  });
}

function classes(api) {
  const mixinOn = (base) => {
    const control = oneOf(base, [2, api.FormControl && `FormControl(${base})`]);
    return code`Decorable(${control}, ${options(api, base === 'Lit')})`;
  };
  const mixin = oneOf(
    [3, mixinOn('Shadowed')],
    [3, mixinOn('Lit')],
    mixinOn('Closed'),
    mixinOn('Plain'),
  );
  const fields = joined(listOf(code` ${assignment};`, 3, 1), '');
  const body = oneOf(
    [2, ''],
    [2, fields],
    code` constructor() { super(); this.${assignment}; }`,
    ` attributeChangedCallback(...args) { this.disabled; super.attributeChangedCallback(...args); }`,
  );
  return fc.tuple(
    code`Parent = class extends ${mixin} { internals = track(this).attachInternals(); }`,
    code`Child = class extends Parent {${body} }`,
  );
}

const parent = oneOf([4, 'form'], [2, 'fieldset'], 'legend', [2, 'frame'], 'windowless');

/** A new theme, which replaces any of the same name. `skin` is the latest. */
const newTheme = code`(skin = theme(${oneOf('Parent', 'Child')}${oneOf('', `, 'night'`)}))`;

/** Ways to make `el` from a class that is defined, and from one that is not yet. */
function creations(places) {
  const attribute = oneOf(
    [3, code`state="${stateText}"`],
    oneOf('disabled', 'checked', 'size="small"', 'value="22"'),
    [2, oneOf(...places.map(({ markup }) => markup))],
  );
  const html = code`markup('${joined(listOf(attribute, 3), ' ')}')`;
  const parsed = code`el = parse(${parent}, ${html})`;
  const created = 'el = document.createElement(tag)';
  const detached = code`el = parse(document.createElement('div'), ${html})`;
  return {
    defined: oneOf(
      [4, parsed],
      [2, created],
      'el = new Child()',
      detached,
      code`el = document.importNode(parse(windowless, ${html}), true)`,
    ),
    early: oneOf([3, parsed], created, detached),
  };
}

/** Ways to change the element, its registry and the page around it. */
function actions(kind, rule, creation) {
  const { places, isNarrow } = kind;
  const toggle = code`el.stateList.toggle('${flags(kind)}')`;
  const write = oneOf(...places.flatMap(({ write, clear }) => [write, clear]));
  const builtIn = oneOf(...places.map(({ builtIn }) => builtIn));
  const registry = oneOf('el.decorator', 'Child', 'Parent', oneOf(newTheme, 'skin?'));
  const state = oneOf(
    [5, toggle],
    [3, code`el.${assignment}`],
    code`el.state = ${oneOf('0', '1', '2', '3', 'null')}`,
    code`el.setAttribute(${sourceAttribute})`,
    code`el.removeAttribute('${oneOf('disabled', 'checked', 'size', 'value', 'state')}')`,
  );
  const tree = oneOf(
    [6, code`${parent}.append(el)`],
    [2, 'el.remove()'],
    oneOf('el.append(createPart())', 'el.firstElementChild?.remove()'),
    code`${parent}.append((el = el.cloneNode(true)))`,
    oneOf(creation, 'el = parse(form, el.outerHTML)'),
    'el = elements[0]',
  );
  const form = oneOf(
    [2, 'fieldset.disabled = !fieldset.disabled'],
    'form.reset()',
    [2, 'el.click()'],
    `el.dispatchEvent(new Event('ping'))`,
    oneOf(`el.setAttribute('name', 'm')`, 'log(form.checkValidity())'),
  );
  const key = oneOf([2, `' '`], `'Enter'`);
  const input = oneOf(
    [2, code`send('${oneOf([2, 'keydown'], 'keyup')}', ${key})`],
    [2, `send('keydown', ' '); send('keyup', ' ')`],
    [2, code`send('${oneOf([3, 'pointerdown'], [2, 'pointerup'], 'pointercancel')}')`],
    `el.dispatchEvent(new Event('blur'))`,
  );
  const decorator = oneOf(
    [2, code`${registry}.${rule}`],
    code`${registry}.unprepare(${conditions(kind)})`,
    oneOf('el.decorator.refresh()', 'skin?.remove()'),
    code`el.decorator.apply(${builtIn})`,
    code`undos.push(${builtIn}(el))`,
    code`undos.${oneOf('pop', 'shift')}()?.()`,
    code`for (const el of parts()) ${write}`,
  );
  const any = isNarrow
    ? oneOf([10, toggle], [6, write], tree, decorator)
    : oneOf([8, state], [3, write], [4, tree], [3, form], [3, input], [2, decorator]);
  return { state, write, any };
}

function programsOf(kind) {
  const { places, api } = kind;
  const rule = code`prepare(${conditions(kind)}, ${decorations(kind)})`;
  const rules = (most) =>
    listOf(code`${oneOf([4, 'Parent'], [2, 'Child'], newTheme)}.${rule}`, most);
  const { defined, early } = creations(places);
  const { state, write, any } = actions(kind, rule, defined);
  const define = fc.constant('customElements.define(tag, Child)');
  const earlyWrites = listOf(oneOf([2, code`el.${assignment}`], write), 2);
  const start = oneOf(
    [3, fc.tuple(define, rules(2), defined, listOf(oneOf(state, write), 1))],
    fc.tuple(early, earlyWrites, define, rules(2)),
  );
  const connect = code`if (!el.isConnected) ${parent}.append(el)`;
  // Without a pause, the next statement runs before Lit's update and the mutation observers.
  const step = fc.tuple(any, oneOf([3, fc.constant([PAUSE])], fc.constant([])));
  return fc
    .tuple(classes(api), rules(5), start, connect, oneOf([3, PAUSE], ''), listOf(step, 24))
    .map((parts) => [...parts.flat(Infinity).filter(Boolean), PAUSE]);
}

/** Random programs. `api` says which of the features that came after release 0.2 they may use. */
export const programs = (api) =>
  fc.oneof(
    ...PLACES.flatMap((places) =>
      KINDS.map((kind) => programsOf({ ...kind, api, places: places.map((place) => place(api)) })),
    ),
  );

const features = (has) => ({
  FormControl: has,
  activate: has,
  computed: has,
  functionValues: has,
  textSources: has,
});

export const API_0_2 = features(false);
export const API_0_3 = features(true);
