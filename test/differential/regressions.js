// Behaviour that a release broke, which shows that the random programs can find a regression. Each
// predicate takes a difference, the working run's view as `good` and the broken run's as `bad`.

export const BROKEN_IN_0_3 = {
  'An element with a sheet is decorated in whichever document it is first connected to.': (
    _,
    good,
    bad,
  ) => /NotAllowedError/.test(bad.errors) && !/NotAllowedError/.test(good.errors),

  'The state attribute beats a field or a constructor that sets the property of a source.': (
    { source, fields },
    good,
    bad,
  ) => {
    const elements = fields.map((field) => field.split('.')[0]);
    return ['disabled', 'checked', 'size', 'value'].some(
      (name) =>
        new RegExp(`^Child = .*\\b${name} = `, 'm').test(source) &&
        new RegExp(`(state="|'state', '|el.state = ')[\\w ]*${name}`).test(source) &&
        elements.some((index) => {
          const [given, states] = [`${index}.@state`, `${index}.states`];
          return (
            good[given]?.includes(name) &&
            (!bad[given]?.includes(name) || good[states] !== bad[states])
          );
        }),
    );
  },

  'A default returns when the page has removed the value that covered it, and that value ends.': (
    { source, fields },
    good,
    bad,
  ) =>
    fields.some((field) => {
      const [, name] = field.split('@');
      return (
        !(field in bad) &&
        source.includes(`defaults({ ${name}: '${good[field]}' })`) &&
        source.includes(`.removeAttribute('${name}')`)
      );
    }),
};

export const BROKEN_IN_0_4 = {
  "A null in style, with props beside it, leaves an earlier rule's value.": (
    { source, fields },
    good,
    bad,
  ) =>
    source.includes('props({') &&
    [...source.matchAll(/style\(\{ '([\w-]+)': null/g)].some(([, name]) =>
      fields.some(
        (field) =>
          field.endsWith('@style') && good[field]?.includes(name) && !bad[field]?.includes(name),
      ),
    ),
};
