/** Returns 1 for the arrow key in the text direction, -1 against it, or 0. */
export function alongText({ key, currentTarget }: KeyboardEvent): number {
  const { direction } = getComputedStyle(currentTarget as Element);
  const rightwards = { ArrowRight: 1, ArrowLeft: -1 }[key] ?? 0;
  return direction === 'rtl' ? -rightwards : rightwards;
}
