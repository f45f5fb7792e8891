import type TypeScript from 'typescript';
import { Reader, type ClassInfo, type SourceInfo } from './reader.js';

interface Named {
  name: string;
  [detail: string]: unknown;
}

type Declaration = Named &
  Partial<Record<'cssStates' | 'attributes' | 'members' | 'events', Named[]>>;

interface Phase {
  ts: typeof TypeScript;
  node: TypeScript.Node;
  moduleDoc: { declarations: Declaration[] };
}

const flagsOf = ({ name, values }: SourceInfo): string[] =>
  values?.map((value) => `${name}-${value}`) ?? [name];

const unionOf = (words: string[]): string => words.map((word) => `'${word}'`).join(' | ');

/** Adds to a list. What the author has documented by hand stays, but for its `overrides`. */
function add(list: Named[], item: Named, overrides: object = {}): void {
  const documented = list.find(({ name }) => name === item.name);
  if (documented) Object.assign(documented, { ...item, ...documented }, overrides);
  else list.push({ ...item, ...overrides });
}

function describe(declaration: Declaration, { states, sources }: ClassInfo): void {
  const flags = [...new Set([...states, ...sources.flatMap(flagsOf)])];
  const cssStates = (declaration.cssStates ??= []);
  const attributes = (declaration.attributes ??= []);
  const members = (declaration.members ??= []);
  for (const name of flags) add(cssStates, { name });

  const description = `Flags, separated by spaces: ${flags.join(', ')}.`;
  const type = { text: flags.length ? `${unionOf(flags)} | (string & {})` : 'string' };
  add(attributes, { name: 'state', fieldName: 'state', description }, { type });
  add(members, { kind: 'field', name: 'state', type: { text: 'number' }, attribute: 'state' });
  add((declaration.events ??= []), { name: 'statechange', type: { text: 'StateChangeEvent' } });

  for (const { name, values, reflects, description } of sources.filter(
    (each) => each.isAttribute,
  )) {
    const attribute = name.toLowerCase();
    const common = {
      type: { text: values ? unionOf(values) : 'boolean' },
      default: values ? `'${values[0]}'` : 'false',
      description,
    };
    add(attributes, { name: attribute, fieldName: name, ...common });
    add(members, { kind: 'field', name, attribute, reflects, ...common });
  }
}

/**
 * A plugin for @custom-elements-manifest/analyzer. It lists an element's flags as CSS states, and
 * the attributes and properties of its sources with their types.
 */
export default function decorable(): { name: string } {
  let reader: Reader | undefined;
  const found: [Declaration, ClassInfo][] = [];
  const plugin = {
    name: 'decorable',
    initialize({ ts }: Phase): void {
      reader = new Reader(ts);
    },
    collectPhase({ ts, node }: Phase): void {
      if (ts.isSourceFile(node)) reader!.collect(node);
    },
    analyzePhase({ ts, node, moduleDoc }: Phase): void {
      if (!ts.isClassDeclaration(node)) return;
      const declaration = moduleDoc.declarations.find(({ name }) => name === node.name?.text);
      const info = reader!.infoOf(node);
      if (declaration && info) found.push([declaration, info]);
    },
    // After inheritance, which would put back the type of the mixin's own property.
    packageLinkPhase(): void {
      for (const [declaration, info] of found.splice(0)) describe(declaration, info);
    },
  };
  return plugin;
}
