/**
 * Compiles a CSS tree to text in which every declaration is behind a gate: a compound selector that
 * the host must match. The text has a placeholder for the gate, so a tree is compiled once, however
 * many rules use it.
 *
 * Each run of declarations becomes a CSS rule of its own, inside a copy of the blocks around it.
 * The browser still does the nesting, and only the innermost selector is gated. A gate on an outer
 * selector could be negated by `:not(&)`, or counted twice by `& &`.
 */
import { GATE, gateSelectorList, emptyRulesForHas } from './selector.js';
import { tokenize, trim } from './tokens.js';
import type { Tree } from './tree.js';

export interface Compiled {
  /** The CSS, with its selectors narrowed to hosts that match `gate`, a compound selector. */
  text(gate: string): string;
  /** Whether the CSS has something that no gate can switch off, such as `@keyframes` or a layer. */
  readonly hasDefinitions: boolean;
}

/** The text that opens some blocks, and the text that closes them. */
type Wrap = readonly [open: string, close: string];

/** The blocks around a node. */
interface Context {
  /** The blocks as the author wrote them, which go around a nested rule. */
  readonly written: Wrap;
  /** The blocks with a gate on the innermost selector, which go around declarations. */
  readonly gated: Wrap;
  /** Whether a selector here is relative to another. */
  readonly isNested: boolean;
}

const inside = ([open, close]: Wrap, prelude: string): Wrap => [`${open}${prelude}{`, `${close}}`];
const wrap = ([open, close]: Wrap, content: string): string => open + content + close;

let anonymousLayers = 0;

export function compile(tree: Tree): Compiled {
  let css = '';
  let hasDefinitions = false;

  function emit(nodes: Tree, context: Context): void {
    let run = '';
    const endRun = (): void => {
      if (run) css += wrap(context.gated, run);
      run = '';
    };
    for (const node of nodes) {
      if (typeof node === 'string') {
        run += `${node};`;
        continue;
      }
      endRun();
      if ('definition' in node) {
        css += wrap(context.written, node.definition);
        hasDefinitions = true;
      } else {
        const inner = enter(context, node.prelude);
        if (inner) emit(node.children, inner);
      }
    }
    endRun();
  }

  /** Returns the context inside a block, or nothing if its selector is invalid. */
  function enter(outer: Context, prelude: string): Context | undefined {
    const [first, ...rest] = trim(tokenize(prelude).tokens);
    const name = first?.name ?? '';
    // Blocks are copied, and each copy of an anonymous layer would be a new layer. So name it.
    if (name === '@layer' && !rest.length) prelude = `@layer --${anonymousLayers++}`;
    const written = inside(outer.written, prelude);
    // A layer takes its place in the order even if it is empty.
    if (name === '@layer') {
      css += wrap(written, '');
      hasDefinitions = true;
    }

    if (name === '@scope') {
      // WebKit does not restyle when a gate inside @scope starts to match, unless a rule outside
      // the scope has the same gate.
      css += `${gateSelectorList(':host,*', false)}{--decorable-scope:0}`;
      return {
        written,
        gated: inside(written, gateSelectorList(':where(:scope)', true)!),
        isNested: true,
      };
    }
    if (name[0] === '@') {
      if (!outer.isNested) return topLevel(written);
      return { ...outer, written, gated: inside(outer.gated, prelude) };
    }
    const selector = gateSelectorList(prelude, outer.isNested);
    if (!selector) return;
    const emptyRules = emptyRulesForHas(prelude);
    if (emptyRules) css += wrap(outer.written, emptyRules);
    return { written, gated: inside(outer.written, selector), isNested: true };
  }

  emit(tree, topLevel(['', '']));
  return { text: (gate) => css.replaceAll(GATE, () => gate), hasDefinitions };
}

/** The context outside any style rule, where declarations apply to the host. */
function topLevel(written: Wrap): Context {
  return { written, gated: inside(written, gateSelectorList(':host', false)!), isNested: false };
}
