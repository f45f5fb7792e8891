/**
 * Finds the labels of a control at a cost that does not grow with the page. The `labels` property
 * would search the whole tree, and leave a live list that slows every later change to the document.
 */
import { windowOf } from '../../../dom/element.js';
import { getOrCreate } from '../../../support/shared.js';

/** Watching slows each change a little, so an index is dropped if it sees this many while unused. */
const MAX_IDLE_CHANGES = 100;

const indexes = new WeakMap<Node, LabelIndex>();

function hasLabel(node: Node): boolean {
  const element = node as Partial<Element>;
  return element.localName === 'label' || !!element.querySelector?.('label');
}

const affectsLabels = ({ type, addedNodes, removedNodes }: MutationRecord): boolean =>
  type === 'attributes' || [...addedNodes, ...removedNodes].some(hasLabel);

/** The labels of one tree, by their `for` attribute. */
class LabelIndex {
  readonly #root: ParentNode;
  readonly #observer: MutationObserver;
  #labels?: Map<string, HTMLLabelElement[]>;
  #idleChanges = 0;

  constructor(root: ParentNode, view: typeof globalThis) {
    this.#root = root;
    this.#observer = new view.MutationObserver((records) => this.#dropIfStale(records));
  }

  get(id: string): HTMLLabelElement[] {
    this.#dropIfStale(this.#observer.takeRecords());
    this.#idleChanges = 0;
    this.#labels ??= this.#search();
    return this.#labels.get(id) ?? [];
  }

  #search(): Map<string, HTMLLabelElement[]> {
    const labels = new Map<string, HTMLLabelElement[]>();
    for (const label of this.#root.querySelectorAll('label')) {
      getOrCreate(labels, label.htmlFor, () => []).push(label);
    }
    this.#observer.observe(this.#root, {
      subtree: true,
      childList: true,
      attributeFilter: ['for'],
    });
    return labels;
  }

  #dropIfStale(records: MutationRecord[]): void {
    this.#idleChanges += records.length;
    if (this.#idleChanges <= MAX_IDLE_CHANGES && !records.some(affectsLabels)) return;
    this.#labels = undefined;
    this.#observer.disconnect();
  }
}

const inTreeOrder = (a: Node, b: Node): number =>
  a.compareDocumentPosition(b) & a.DOCUMENT_POSITION_FOLLOWING ? -1 : 1;

export function findLabels(control: Element): Element[] {
  const labels: HTMLLabelElement[] = [];
  const around = control.closest<HTMLLabelElement>('label:not([for])');
  if (around) labels.push(around);
  if (control.id) {
    const root = control.getRootNode() as ParentNode;
    const index = getOrCreate(indexes, root, () => new LabelIndex(root, windowOf(control)));
    labels.push(...index.get(control.id));
  }
  return labels.filter((label) => label.control === control).sort(inTreeOrder);
}
