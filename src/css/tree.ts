/**
 * The tree that both CSS text and CSS objects are parsed into, and that `compile` reads. Nothing in
 * it is left unclosed, and its selectors are standard CSS.
 */

/** The contents of a stylesheet or of a block. */
export type Tree = readonly Node[];

export type Node = DeclarationText | Block | Definition;

/** `name: value`, with no semicolon. */
export type DeclarationText = string;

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

/** Throws a clear error before deep nesting, or an object with a cycle, overflows the stack. */
export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return;
  throw new RangeError(`CSS is nested over ${MAX_DEPTH} deep: flatten it.`);
}
