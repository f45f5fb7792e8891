/** How a change is tweened. Times are in milliseconds. */
export interface AnimateOptions {
  duration: number;
  /** Any CSS easing. By default `ease`. */
  easing?: string;
  delay?: number;
}

/** Checks the options, and gives them as the timing of a CSS `transition`. */
export function toTiming(options: AnimateOptions | number): string {
  const {
    duration,
    easing = 'ease',
    delay = 0,
  } = Object(options) === options ? (options as AnimateOptions) : { duration: options as number };
  for (const [name, time] of Object.entries({ duration, delay })) {
    if (!Number.isFinite(time) || time < 0) {
      throw new RangeError(`Bad ${name} ${time}: use milliseconds, 0 or more.`);
    }
  }
  try {
    // Stricter than CSS.supports, which also takes lists, keywords and var().
    if (globalThis.KeyframeEffect) new KeyframeEffect(null, null, { easing });
  } catch {
    throw new TypeError(`Bad easing "${easing}": use a CSS easing, such as ease-out.`);
  }
  return globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches
    ? '0s'
    : `${duration}ms ${delay}ms ${easing}`;
}
