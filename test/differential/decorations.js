import { code, joined, listOf, oneOf } from './code.js';

/** A function that writes where the built-ins of `place` do, or calls one of them. */
const plainFunction = ({ builtIn, read, write, clear, restore }) =>
  oneOf(
    '() => {}',
    '() => () => {}',
    [2, code`(el) => { ${write}; }`],
    code`(el) => { ${clear}; }`,
    [3, code`(el) => { ${write}; return () => { ${clear}; }; }`],
    [3, code`(el) => { const seen = ${read}; ${write}; return () => { ${restore}; }; }`],
    code`(el) => () => { ${write}; }`,
    [2, code`(el) => ${builtIn}(el)`],
    code`(el) => { ${builtIn}(el); }`,
  );

const unruly = oneOf(
  `() => { throw new Error('From a function'); }`,
  `() => () => { throw new Error('From an undo'); }`,
  `(el) => { el.stateList.add('b'); }`,
  `(el) => () => el.stateList.remove('b')`,
);

/** A built-in that sets a value in `place`, or a function that writes there. */
function decorationOf(place, hasFunctions) {
  if (!hasFunctions) return place.builtIn;
  const plain = code`logged(${plainFunction(place)})`;
  return oneOf([6, place.builtIn], [3, plain], code`effect(${plain})`);
}

/** The arguments of `prepare` after its condition, which are mostly about `places`. */
export function decorations({ places, api, hasFunctions, isNarrow }) {
  const single = oneOf(...places.map((place) => decorationOf(place, hasFunctions)));
  // A setter may write anywhere, so `props` changes when the values after it are written.
  const before = oneOf([3, ''], `props({ lang: 'de' }), `);
  const several = code`${before}${joined(listOf(single, isNarrow ? 2 : 3, 1), ', ')}`;
  if (isNarrow) return several;
  const flag = oneOf('b', 'disabled', 'checked', 'size-small');
  const toggle = '(el) => { el.checked = !el.checked; el.reportChange?.(); }';
  const other = oneOf(
    [3, code`sheet({ flexGrow: ${oneOf('1', '2')} })`],
    [2, code`compose(${several})`],
    [2, code`within('${oneOf('#part', '::slotted(#part)')}', ${several})`],
    `within('::slotted(#part)', flags('a'))`,
    code`flags('${flag}')`,
    code`listen('click', logged(() => {})${oneOf('', ', { once: true }')})`,
    [2, api.activate && code`activate(logged(${toggle})${oneOf('', `, { keys: [' '] }`)})`],
    oneOf(
      code`logged(${unruly})`,
      code`props({ ${oneOf('checked', 'disabled')}: true })`,
      `props({ textContent: 'text' })`,
    ),
  );
  return joined(listOf(oneOf([3, single], other), 3, 1), ', ');
}
