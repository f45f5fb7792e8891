/**
 * Keeps our stylesheets in the `adoptedStyleSheets` of a shadow root. The element may add its own
 * before or after them, since ours win by specificity.
 * Among ours, the order is the cascade's: the class's sheet, then those of direct calls, then the instance's.
 *
 * With custom states, a registry's CSS is one sheet that suits every state, so a transition does
 * nothing here. Without them each part has a sheet, which is added and removed.
 */
import { elementControllerOf } from '../../core/element/element-controller-of.js';
import { MAX_ORDER, NEVER, weightOf } from '../../css/gate.js';
import { ranksAbove, type CascadePosition } from '../../core/rules/job.js';
import type { Css, CssPart, Registered, Sheets } from '../../core/rules/part.js';
import { controllerOf } from '../../core/rules/controllers.js';
import { createSheet } from '../../dom/adopted-sheets.js';
import { afterParsing, awaitRoot, shadowRootOf } from '../../dom/shadow-root.js';
import { warn } from '../../support/report.js';
import { getOrCreate, sameItems, shared } from '../../support/shared.js';
import { matches } from '../../core/state/condition.js';
import { CompiledSheet } from './compiled-sheet.js';

type Sheet = CSSStyleSheet | undefined;

const hosts = /* @__PURE__ */ shared('sheets', () => new WeakMap<Element, ShadowSheets>());
const classSheets = new WeakMap<object, WeakMap<Document, CompiledSheet>>();
const partSheets = new WeakMap<CssPart['text'], WeakMap<Document, Map<number, Sheet>>>();

export function sheetsOf(host: Element): ShadowSheets {
  const controller = controllerOf(host);
  if (!controller?.isDecorable) return getOrCreate(hosts(), host, () => new ShadowSheets(host));
  // A field is cheaper than the map. The element is in the map only if it had sheets before its
  // upgrade.
  controller.sheets ??= hosts().get(host) ?? new ShadowSheets(host);
  return controller.sheets as ShadowSheets;
}

const ADOPTED = 'adoptedStyleSheets';

/**
 * Intercepts `adoptedStyleSheets` on a root, since an assignment would silently drop our sheets.
 */
const ADOPTED_ACCESSOR = {
  configurable: true,
  get(this: ShadowRoot): CSSStyleSheet[] {
    sheetsOf(this.host).invalidateList();
    return Reflect.get(Object.getPrototypeOf(this) as ShadowRoot, ADOPTED, this);
  },
  set(this: ShadowRoot, sheets: CSSStyleSheet[]): void {
    sheetsOf(this.host).assign(this, sheets);
  },
};

/** Our stylesheets in one shadow root. */
export class ShadowSheets implements Sheets {
  #adopted: readonly CSSStyleSheet[] = [];
  /**
   * What is known of the root's list: it is untouched, or we have just assigned it, or someone has
   * read it and so may have changed it.
   */
  #listState: 'new' | 'assigned' | 'live' = 'live';
  readonly #host: Element;
  #css?: Css;
  /** The CSS that the root has, if it selects on custom states and so suits every state. */
  #gatedCss?: Css;
  /** The host's state, if it has no custom states for the CSS to select on. */
  #state?: number;
  #direct?: Map<CssPart, { calls: number; position: CascadePosition }>;
  #instanceSheets?: WeakMap<Document, CompiledSheet>;
  #stopWaiting?: () => void;

  constructor(host: Element) {
    this.#host = host;
  }

  /**
   * Lets our sheets join the element's own assignment to a new root, if it makes one. Chromium is
   * slow to create the array when it is first read, and Firefox is slow at a second assignment.
   */
  prepareNewRoot(css: Css, root: ShadowRoot): void {
    if (this.#adopted.length || !(ADOPTED in root)) return;
    this.#css = css;
    Reflect.defineProperty(root, ADOPTED, ADOPTED_ACCESSOR);
    // In an upgrade, the root may be a declarative one that has sheets already.
    if (!this.#host.isConnected) this.#listState = 'new';
  }

  /** Assigns the element's own sheets and ours, which are made for the document that it is in now. */
  assign(root: ShadowRoot, theirs: CSSStyleSheet[]): void {
    const ours = this.#sheets();
    const all = theirs.length === 0 ? ours : [...new Set([...theirs, ...ours])];
    Reflect.set(Object.getPrototypeOf(root) as ShadowRoot, ADOPTED, all, root);
    this.#adopted = ours;
    this.#listState = 'assigned';
  }

  /** Call when the root's list may have changed, as in a move to another document, which empties it. */
  invalidateList(): void {
    this.#listState = 'live';
  }

  invalidateCss(): void {
    this.#gatedCss = undefined;
  }

  setCss(css: Css, state: number): void {
    if (css === this.#gatedCss) return;
    const hasCustomStates = !!elementControllerOf(this.#host)?.internals.states;
    this.#css = css;
    this.#gatedCss = hasCustomStates ? css : undefined;
    this.#state = hasCustomStates ? undefined : state;
    this.update();
  }

  /** Adds CSS that does not come from the host's own registry. */
  add(part: CssPart, position: CascadePosition): void {
    const direct = (this.#direct ??= new Map());
    const calls = (direct.get(part)?.calls ?? 0) + 1;
    direct.delete(part);
    // The sheets that outrank it in its own cascade move behind it.
    const above = [...direct].filter(([, other]) => ranksAbove(other.position, position));
    direct.set(part, { calls, position });
    for (const [other, use] of above) {
      direct.delete(other);
      direct.set(other, use);
    }
    this.update();
  }

  remove(part: CssPart): void {
    const use = this.#direct!.get(part)!;
    use.calls--;
    if (use.calls === 0) this.#direct!.delete(part);
    this.update();
  }

  update(): void {
    const root = shadowRootOf(this.#host);
    const hasAny =
      this.#css?.classParts.length || this.#css?.instanceParts.length || this.#direct?.size;
    if (!root && hasAny) return this.#waitForRoot();
    this.#stopWaiting?.();
    this.#stopWaiting = undefined;
    if (root) this.#adopt(root, this.#sheets());
  }

  #sheets(): readonly CSSStyleSheet[] {
    const { classParts = [], instanceParts = [] } = this.#css ?? {};
    if (classParts.length && !instanceParts.length && !this.#direct && this.#state === undefined) {
      return this.#compiled(classParts, 1, true);
    }
    const direct = [...(this.#direct?.keys() ?? [])];
    const sheets = [
      ...this.#sheetsFor(classParts, 1, true),
      ...direct.map((part, index) => this.#sheetOf(part, 1 + classParts.length + index)),
      ...this.#sheetsFor(instanceParts, 1 + classParts.length + direct.length, false),
    ];
    return sheets.filter((sheet, at) => sheet && sheets.indexOf(sheet) === at) as CSSStyleSheet[];
  }

  #sheetsFor(
    parts: readonly Registered<CssPart>[],
    order: number,
    isShared: boolean,
  ): readonly Sheet[] {
    const state = this.#state;
    if (state === undefined && parts.length) return this.#compiled(parts, order, isShared);
    return parts.map((part, index) => {
      if (matches(part.matcher, state!)) return this.#sheetOf(part, order + index);
      if (part.hasDefinitions) return this.#sheetOf(part, 0);
    });
  }

  /** The parts as one sheet, whose selectors test the host's custom states. */
  #compiled(
    parts: readonly Registered<CssPart>[],
    order: number,
    isShared: boolean,
  ): readonly CSSStyleSheet[] {
    const { schema, sharedBy } = this.#css!;
    const document = this.#host.ownerDocument;
    const byDocument = isShared
      ? getOrCreate(classSheets, sharedBy, () => new WeakMap())
      : (this.#instanceSheets ??= new WeakMap());
    const compiled = getOrCreate(byDocument, document, () => new CompiledSheet(document));
    return compiled.sheetsFor(schema, parts, order);
  }

  /**
   * One part as a sheet of its own. At order 0 it matches nothing, and only its definitions count.
   */
  #sheetOf(part: CssPart, order: number): Sheet {
    const document = this.#host.ownerDocument;
    const byDocument = getOrCreate(partSheets, part.text, () => new WeakMap());
    const byOrder = getOrCreate(byDocument, document, () => new Map());
    return getOrCreate(byOrder, Math.min(order, MAX_ORDER), () =>
      createSheet(document, part.text(order ? weightOf(order) : NEVER)),
    );
  }

  #adopt(root: ShadowRoot, sheets: readonly CSSStyleSheet[]): void {
    if (this.#listState === 'new') this.assign(root, []);
    const earlier = this.#adopted;
    const isDone = sameItems(earlier, sheets) && (this.#listState === 'assigned' || !sheets.length);
    this.#listState = 'live';
    if (isDone) return;
    const present = root[ADOPTED];
    this.#adopted = sheets;
    const ours = new Set(earlier);
    const kept = present.filter((sheet) => ours.has(sheet));
    if (kept.every((sheet, index) => sheet === sheets[index])) {
      present.push(...sheets.slice(kept.length));
    } else {
      const theirs = present.filter((sheet) => !ours.has(sheet));
      this.assign(root, theirs);
    }
    if (sheets.length) Reflect.defineProperty(root, ADOPTED, ADOPTED_ACCESSOR);
    else Reflect.deleteProperty(root, ADOPTED);
  }

  #waitForRoot(): void {
    const host = this.#host;
    const warnIfMissing = (): void => {
      if (shadowRootOf(host) || !this.#stopWaiting || !host.isConnected) return;
      if (!host.matches(':defined')) return;
      if (host.ownerDocument.readyState === 'loading') afterParsing(host, warnIfMissing);
      else warn(host, 'sheet() needs a shadow root: attach one, or use style().');
    };
    this.#stopWaiting ??= awaitRoot(host, () => this.update());
    // The rest of a connectedCallback may still attach one.
    queueMicrotask(warnIfMissing);
  }
}
