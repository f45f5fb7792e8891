import { textOf, tokenize, trim, type Token } from './tokens.js';
import { checkDepth, type Node, type Tree } from './tree.js';

const AT_KEYWORD = /^@(--|-?[^\d-])/;
const DEFINITION =
  /^@((-webkit-)?keyframes|font-.*|property|counter-style|position-try|function|page|view-transition)$/;

/** Reads a stylesheet, and recovers from its errors where CSS does. */
export function fromText(css: string): Tree {
  const { tokens } = tokenize(css);
  let at = 0;

  /** Moves on to the first of some tokens at this depth, or to the end of the block. */
  function seek(depth: number, stops: string): Token[] {
    const start = at;
    for (let token; (token = tokens[at]) && token.depth >= depth; at++) {
      if (token.depth === depth && token.text.length === 1 && stops.includes(token.text)) break;
    }
    return trim(tokens.slice(start, at));
  }

  /** In a style rule, a semicolon ends whatever is broken. Elsewhere, only a block does. */
  function readBlock(depth: number, inRule: boolean): Tree {
    checkDepth(depth);
    const nodes: Node[] = [];
    for (let first; (first = tokens[at]) && first.depth >= depth;) {
      const isSkipped = inRule ? first.text === ';' : !depth && /^(<!--|-->)$/.test(first.text);
      if (first.name === ' ' || isSkipped) at++;
      else if (AT_KEYWORD.test(first.name)) nodes.push(...readAtRule(first, inRule));
      else nodes.push(...readRuleOrDeclaration(first, inRule));
    }
    return nodes;
  }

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
        console.warn(`sheet: ${name} is left out, as the sheet is shared. Put it in a <style>.`);
      }
      return name === '@layer' ? [{ definition: `${prelude};` }] : [];
    }
    if (!DEFINITION.test(name)) {
      return [{ prelude, children: readChildren(depth, inRule || name === '@scope') }];
    }
    const start = at++;
    seek(depth + 1, '');
    return [{ definition: prelude + textOf(tokens.slice(start, ++at)) }];
  }

  function readRuleOrDeclaration({ name, depth }: Token, inRule: boolean): Node[] {
    const start = at;
    let head = seek(depth, ';{');
    const isNamed = /^[\w\x80-\uffff-]+$/.test(name) && trim(head.slice(1))[0]?.text === ':';
    // Only a custom property's value may hold a block.
    if (isNamed && (name.startsWith('--') || tokens[at]?.text !== '{')) {
      at = start;
      const declaration = seek(depth, ';');
      if (tokens[at]?.text === ';') at++;
      // At the top level, one could close the rule that is made for it.
      const hasStrayBrace = !depth && hasStray(declaration);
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

/** Whether a closing brace closes nothing. */
function hasStray(tokens: Token[]): boolean {
  const count = (brace: string): number =>
    tokens.filter(({ text, depth }) => !depth && text === brace).length;
  return count('}') > count('{');
}
