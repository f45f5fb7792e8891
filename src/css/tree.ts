/** What text and objects both become: CSS with nothing left open, and selectors that are CSS's own. */
export type Tree = readonly Node[];

export type Node = Declaration | Block | Definition;

/** `name: value`, with no semicolon. */
export type Declaration = string;

/** A style rule, or an at-rule that groups others. */
export interface Block {
  readonly prelude: string;
  readonly children: Tree;
}

/** An at-rule that styles nothing, such as `@keyframes`, and so needs no gate. */
export interface Definition {
  readonly definition: string;
}

const MAX_DEPTH = 100;

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new RangeError(`CSS is nested over ${MAX_DEPTH} deep: flatten it.`);
}
