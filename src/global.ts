import * as library from './index.js';

/** The one global of the script-tag build: the mixin, with every export as a property. */
export default Object.assign(library.Decorable, library);
