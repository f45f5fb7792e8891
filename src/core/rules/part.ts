/**
 * Every decoration comes down to parts: a function, a value, some CSS, or a composite of parts. A
 * part is immutable data that all targets share. It brings the code that it needs as members, so
 * this folder imports no built-in, and a bundle has only the code of those that it uses.
 *
 * The public signatures check that a decoration suits its target. From here on a target is just an
 * `object`, and each part's methods declare the narrower type that they expect.
 */
import type { Matcher } from '../state/condition.js';
import type { Schema } from '../state/schema.js';
import type { EffectJob, CompositeJob, JobOwner, ValueJob } from './job.js';
import type { Requirement } from './lifecycle.js';
import type { Plans, Runner } from './runner.js';
import type { StateController } from './state-controller.js';

/** A function that styles a `T`. If it returns a function, that is its undo. */
export type Decoration<T> = (target: T) => unknown;

/** In a list of decorations, `false` and `null` are skipped. */
export type Decorations<T> = (Decoration<T> | false | null)[];

export type Part = FunctionPart | ValuePart | CompositePart | CssPart;

interface BasePart {
  readonly requires: Requirement;
  /**
   * Whether it keeps running through a transition, as `effect()` does and a plain function does not.
   * A value always keeps running. It sets this for the sake of other releases, which see a built-in
   * as one function and would otherwise undo it on every transition.
   */
  readonly isPersistent?: boolean;
}

/** Something that starts and stops: a user's function, a listener, `activate`. */
export interface FunctionPart extends BasePart {
  readonly kind: 'function';
  /** Whether it runs a user's code, which may write anywhere on the target. */
  readonly hasUnknownWrites?: boolean;
  createJob(target: object): EffectJob;
}

/** What the parts that write values have in common. */
interface WritingPart extends BasePart {
  /** Whether a value is a function of the target, which is evaluated again when data changes. */
  readonly isDynamic: boolean;
  /** Whether its job has work to do in every update, and not only as it starts and ends. */
  readonly runsEveryUpdate?: boolean;
  readonly createPlanRunner?: (element: Element, runner: Runner) => Plans;
  readonly decorateMarkup: DecorateMarkup;
}

/** One value for one place, such as an attribute. `values/place.ts` has the rest of it. */
export interface ValuePart extends WritingPart {
  readonly kind: 'value';
  createJob(target: object, owner: JobOwner): ValueJob;
  /** The attribute that the value ends up in, if any. */
  readonly attribute?: string;
  /**
   * For a default. If the class observes the attribute, it calls this, and the default needs no
   * job.
   */
  readonly attributeChanged?: AttributeCallback;
  /** For `flags()`: the bits that it turns on. A registry adds those to the state, with no job. */
  readonly bitsIn?: (schema: Schema) => number;
}

/** Several parts that run together: those of a `within`, or the properties of a `props`. */
export interface CompositePart extends WritingPart {
  readonly kind: 'composite';
  /** Whether it runs a user's functions, which may write anywhere on the target. */
  readonly hasUnknownWrites?: boolean;
  /** The properties that it sets. Their setters may write elsewhere too. */
  readonly properties?: readonly string[];
  /** Whether it decorates slotted children, which a Lit element has only once it has rendered. */
  readonly needsSlots?: boolean;
  /** Makes the same composite around other parts. */
  map(transform: (part: Part) => Part): CompositePart;
  createJob(target: object, owner: JobOwner): CompositeJob;
}

/** A registry compiles its CSS parts into one sheet. Only elsewhere does such a part get a job. */
export interface CssPart extends BasePart {
  readonly kind: 'css';
  /** The CSS, with its selectors narrowed to hosts that match `gate`. */
  readonly text: (gate: string) => string;
  /** Whether it has keyframes, layers or the like, which count in every state. */
  readonly hasDefinitions?: boolean;
  readonly sheetsOf: (host: Element) => Sheets;
  createJob(target: object): EffectJob;
}

export const isValue = <P extends Part>(part: P): part is P & ValuePart => part.kind === 'value';

export const writesValues = (part: Part): part is ValuePart | CompositePart =>
  part.kind === 'value' || part.kind === 'composite';

export const isDynamic = (part: Part): boolean => writesValues(part) && part.isDynamic;

export const hasUnknownWrites = (part: Part): boolean =>
  (part.kind === 'function' || part.kind === 'composite') && !!part.hasUnknownWrites;

export const propertiesOf = (part: Part): readonly string[] =>
  (part.kind === 'composite' && part.properties) || [];

/** Transforms each part that is no composite, however deeply it is nested in those. */
export function mapNested(parts: readonly Part[], transform: (part: Part) => Part): Part[] {
  const visit = (part: Part): Part =>
    part.kind === 'composite' ? part.map(visit) : transform(part);
  return parts.map(visit);
}

/** A part in a registry, with the condition of its rule. */
export type Registered<P extends Part = Part> = P & { readonly matcher: Matcher };

/** The CSS of a registry, in cascade order. */
export interface Css {
  readonly schema: Schema;
  /** Stands for the class, whose instances share one sheet. */
  readonly sharedBy: object;
  readonly classParts: readonly Registered<CssPart>[];
  readonly instanceParts: readonly Registered<CssPart>[];
  /** The code that adopts it comes with a part, so a program with no `sheet` does not bundle that. */
  readonly sheetsOf: CssPart['sheetsOf'] | undefined;
}

/** Keeps a registry's CSS in the shadow root of one element. */
export interface Sheets {
  /** Called in each update. */
  setCss(css: Css, state: number): void;
  /** Called when the element has attached a root, before its first connection. */
  prepareNewRoot(css: Css, root: ShadowRoot): void;
  /** Called at each connection, since a move to another document drops the adopted sheets. */
  invalidateCss(): void;
  /** Called when the root's list may have been emptied before the first connection. */
  invalidateList(): void;
}

export type AttributeCallback = (controller: StateController<Element>, name: string) => void;

/** What is known of an element that came from markup, at its first connection. */
export interface Markup {
  /** The state that its attributes stood for. */
  readonly state: number;
  /** Whether script has filled its shadow root, so that nothing in there was copied. */
  readonly ownsContent: boolean;
  /** Whether the parser has yet to reach its children. */
  readonly isParsing: boolean;
}

/** Applies an element's first decorations. Returns what is left to do after Lit's first render. */
export type DecorateMarkup = (
  controller: StateController<Element>,
  markup: Markup,
) => (() => void) | undefined;
