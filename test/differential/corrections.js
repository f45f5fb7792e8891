import { REGRESSIONS } from './regressions.js';

const UPGRADES_DETACHED = /el = (document\.importNode|parse\(document\.createElement)/;

const only = (fields, pattern) => fields.every((field) => pattern.test(field));

const writtenByFunction = (name) => new RegExp(`logged\\(\\(el\\) => \\{[^}]*'${name}'`);

/**
 * The intended differences between this build and the last release. Once one of these explains a
 * difference, the rest of that program is not compared, since the two runs have diverged. The
 * exception is one marked `isHarmless`, which has no effect on later statements.
 */
export const CORRECTIONS = [
  ...Object.entries(REGRESSIONS).map(([says, isFault]) => ({
    says,
    explains: (difference) => isFault(difference, difference.after, difference.before),
  })),
  {
    says: 'A disabled fieldset counts even if a subclass reads the property before calling super.',
    explains: ({ source, fields, before, after }) =>
      source.includes('this.disabled; super.') &&
      source.includes('fieldset.disabled') &&
      fields.some(
        (field) =>
          field.endsWith('.states') &&
          after[field].includes('disabled') &&
          !before[field].includes('disabled'),
      ),
  },
  {
    says: "An inline value that a function's undo gives back is removed when its rule ends.",
    explains: ({ source, fields }) =>
      source.includes(', seen); }') && source.includes('style({') && only(fields, /@style$/),
  },
  {
    says: "A default that a function and its undo have written over does not become the page's.",
    explains: ({ source, fields }) =>
      fields.every((field) => {
        const name = /@(\w+)$/.exec(field)?.[1];
        return source.includes(`defaults({ ${name}:`) && writtenByFunction(name).test(source);
      }),
  },
  {
    says: 'A chain of transitions that is stopped ends in the state of its sources.',
    explains: ({ before, after }) =>
      [before, after].every(({ errors }) => errors.includes('Stopped after 100 transitions')),
  },
  {
    says: 'A clone of a Lit element takes back the values that were copied to its slotted children.',
    explains: ({ source, fields }) =>
      /Decorable\((FormControl\()?Lit/.test(source) &&
      source.includes(`within('::slotted`) &&
      /cloneNode|outerHTML/.test(source) &&
      only(fields, /^[1-9]\d*\.parts\[\d+\]\.@/),
  },
  {
    says: 'A control observes its name, and so takes up its fields as soon as it is upgraded.',
    explains: ({ source, statements, fields }) =>
      source.includes('FormControl(') &&
      /^Child = class extends Parent \{ \w+ = /m.test(source) &&
      (UPGRADES_DETACHED.test(statements.at(-1)) ||
        // Properties are read only at a `PAUSE`, so the difference may show some statements later.
        (UPGRADES_DETACHED.test(source) &&
          only(fields, /^\d+\.(state|disabled|checked|size|value)$/))),
  },
  {
    says: 'A change of validity updates the element, so a sheet with no root is warned of sooner.',
    explains: ({ source, fields, before, after }) =>
      /[vV]alidity\(/.test(source) &&
      only(fields, /^warnings$/) &&
      /^\w+: sheet\(\) needs a shadow root.*$/.test(before.warnings + after.warnings),
    isHarmless: true,
  },
  {
    says: 'The error for an element that is no form control names FormControl.',
    explains: ({ fields, before, after }) =>
      only(fields, /^errors$/) &&
      before.errors === after.errors.replaceAll('extend Decorable(FormControl(Base)), or ', ''),
    isHarmless: true,
  },
];
