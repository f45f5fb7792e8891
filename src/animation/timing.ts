/** How a change is tweened. Times are in milliseconds. */
export interface AnimateOptions {
  duration: number;
  /** Any CSS easing. By default `ease`. */
  easing?: string;
  delay?: number;
}

function checkTime(name: string, time: unknown): string {
  if (Number.isFinite(time) && (time as number) >= 0) return `${time}ms`;
  throw new RangeError(`Bad ${name} ${time}: use milliseconds, 0 or more.`);
}

function checkEasing(easing: string): string | undefined {
  try {
    // Stricter than CSS.supports, which also takes lists, keywords and var().
    return (
      globalThis.KeyframeEffect && new KeyframeEffect(null, null, { easing }).getTiming().easing
    );
  } catch {
    throw new TypeError(`Bad easing "${easing}": use a CSS easing, such as ease-out.`);
  }
}

/** Checks the options, and gives them as the timing of a CSS `transition`. */
export function toTiming(options: AnimateOptions | number): string {
  const given: AnimateOptions =
    typeof options === 'number' ? { duration: options } : { ...options };
  const timing = [
    checkTime('duration', given.duration),
    checkTime('delay', given.delay ?? 0),
    checkEasing(given.easing ?? 'ease'),
  ];
  const reduced = globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches;
  return reduced ? '0s' : timing.join(' ');
}
