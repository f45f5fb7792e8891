/**
 * Evaluates expressions statically, as far as the analysed files allow. It builds a TypeScript
 * program from those files alone, with no file system, to follow names across imports. It knows
 * nothing of this library.
 */
import type TypeScript from 'typescript';

type Node = TypeScript.Node;

/** A name that the analysed files use, but do not declare. */
export interface External {
  readonly name: string;
  /** Where it is imported from. A global has none. */
  readonly module?: string;
}

/** The members of an object or an enum that could be read, and whether those are all of them. */
export interface Entries {
  readonly known: Map<string, Node>;
  readonly complete: boolean;
}

/** Bounds recursion, since declarations may refer to each other in a cycle. */
export const MAX_DEPTH = 50;

const OPERATORS: Record<string, (a: number, b: number) => number> = {
  '<<': (a, b) => a << b,
  '**': (a, b) => a ** b,
  '|': (a, b) => a | b,
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
};

/** Answers questions about the expressions in a set of files. */
export class Syntax {
  readonly ts: typeof TypeScript;
  readonly #checker: TypeScript.TypeChecker;

  constructor(ts: typeof TypeScript, files: readonly TypeScript.SourceFile[]) {
    // A URL resolves `.` and `..` alike on every platform, and needs no import from Node.
    const absolute = (path: string): string => new URL(path.replaceAll('\\', '/'), 'x:/').pathname;
    const byPath = new Map(files.map((file) => [absolute(file.fileName), file]));
    const host: TypeScript.CompilerHost = {
      getSourceFile: (path) => byPath.get(absolute(path)),
      fileExists: (path) => byPath.has(absolute(path)),
      readFile: () => undefined,
      writeFile() {},
      getCurrentDirectory: () => '/',
      getCanonicalFileName: (path) => path,
      useCaseSensitiveFileNames: () => true,
      getDefaultLibFileName: () => '',
      getNewLine: () => '\n',
    };
    const options = {
      allowJs: true,
      noLib: true,
      types: [],
      moduleResolution: ts.ModuleResolutionKind.Bundler,
    };
    const names = files.map(({ fileName }) => fileName);
    this.ts = ts;
    this.#checker = ts.createProgram(names, options, host).getTypeChecker();
  }

  /** Looks through names, constants, brackets and type assertions. */
  resolve(given: Node | undefined): Node | undefined {
    let node = given;
    const seen = new Set<Node>();
    while (node && !seen.has(node)) {
      seen.add(node);
      node = this.#step(node) ?? node;
    }
    return node;
  }

  /** The import or global that an expression refers to. */
  externalOf(given: Node | undefined): External | undefined {
    const { ts } = this;
    const node = this.resolve(given);
    if (!node) return;
    if (ts.isIdentifier(node)) return { name: node.text };
    if (ts.isPropertyAccessExpression(node)) return this.#member(node.expression, node.name);
    if (ts.isBindingElement(node) && ts.isVariableDeclaration(node.parent.parent)) {
      return this.#member(node.parent.parent.initializer, node.propertyName ?? node.name);
    }
    const statement = ts.findAncestor(
      node,
      (each) => ts.isImportDeclaration(each) || ts.isExportDeclaration(each),
    ) as TypeScript.ImportDeclaration | undefined;
    const module = this.valueOf(statement?.moduleSpecifier);
    if (typeof module !== 'string') return;
    const { propertyName, name } = node as TypeScript.ImportSpecifier;
    return { name: (propertyName ?? name).text, module };
  }

  /** The value of a literal, an enum member, or simple arithmetic on those. */
  valueOf(given: Node | undefined, depth = 0): string | number | boolean | undefined {
    const { ts } = this;
    const node = depth < MAX_DEPTH ? this.resolve(given) : undefined;
    if (!node) return;
    if (ts.isStringLiteralLike(node)) return node.text;
    if (ts.isNumericLiteral(node)) return +node.text;
    if (ts.isIdentifier(node) && node.text === 'Infinity') return Infinity;
    if (ts.isEnumMember(node)) return this.#checker.getConstantValue(node);
    if (node.kind === ts.SyntaxKind.TrueKeyword) return true;
    if (node.kind === ts.SyntaxKind.FalseKeyword) return false;
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.MinusToken) {
      const operand = this.valueOf(node.operand, depth + 1);
      return typeof operand === 'number' ? -operand : undefined;
    }
    if (!ts.isBinaryExpression(node)) return;
    const [a, b] = [node.left, node.right].map((side) => this.valueOf(side, depth + 1));
    const operator = OPERATORS[node.operatorToken.getText()];
    if (typeof a === 'number' && typeof b === 'number') return operator?.(a, b);
  }

  /** The strings of an array, with `undefined` for each item or spread that cannot be read. */
  stringsOf(given: Node | undefined, depth = 0): (string | undefined)[] {
    const { ts } = this;
    const node = this.resolve(given);
    if (!node || depth > MAX_DEPTH || !ts.isArrayLiteralExpression(node)) return [undefined];
    return node.elements.flatMap((item) => {
      if (ts.isSpreadElement(item)) return this.stringsOf(item.expression, depth + 1);
      const value = this.valueOf(item);
      return [typeof value === 'string' ? value : undefined];
    });
  }

  /** The members of an object literal or an enum. An omitted argument counts as an empty object. */
  entriesOf(given: Node | undefined, depth = 0): Entries {
    const { ts } = this;
    const node = depth < MAX_DEPTH ? this.resolve(given) : undefined;
    const known = new Map<string, Node>();
    let members: readonly (TypeScript.EnumMember | TypeScript.ObjectLiteralElementLike)[];
    if (node && ts.isEnumDeclaration(node)) members = node.members;
    else if (node && ts.isObjectLiteralExpression(node)) members = node.properties;
    else return { known, complete: !given };

    let complete = true;
    for (const member of members) {
      const entries = ts.isSpreadAssignment(member)
        ? this.entriesOf(member.expression, depth + 1)
        : this.#entryOf(member);
      // A spread or computed key that cannot be read may override any member before it.
      if (!entries.complete) known.clear();
      for (const entry of entries.known) known.set(...entry);
      complete &&= entries.complete;
    }
    return { known, complete };
  }

  /** What a function returns, if it does so in just one place. */
  returnValueOf(node: Node | undefined): Node | undefined {
    const { ts } = this;
    if (!node || !ts.isFunctionLike(node)) return undefined;
    const { body } = node as TypeScript.FunctionLikeDeclaration;
    if (!body || !ts.isBlock(body)) return body;
    const returns: TypeScript.ReturnStatement[] = [];
    const visit = (child: Node): void => {
      if (ts.isReturnStatement(child)) returns.push(child);
      else if (!ts.isFunctionLike(child)) ts.forEachChild(child, visit);
    };
    visit(body);
    if (returns.length === 1) return returns[0]!.expression;
  }

  #entryOf(member: Node & { name: TypeScript.PropertyName }): Entries {
    const { name } = member;
    const key = this.ts.isComputedPropertyName(name) ? this.valueOf(name.expression) : name.text;
    const complete = key !== undefined;
    return { known: new Map(complete ? [[String(key), member]] : []), complete };
  }

  #member(owner: Node | undefined, name: Node): External | undefined {
    const external = this.externalOf(owner);
    return external && { ...external, name: name.getText() };
  }

  /** Takes one step of `resolve`. Returns nothing if the node cannot be looked through. */
  #step(node: Node): Node | undefined {
    const { ts } = this;
    const checker = this.#checker;
    const declarationOf = (symbol?: TypeScript.Symbol): Node | undefined =>
      symbol?.valueDeclaration ?? symbol?.declarations?.[0];
    if (
      ts.isAsExpression(node) ||
      ts.isSatisfiesExpression(node) ||
      ts.isParenthesizedExpression(node) ||
      ts.isNonNullExpression(node) ||
      ts.isExportAssignment(node)
    ) {
      return node.expression;
    }
    if (ts.isPropertyAssignment(node)) return node.initializer;
    if (ts.isVariableDeclaration(node)) {
      return node.parent.flags & ts.NodeFlags.Const ? node.initializer : undefined;
    }
    if (ts.isShorthandPropertyAssignment(node)) {
      return declarationOf(checker.getShorthandAssignmentValueSymbol(node));
    }
    if (ts.isIdentifier(node) || ts.isPropertyAccessExpression(node)) {
      return declarationOf(checker.getSymbolAtLocation(node));
    }
    if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node) || ts.isImportClause(node)) {
      const alias = checker.getSymbolAtLocation(node.name!);
      return alias && declarationOf(checker.getImmediateAliasedSymbol(alias));
    }
  }
}
