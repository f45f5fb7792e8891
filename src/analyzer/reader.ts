import type TypeScript from 'typescript';

type Node = TypeScript.Node;

export interface SourceInfo {
  readonly name: string;
  readonly isAttribute: boolean;
  readonly reflects: boolean;
  readonly values?: string[] | undefined;
  readonly description?: string | undefined;
}

/** What the calls of the mixin in a class's heritage say. */
export interface ClassInfo {
  readonly states: string[];
  readonly sources: SourceInfo[];
}

const DEFAULT_STATES = ['disabled', 'favorite', 'selected'];

/** Reads the options of the mixin from syntax. What only the running program knows is left out. */
export class Reader {
  readonly #ts: typeof TypeScript;
  /** The top-level declarations of all modules, by name. */
  readonly #declarations = new Map<string, Node[]>();

  constructor(ts: typeof TypeScript) {
    this.#ts = ts;
  }

  collect({ statements }: TypeScript.SourceFile): void {
    const declarations = statements.flatMap((statement): readonly Node[] =>
      this.#ts.isVariableStatement(statement)
        ? statement.declarationList.declarations
        : [statement],
    );
    for (const node of declarations) {
      const name = this.#nameOf(node);
      if (name) this.#declarations.set(name, [...(this.#declarations.get(name) ?? []), node]);
    }
  }

  /** Of a class, or an expression for one. `inner` is what a mixin of the user's was given. */
  infoOf(given: Node | undefined, inner?: ClassInfo, depth = 0): ClassInfo | undefined {
    const ts = this.#ts;
    const node = this.#resolve(given);
    // Names are matched across modules, so one may seem to extend itself.
    if (!node || depth > 50) return inner;
    if (ts.isClassLike(node)) {
      const clause = node.heritageClauses?.find(
        ({ token }) => token === ts.SyntaxKind.ExtendsKeyword,
      );
      return this.infoOf(clause?.types[0]?.expression, inner, depth + 1);
    }
    if (!ts.isCallExpression(node)) return inner;
    const base = this.infoOf(node.arguments[0], inner, depth + 1);
    if (this.#calleeOf(node) === 'Decorable') return this.#withOptions(base, node.arguments[1]);
    return this.infoOf(this.#heritageIn(this.#resolve(node.expression)), base, depth + 1);
  }

  #withOptions(base: ClassInfo | undefined, options?: Node): ClassInfo {
    const given = this.#entriesOf(options);
    const [states, sources] = [given.get('states'), given.get('sources')];
    const fallback = base || sources ? [] : DEFAULT_STATES;
    const added = [...this.#entriesOf(sources)].map(([name, node]) => this.#sourceOf(name, node));
    return {
      states: [...(base?.states ?? []), ...(states ? this.#flagsOf(states) : fallback)],
      sources: [...(base?.sources ?? []), ...added],
    };
  }

  #sourceOf(name: string, given: Node): SourceInfo {
    const ts = this.#ts;
    const node = this.#resolve(given);
    const call = node && ts.isCallExpression(node) ? node : undefined;
    const kind = call && this.#calleeOf(call);
    const argument = kind === 'attribute' ? this.#resolve(call!.arguments[0]) : undefined;
    const comment = ts.getJSDocCommentsAndTags(given.parent).at(-1)?.comment;
    return {
      name,
      isAttribute: kind === 'attribute' || kind === 'disabled',
      reflects: this.#entriesOf(argument).get('reflect')?.kind !== ts.SyntaxKind.FalseKeyword,
      values:
        argument && ts.isArrayLiteralExpression(argument) ? this.#flagsOf(argument) : undefined,
      description: ts.getTextOfJSDocComment(comment),
    };
  }

  /** The names in a list, or those of single bits in a record, an enum or `optionSet(…)`. */
  #flagsOf(given: Node | undefined): string[] {
    const ts = this.#ts;
    const node = this.#resolve(given);
    if (!node) return [];
    if (ts.isStringLiteralLike(node)) return [node.text];
    if (ts.isSpreadElement(node)) return this.#flagsOf(node.expression);
    if (ts.isArrayLiteralExpression(node)) {
      return node.elements.flatMap((each) => this.#flagsOf(each));
    }
    if (ts.isCallExpression(node)) return this.#flagsOf(node.arguments[0]);
    return [...this.#entriesOf(node)]
      .filter(([, bits]) => {
        const text = bits.getText();
        return /^\d\w*$/.test(text)
          ? Number.isInteger(Math.log2(+text))
          : /<<|\*\*/.test(text) && !text.includes('|');
      })
      .map(([name]) => name);
  }

  #entriesOf(given: Node | undefined): Map<string, Node> {
    const ts = this.#ts;
    const node = this.#resolve(given);
    const members =
      node &&
      (ts.isEnumDeclaration(node)
        ? node.members
        : ts.isObjectLiteralExpression(node) && node.properties);
    return new Map(
      [...(members || [])].flatMap((member): [string, Node][] => {
        if (ts.isSpreadAssignment(member)) return [...this.#entriesOf(member.expression)];
        const name = this.#nameOf(member);
        return name ? [[name, ('initializer' in member && member.initializer) || member.name]] : [];
      }),
    );
  }

  /** What the first class in a function extends, or the first call of the mixin in it. */
  #heritageIn(node: Node | undefined): Node | undefined {
    const ts = this.#ts;
    if (!node || ts.isClassLike(node)) return node;
    if (ts.isCallExpression(node) && this.#calleeOf(node) === 'Decorable') return node;
    return ts.forEachChild(node, (child) => this.#heritageIn(child));
  }

  /** Looks through names, brackets and type assertions. */
  #resolve(given: Node | undefined): Node | undefined {
    const ts = this.#ts;
    let node = given;
    for (const seen = new Set<Node>(); node && !seen.has(node);) {
      seen.add(node);
      if (
        ts.isAsExpression(node) ||
        ts.isSatisfiesExpression(node) ||
        ts.isParenthesizedExpression(node)
      ) {
        node = node.expression;
      } else if (ts.isVariableDeclaration(node)) {
        node = node.initializer;
      } else if (ts.isIdentifier(node)) {
        const file: Node = node.getSourceFile();
        const found: Node[] = this.#declarations.get(this.#importedName(node)) ?? [];
        node = found.find((each) => each.getSourceFile() === file) ?? found[0];
      } else break;
    }
    return node;
  }

  #calleeOf({ expression }: TypeScript.CallExpression): string | undefined {
    if (this.#ts.isPropertyAccessExpression(expression)) return expression.name.text;
    return this.#ts.isIdentifier(expression) ? this.#importedName(expression) : undefined;
  }

  /** The name that it was exported by, if it is imported under another. */
  #importedName(identifier: TypeScript.Identifier): string {
    const ts = this.#ts;
    const specifier = identifier
      .getSourceFile()
      .statements.filter(ts.isImportDeclaration)
      .map(({ importClause }) => importClause?.namedBindings)
      .flatMap((bindings) =>
        bindings && ts.isNamedImports(bindings) ? [...bindings.elements] : [],
      )
      .find(({ name }) => name.text === identifier.text);
    return (specifier?.propertyName ?? identifier).text;
  }

  #nameOf(node: Node): string | undefined {
    return (node as { name?: { text?: string } }).name?.text;
  }
}
