/**
 * Reads the flags and attributes of a class from the mixin calls in its `extends` clause. It
 * mirrors what `Schema` and the sources do at run time. It never guesses: whatever cannot be read
 * from the syntax is `undefined`.
 */
import type TypeScript from 'typescript';
import { MAX_DEPTH, type Syntax } from './syntax.js';

type Node = TypeScript.Node;

/** What is known of an attribute source. Anything that is missing could not be read. */
export interface AttributeInfo {
  readonly name: string;
  readonly type?: string;
  readonly default?: string;
  readonly reflects?: boolean;
  readonly description?: string | undefined;
}

/** The names of flags. An `undefined` stands for any number of flags that could not be read. */
type Flags = readonly (string | undefined)[];

/** What a class gets from the mixins that it extends. */
export interface ClassInfo {
  readonly isDecorable: boolean;
  readonly isFormControl?: boolean;
  readonly states: Flags;
  readonly sourceFlags: Flags;
  readonly attributes: readonly AttributeInfo[];
}

const DEFAULT_STATES = ['disabled', 'favorite', 'selected'];
const SINGLE_FLAG_SOURCES = /^(computed|media|pressed|reactive)$/;

/** A specifier that names this package, also as a subpath or in the URL of a CDN. */
const OUR_MODULE = /(^|\/)decorable(\b|$)/;

const PLAIN: ClassInfo = { isDecorable: false, states: [], sourceFlags: [], attributes: [] };

export const quote = (text: string): string => `'${text.replace(/['\\]/g, '\\$&')}'`;

/** The type of an attribute source follows from its default. */
function describeDefault(value: unknown): Pick<AttributeInfo, 'type' | 'default'> {
  if (typeof value === 'string') return { type: 'string', default: quote(value) };
  return typeof value === 'number' ? { type: 'number', default: String(value) } : {};
}

/** Reads the classes of one set of files. */
export class Reader {
  readonly #syntax: Syntax;

  constructor(syntax: Syntax) {
    this.#syntax = syntax;
  }

  /**
   * Reads a class, or an expression that evaluates to one. Inside a user's mixin, `given` maps the
   * mixin's parameter to the base class that it was called with.
   */
  infoOf(expression?: Node, given = new Map<Node, ClassInfo>(), depth = 0): ClassInfo {
    const syntax = this.#syntax;
    const { ts } = syntax;
    const node = syntax.resolve(expression);
    if (!node || depth > MAX_DEPTH) return PLAIN;
    if (ts.isClassLike(node)) {
      const clause = node.heritageClauses?.find(
        ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
      );
      return this.infoOf(clause?.types[0]?.expression, given, depth + 1);
    }
    if (!ts.isCallExpression(node)) return given.get(node) ?? PLAIN;

    const base = this.infoOf(node.arguments[0], given, depth + 1);
    const exportName = this.#exportOf(node);
    if (exportName === 'Decorable') return this.#withOptions(base, node.arguments[1]);
    if (exportName === 'FormControl') return { ...base, isFormControl: true };
    const mixin = syntax.resolve(node.expression) as TypeScript.ArrowFunction;
    const result = syntax.returnValueOf(mixin);
    if (result) {
      return this.infoOf(result, new Map(given).set(mixin.parameters[0]!, base), depth + 1);
    }
    // A mixin whose source we cannot read keeps the flags of its base, and may add others.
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
    if (!node || syntax.ts.isArrayLiteralExpression(node)) return syntax.stringsOf(node);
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

  /** The flags of one member of `sources`, and its attribute if it has one. */
  #sourceOf(name: string, member: Node): [Flags, AttributeInfo?] {
    const syntax = this.#syntax;
    const { ts } = syntax;
    const node = syntax.resolve(member)!;
    const kind = this.#exportOf(node) ?? '';
    if (ts.isFunctionLike(node) || SINGLE_FLAG_SOURCES.test(kind)) return [[name]];
    if (kind !== 'attribute' && kind !== 'disabled') return [[undefined]];

    const comment = ts.getJSDocCommentsAndTags(member).at(-1)?.comment;
    const common = { name, description: ts.getTextOfJSDocComment(comment) };
    const argument = syntax.resolve((node as TypeScript.CallExpression).arguments[0]);
    if (argument && ts.isArrayLiteralExpression(argument)) {
      const values = syntax.stringsOf(argument);
      const words = values.map((value) => (value === undefined ? value : quote(value)));
      const type = words.includes(undefined) ? undefined : words.join(' | ');
      return [
        values.map((value) => value && `${name}-${value}`),
        { ...common, type, default: words[0], reflects: true },
      ];
    }

    const { known, complete } = syntax.entriesOf(argument);
    if (!complete) return [[undefined], common];
    const reflects = known.has('reflect') ? syntax.valueOf(known.get('reflect')) : true;
    const value = known.has('default')
      ? describeDefault(syntax.valueOf(known.get('default')))
      : { type: 'boolean', default: 'false' };
    return [[name], { ...common, ...value, reflects: reflects as boolean | undefined }];
  }

  /** The name of the function of this package that a node calls, if it calls one. */
  #exportOf(node: Node | undefined): string | undefined {
    const syntax = this.#syntax;
    if (!node || !syntax.ts.isCallExpression(node)) return;
    const { name, module = 'decorable' } = syntax.externalOf(node.expression) ?? {};
    if (OUR_MODULE.test(module)) return name;
  }
}
