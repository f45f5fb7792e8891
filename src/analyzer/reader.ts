import type TypeScript from 'typescript';
import type { Syntax } from './syntax.js';

type Node = TypeScript.Node;

/** What is known of an attribute source. Anything that is missing could not be read. */
export interface AttributeInfo {
  readonly name: string;
  readonly type?: string;
  readonly default?: string;
  readonly reflects?: boolean;
  readonly description?: string | undefined;
}

/** Some flags, with `undefined` where there may be others. */
type Flags = readonly (string | undefined)[];

/** What the mixins in a class's heritage say. */
export interface ClassInfo {
  readonly isDecorable: boolean;
  readonly isFormControl?: boolean;
  readonly states: Flags;
  readonly sourceFlags: Flags;
  readonly attributes: readonly AttributeInfo[];
}

const DEFAULT_STATES = ['disabled', 'favorite', 'selected'];
const ONE_FLAG = /^(computed|media|pressed|reactive)$/;

const PLAIN: ClassInfo = { isDecorable: false, states: [], sourceFlags: [], attributes: [] };

export const literal = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** Reads the options of the mixin from syntax. What only the running program knows is left out. */
export class Reader {
  readonly #syntax: Syntax;

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
  }

  /** Of a class, or an expression for one. `given` has what each mixin of the user's was given. */
  infoOf(expression?: Node, given = new Map<Node, ClassInfo>(), depth = 0): ClassInfo {
    const syntax = this.#syntax;
    const { ts } = syntax;
    const node = syntax.resolve(expression);
    if (!node || depth > 50) return PLAIN;
    if (ts.isClassLike(node)) {
      const clause = node.heritageClauses?.find(
        ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
      );
      return this.infoOf(clause?.types[0]?.expression, given, depth + 1);
    }
    if (!ts.isCallExpression(node)) return given.get(node) ?? PLAIN;

    const base = this.infoOf(node.arguments[0], given, depth + 1);
    const ours = this.#exportOf(node);
    if (ours === 'Decorable') return this.#withOptions(base, node.arguments[1]);
    if (ours === 'FormControl') return { ...base, isFormControl: true };
    const mixin = syntax.resolve(node.expression) as TypeScript.ArrowFunction;
    const result = syntax.resultOf(mixin);
    if (result) {
      return this.infoOf(result, new Map(given).set(mixin.parameters[0]!, base), depth + 1);
    }
    // A mixin from elsewhere keeps the flags of its base, and may add others.
    return {
      ...base,
      states: [...base.states, undefined],
    };
  }

  #withOptions(base: ClassInfo, options?: Node): ClassInfo {
    const { known, complete } = this.#syntax.entriesOf(options);
    const sources = this.#syntax.entriesOf(known.get('sources'));
    const added = [...sources.known].map(([name, node]) => this.#sourceOf(name, node));
    let states: Flags = [];
    if (known.has('states')) states = this.#statesOf(known.get('states'));
    else if (complete && !base.isDecorable && !known.has('sources')) states = DEFAULT_STATES;
    return {
      ...base,
      isDecorable: true,
      states: [...base.states, ...states, ...(complete && sources.complete ? [] : [undefined])],
      sourceFlags: [...base.sourceFlags, ...added.flatMap(([flags]) => flags)],
      attributes: [...base.attributes, ...added.flatMap(([, attribute]) => attribute ?? [])],
    };
  }

  /** The names in a list, or those of single bits in a record, an enum or `optionSet(…)`. */
  #statesOf(given: Node | undefined): Flags {
    const syntax = this.#syntax;
    let node = syntax.resolve(given);
    if (this.#exportOf(node) === 'optionSet') {
      node = syntax.resolve((node as TypeScript.CallExpression).arguments[0]);
    }
    if (!node || syntax.ts.isArrayLiteralExpression(node)) return syntax.wordsOf(node);
    const { known, complete } = syntax.entriesOf(node);
    const bits = [...known.values()].map((each) => syntax.valueOf(each));
    const names = [...known.keys()].flatMap((name, at) => {
      const value = bits[at];
      if (typeof value !== 'number') return [undefined];
      // Of two names for one bit, the first is the custom state.
      return Number.isInteger(Math.log2(value)) && bits.indexOf(value) === at ? [name] : [];
    });
    return complete ? names : [...names, undefined];
  }

  #sourceOf(name: string, member: Node): [Flags, AttributeInfo?] {
    const syntax = this.#syntax;
    const { ts } = syntax;
    const node = syntax.resolve(member)!;
    const kind = this.#exportOf(node) ?? '';
    if (ts.isFunctionLike(node) || ONE_FLAG.test(kind)) return [[name]];
    if (kind !== 'attribute' && kind !== 'disabled') return [[undefined]];

    const comment = ts.getJSDocCommentsAndTags(member).at(-1)?.comment;
    const common = { name, description: ts.getTextOfJSDocComment(comment) };
    const argument = syntax.resolve((node as TypeScript.CallExpression).arguments[0]);
    if (argument && ts.isArrayLiteralExpression(argument)) {
      const values = syntax.wordsOf(argument);
      const words = values.map((value) => (value === undefined ? value : literal(value)));
      const type = words.includes(undefined) ? undefined : words.join(' | ');
      return [
        values.map((value) => value && `${name}-${value}`),
        { ...common, type, default: words[0], reflects: true },
      ];
    }

    const { known, complete } = syntax.entriesOf(argument);
    if (!complete) return [[undefined], common];
    const reflects = known.has('reflect') ? syntax.valueOf(known.get('reflect')) : true;
    const text = syntax.valueOf(known.get('default'));
    const value = known.has('default')
      ? { type: 'string', default: typeof text === 'string' ? literal(text) : undefined }
      : { type: 'boolean', default: 'false' };
    return [[name], { ...common, ...value, reflects: reflects as boolean | undefined }];
  }

  /** If a node calls a function of this package: its name. */
  #exportOf(node: Node | undefined): string | undefined {
    const syntax = this.#syntax;
    if (!node || !syntax.ts.isCallExpression(node)) return;
    const { name, module = 'decorable' } = syntax.foreign(node.expression) ?? {};
    if (/(^|\/)decorable(\b|$)/.test(module)) return name;
  }
}
