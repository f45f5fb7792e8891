/**
 * The entry point `decorable/analyzer`. `Reader` works out what the mixins add to each class, and
 * this file writes that into the manifest. It never runs the analysed code, and uses the analyzer's
 * own copy of TypeScript.
 */
import type TypeScript from 'typescript';
import { camelCase, defaultPropertyOf } from '../support/names.js';
import { Reader, quote, type AttributeInfo, type ClassInfo } from './reader.js';
import { Syntax } from './syntax.js';

interface Named {
  name: string;
  [detail: string]: unknown;
}

type ManifestClass = Named &
  Partial<Record<'cssStates' | 'attributes' | 'members' | 'events', Named[]>>;

interface Phase {
  ts: typeof TypeScript;
  node: TypeScript.Node;
  moduleDoc: { declarations: ManifestClass[] };
}

const FORM_FIELDS = {
  form: 'HTMLFormElement | null',
  labels: 'NodeListOf<HTMLLabelElement>',
  validity: 'ValidityState',
  validationMessage: 'string',
  willValidate: 'boolean',
};
const FORM_METHODS = ['checkValidity', 'reportValidity', 'setCustomValidity', 'reportChange'];

/** Adds an item to a list. The author's documentation of it wins, except for `overrides`. */
function add(list: Named[], item: Named, overrides: object = {}): void {
  const documented = list.find(({ name }) => name === item.name);
  if (documented) Object.assign(documented, { ...item, ...documented }, overrides);
  else list.push({ ...item, ...overrides });
}

/** Adds the CSS states, the `state` attribute and property, and the `statechange` event. */
function describeState(declaration: ManifestClass, { states, sourceFlags }: ClassInfo): void {
  const all = [...new Set([...states, ...sourceFlags])];
  const flags = all.filter((flag) => flag !== undefined);
  for (const name of flags) {
    declaration.cssStates ??= [];
    add(declaration.cssStates, { name });
  }

  // A partial list would mislead, so the description names the flags only if all are known.
  const list = flags.length && flags.length === all.length ? `: ${flags.join(', ')}` : '';
  const description = `Flags, separated by spaces${list}.`;
  const type = {
    text: [...flags.map(quote), flags.length ? '(string & {})' : 'string'].join(' | '),
  };
  const member = { kind: 'field', name: 'state', type: { text: 'number' }, attribute: 'state' };
  declaration.attributes ??= [];
  declaration.members ??= [];
  declaration.events ??= [];
  add(declaration.attributes, { name: 'state', fieldName: 'state', description }, { type });
  add(declaration.members, member);
  add(declaration.events, { name: 'statechange', type: { text: 'StateChangeEvent' } });
}

function describeAttribute(declaration: ManifestClass, info: AttributeInfo): void {
  const { name, type, reflects, description } = info;
  const attribute = name.toLowerCase();
  const common = { type: type && { text: type }, default: info.default, description };
  const addField = (field: string, details: object): void =>
    add(declaration.members!, { kind: 'field', name: field, ...common, ...details });
  add(declaration.attributes!, { name: attribute, fieldName: camelCase(name), ...common });
  for (const field of new Set([name, camelCase(name)])) addField(field, { attribute, reflects });
  if (reflects === false) addField(defaultPropertyOf(name), { attribute, reflects: true });
}

function describeFormControl(declaration: ManifestClass): void {
  const members = declaration.members!;
  declaration.formAssociated = true;
  describeAttribute(declaration, { name: 'name', type: 'string', default: "''", reflects: true });
  for (const [name, text] of Object.entries(FORM_FIELDS)) {
    add(members, { kind: 'field', name, type: { text }, readonly: true });
  }
  for (const name of FORM_METHODS) add(members, { kind: 'method', name });
}

/**
 * Creates a plugin for `@custom-elements-manifest/analyzer`. It lists an element's flags as CSS
 * states, the typed attributes and properties of its sources, and the members of `FormControl`.
 *
 * The analysis is static, so it omits anything that is only known at run time.
 *
 * @example
 * ```ts
 * // custom-elements-manifest.config.js
 * import decorable from 'decorable/analyzer';
 *
 * export default { globs: ['src/*.ts'], plugins: [decorable()] };
 * ```
 */
export default function decorable(): { name: string } {
  const files: TypeScript.SourceFile[] = [];
  const found: [ManifestClass, ClassInfo][] = [];
  let reader: Reader | undefined;
  const plugin = {
    name: 'decorable',
    collectPhase({ ts, node }: Phase): void {
      if (!ts.isSourceFile(node)) return;
      files.push(node);
      reader = undefined;
    },
    analyzePhase({ ts, node, moduleDoc }: Phase): void {
      if (!ts.isClassDeclaration(node) || !ts.isSourceFile(node.parent)) return;
      const declaration = moduleDoc.declarations.find(({ name }) => name === node.name?.text);
      reader ??= new Reader(new Syntax(ts, files.splice(0)));
      const info = reader.infoOf(node);
      if (declaration && info.isDecorable) found.push([declaration, info]);
    },
    // This phase follows the analyzer's inheritance, which would overwrite the type of `state`.
    packageLinkPhase(): void {
      for (const [declaration, info] of found.splice(0)) {
        describeState(declaration, info);
        for (const attribute of info.attributes) describeAttribute(declaration, attribute);
        if (info.isFormControl) describeFormControl(declaration);
      }
    },
  };
  return plugin;
}
