import { GATE, gated, withoutHost } from './selector.js';
import { tokenize, trim } from './tokens.js';
import type { Tree } from './tree.js';

export interface Compiled {
  /** The CSS, with its selectors narrowed to hosts that match `gate`, a compound selector. */
  text(gate: string): string;
  readonly hasDefinitions: boolean;
}

/** The text that opens some blocks, and the text that closes them. */
type Wrap = readonly [open: string, close: string];

/** The blocks around a node. */
interface Context {
  /** As they were written, for a rule. */
  readonly written: Wrap;
  /** With a gate on the innermost selector, for a declaration. */
  readonly gated: Wrap;
  /** Whether a selector here is relative to another. */
  readonly isNested: boolean;
}

const inside = ([open, close]: Wrap, prelude: string): Wrap => [`${open}${prelude}{`, `${close}}`];
const wrap = ([open, close]: Wrap, content: string): string => open + content + close;

let anonymousLayers = 0;

/**
 * Each run of declarations becomes a rule of its own, inside a copy of the blocks around it. So
 * the browser still does the nesting, and only the selector that applies the run has a gate:
 * a gate on an outer one could be undone by `:not(&)`, or counted twice by `& &`.
 */
export function compile(tree: Tree): Compiled {
  let css = '';
  let defines = false;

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
        defines = true;
      } else {
        const inner = enter(context, node.prelude);
        if (inner) emit(node.children, inner);
      }
    }
    endRun();
  }

  function enter(outer: Context, prelude: string): Context | undefined {
    const [first, ...rest] = trim(tokenize(prelude).tokens);
    const name = first?.name ?? '';
    // Each copy would be another layer, unless it has a name.
    if (name === '@layer' && !rest.length) prelude = `@layer --${anonymousLayers++}`;
    const written = inside(outer.written, prelude);
    // A layer takes its place in the order even if it is empty.
    if (name === '@layer') {
      css += wrap(written, '');
      defines = true;
    }

    if (name === '@scope') {
      // WebKit does not restyle for a gate inside @scope, unless a rule outside gives it cause.
      css += `${gated(':host,*', false)}{--decorable-scope:0}`;
      return { written, gated: inside(written, gated(':where(:scope)', true)!), isNested: true };
    }
    if (name[0] === '@') {
      if (!outer.isNested) return topLevel(written);
      return { ...outer, written, gated: inside(outer.gated, prelude) };
    }
    const selector = gated(prelude, outer.isNested);
    if (!selector) return;
    const empty = withoutHost(prelude);
    if (empty) css += wrap(outer.written, empty);
    return { written, gated: inside(outer.written, selector), isNested: true };
  }

  emit(tree, topLevel(['', '']));
  return { text: (gate) => css.replaceAll(GATE, () => gate), hasDefinitions: defines };
}

/** Outside any style rule, declarations are the host's. */
function topLevel(written: Wrap): Context {
  return { written, gated: inside(written, gated(':host', false)!), isNested: false };
}
