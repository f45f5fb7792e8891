const path = 'dist/modules/index.js';
const name = 'Decorable';

/** Describes the mixin as users import it, with the event that the analyzer drops from a mixin. */
const asPublished = {
  name: 'as-published',
  packageLinkPhase({ customElementsManifest: { modules } }) {
    const [module] = modules;
    const mixin = module.declarations.find(({ kind }) => kind === 'mixin');
    Object.assign(mixin, {
      name,
      customElement: true,
      parameters: [{ name: 'Base' }, { name: 'options', optional: true }],
      return: undefined,
      members: mixin.members.filter(({ privacy }) => privacy !== 'private'),
      // The property reads as bits, but the attribute is text.
      attributes: mixin.attributes.map((each) => ({ ...each, type: { text: 'string' } })),
      events: [
        {
          name: 'statechange',
          type: { text: 'StateChangeEvent' },
          description: 'Fired after each transition, once the element has been connected.',
        },
      ],
    });
    Object.assign(module, {
      path,
      declarations: [mixin],
      exports: [{ kind: 'js', name, declaration: { name, module: path } }],
    });
  },
};

export default { globs: ['src/core/element/mixin.ts'], packagejson: false, plugins: [asPublished] };
