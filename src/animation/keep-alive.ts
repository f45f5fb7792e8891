import { adopt, createSheet, drop } from '../dom/adopted-sheets.js';
import { shadowRootOf } from '../dom/shadow-root.js';
import { getOrCreate } from '../support/shared.js';
import { effectOf, type TreeScope } from './transitions.js';

/** Selectors by position, since an attribute to select on would be copied by a clone. */
function selectorsFor(targets: [Element, string][], tree: TreeScope): string {
  const paths = new Map<Node, string>([[tree, 'host' in tree ? ':host>' : '']]);
  function pathTo(node: Node): string | undefined {
    const parent = node.parentNode;
    if (!paths.has(node) && parent) {
      const above = pathTo(parent);
      [...parent.children].forEach((child, index) => {
        if (above === undefined) return;
        paths.set(
          child,
          `${above}${parent.nodeType === 9 ? ':root' : `:nth-child(${index + 1})`}>`,
        );
      });
    }
    return paths.get(node);
  }
  const selectors = targets.flatMap(([element, pseudo]) => {
    const path = pathTo(shadowRootOf(element) === tree ? tree : element);
    return path ? `:where(${path.slice(0, -1)})${pseudo}`.replace(':where(:host)', ':host') : [];
  });
  return [...new Set(selectors)].join();
}

/**
 * A transition is cancelled once its element's `transition-property` stops listing it. This keeps
 * `declarations` on the elements that are moving, and on no other. Gives a way to end that.
 */
export function keepAlive(transitions: CSSTransition[], declarations: string): () => void {
  const targetsByTree = new Map<TreeScope, [Element, string][]>();
  for (const transition of transitions) {
    const { target, pseudoElement } = effectOf(transition);
    const tree = shadowRootOf(target!) ?? (target!.getRootNode() as TreeScope);
    getOrCreate(targetsByTree, tree, () => []).push([target!, pseudoElement ?? '']);
  }

  const sheets = new Map<Document, Map<string, CSSStyleSheet | undefined>>();
  const adopted = new Map<TreeScope, CSSStyleSheet>();
  function update(tree: TreeScope): string {
    const document = tree.ownerDocument ?? tree;
    const selectors = selectorsFor(targetsByTree.get(tree)!, tree);
    const sheet = getOrCreate(
      getOrCreate(sheets, document, () => new Map()),
      selectors,
      () => createSheet(document, `${selectors}{${declarations}}`),
    );
    const earlier = adopted.get(tree);
    if (sheet && sheet !== earlier) {
      if (earlier) drop(tree, earlier);
      adopt(tree, sheet);
      adopted.set(tree, sheet);
    }
    return selectors;
  }

  const observer = new MutationObserver((records) => {
    const trees = new Set(records.map(({ target }) => target.getRootNode() as TreeScope));
    for (const tree of trees) if (adopted.has(tree)) update(tree);
  });
  for (const tree of targetsByTree.keys()) {
    if (update(tree).includes('nth')) observer.observe(tree, { childList: true, subtree: true });
  }
  return () => {
    observer.disconnect();
    for (const [tree, sheet] of adopted) drop(tree, sheet);
  };
}
