/**
 * Parses the text form of `sheet()` into a CSS tree. It follows the "Parsing" section of CSS Syntax
 * Level 3 in its error recovery, so that invalid CSS loses what it would lose in a `<style>`. The
 * one extension is that a declaration may stand at the top level, where it applies to the host.
 *
 * Selectors and values are not validated. They stay as text, for the browser to judge.
 */
import { IDENT_CHARACTERS, textOf, tokenize, trim, type Token } from './tokens.js';
import { checkDepth, type Node, type Tree } from './tree.js';

const AT_KEYWORD = /^@(--|-?[^\d-])/;
/** The at-rules whose block holds no style rules, and is therefore copied as it is. */
const DEFINITION =
  /^@((-webkit-)?keyframes|font-.*|property|counter-style|position-try|function|page|view-transition)$/;

/** CSS ignores these at the top level of a stylesheet. */
const HTML_COMMENT_MARK = /^(<!--|-->)$/;

export function fromText(css: string): Tree {
  const { tokens } = tokenize(css);
  let at = 0;

  /**
   * Advances to the first of the characters in `stops` at this depth, or else to the end of the
   * block. Returns the tokens that it has passed.
   */
  function seek(depth: number, stops: string): Token[] {
    const start = at;
    for (; at < tokens.length; at++) {
      const token = tokens[at]!;
      if (token.depth < depth) break;
      if (token.depth === depth && token.text.length === 1 && stops.includes(token.text)) break;
    }
    return trim(tokens.slice(start, at));
  }

  /**
   * Reads the contents of a block. Inside a style rule, an invalid item ends at the next semicolon.
   * Elsewhere it is read as a selector, and so takes the next block with it.
   */
  function readBlock(depth: number, inRule: boolean): Tree {
    checkDepth(depth);
    const nodes: Node[] = [];
    while (at < tokens.length && tokens[at]!.depth >= depth) {
      const first = tokens[at]!;
      const isSkipped = inRule
        ? first.text === ';'
        : depth === 0 && HTML_COMMENT_MARK.test(first.text);
      if (first.name === ' ' || isSkipped) at++;
      else if (AT_KEYWORD.test(first.name)) nodes.push(...readAtRule(first, inRule));
      else nodes.push(...readRuleOrDeclaration(first, inRule));
    }
    return nodes;
  }

  /** Reads a block and the braces around it. */
  function readChildren(depth: number, inRule: boolean): Tree {
    at++;
    const children = readBlock(depth + 1, inRule);
    at++;
    return children;
  }

  function readAtRule({ name, depth }: Token, inRule: boolean): Node[] {
    const prelude = textOf(seek(depth, ';{'));
    if (tokens[at]?.text !== '{') {
      if (tokens[at]?.text === ';') at++;
      if (name === '@import' || name === '@namespace') {
        console.warn(`sheet: ${name} is skipped, as the sheet is shared. Put it in a <style>.`);
      }
      return name === '@layer' ? [{ definition: `${prelude};` }] : [];
    }
    if (!DEFINITION.test(name)) {
      return [{ prelude, children: readChildren(depth, inRule || name === '@scope') }];
    }
    const openingBrace = at;
    at++;
    seek(depth + 1, '');
    at++;
    return [{ definition: prelude + textOf(tokens.slice(openingBrace, at)) }];
  }

  function readRuleOrDeclaration({ name, depth }: Token, inRule: boolean): Node[] {
    const start = at;
    let head = seek(depth, ';{');
    const isNamed = IDENT_CHARACTERS.test(name) && trim(head.slice(1))[0]?.text === ':';
    // `a:hover {` starts like a declaration, but only a custom property's value may have a block.
    if (isNamed && (name.startsWith('--') || tokens[at]?.text !== '{')) {
      at = start;
      const declaration = seek(depth, ';');
      if (tokens[at]?.text === ';') at++;
      // At the top level, a stray `}` would close the rule that the compiler wraps this in.
      const hasStrayBrace = depth === 0 && hasUnmatchedBrace(declaration);
      return hasStrayBrace ? [] : [textOf(declaration)];
    }
    if (!inRule) {
      at = start;
      head = seek(depth, '{');
    }
    if (tokens[at]?.text !== '{') return [];
    const children = readChildren(depth, true);
    const isBroken = head.some((token) => token.depth === depth && /^[;}]$/.test(token.text));
    return isBroken ? [] : [{ prelude: textOf(head), children }];
  }

  return readBlock(0, false);
}

/** Whether there is a top-level `}` that no `{` has opened. */
function hasUnmatchedBrace(tokens: Token[]): boolean {
  const count = (brace: string): number =>
    tokens.filter(({ text, depth }) => !depth && text === brace).length;
  return count('}') > count('{');
}
