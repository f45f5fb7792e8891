/**
 * Keeps running transitions from being cancelled when a batch removes its temporary sheet. By
 * "Starting of transitions" in CSS Transitions, a transition is cancelled once its element's
 * `transition-property` no longer lists it. So a second sheet lists the properties for the
 * animating elements, and for no others.
 */
import { adopt, createSheet, drop } from '../../dom/adopted-sheets.js';
import { shadowRootOf } from '../../dom/shadow-root.js';
import { getOrCreate } from '../../support/shared.js';
import { effectOf, type TreeScope } from './transitions.js';

const DOCUMENT_NODE = 9;

/** Selects elements by their position, since a marker attribute would be copied to a clone. */
function selectorsFor(targets: [Element, string][], tree: TreeScope): string {
  // Each path ends in `>`. All siblings get theirs at once, or a long list would take quadratic
  // time.
  const paths = new Map<Node, string>([[tree, 'host' in tree ? ':host>' : '']]);
  function pathTo(node: Node): string | undefined {
    const parent = node.parentNode;
    if (!paths.has(node) && parent) {
      const above = pathTo(parent);
      if (above === undefined) return undefined;
      [...parent.children].forEach((child, index) => {
        const step = parent.nodeType === DOCUMENT_NODE ? ':root' : `:nth-child(${index + 1})`;
        paths.set(child, `${above}${step}>`);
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

/** Applies `declarations` to the targets of `transitions`. Returns a function that removes them. */
export function keepAlive(transitions: CSSTransition[], declarations: string): () => void {
  const targetsByTree = new Map<TreeScope, [Element, string][]>();
  for (const transition of transitions) {
    const { target, pseudoElement } = effectOf(transition);
    const tree = shadowRootOf(target!) ?? (target!.getRootNode() as TreeScope);
    getOrCreate(targetsByTree, tree, () => []).push([target!, pseudoElement ?? '']);
  }

  // Trees with the same selectors share a sheet, as the instances of one component often do.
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

  // Adding or removing a node shifts the positions that the selectors rely on.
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
