// Behaviour that worked in release 0.2 and broke in 0.3. Each predicate takes the working run's
// view as `good` and the broken run's as `bad`, so it recognizes both the regression and its fix.

export const REGRESSIONS = {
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
