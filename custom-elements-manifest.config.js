export default { globs: ['src/element/mixin.ts'], packagejson: false };
