/** How a change is tweened. Times are in milliseconds. */
export interface AnimateOptions {
  duration: number;
  /** Any CSS easing. By default `ease`. */
  easing?: string;
  delay?: number;
}

export type Timing = Required<AnimateOptions>;

export const INSTANT: Timing = { duration: 0, delay: 0, easing: 'ease' };

function checkTime(name: string, time: number): number {
  if (Number.isFinite(time) && time >= 0) return time;
  throw new RangeError(`Bad ${name} ${time}: use milliseconds, 0 or more.`);
}

function checkEasing(easing: string): string {
  if (!globalThis.KeyframeEffect) return easing;
  try {
    // Stricter than CSS.supports, which also takes lists, keywords and var().
    return new KeyframeEffect(null, null, { easing }).getTiming().easing ?? easing;
  } catch {
    throw new TypeError(`Bad easing "${easing}": use a CSS easing, such as ease-out.`);
  }
}

/** Checks the options, and fills them in. */
export function toTiming(options: AnimateOptions | number): Timing {
  const given: AnimateOptions =
    typeof options === 'number' ? { duration: options } : { ...options };
  const timing = {
    duration: checkTime('duration', given.duration),
    delay: checkTime('delay', given.delay ?? 0),
    easing: checkEasing(given.easing ?? 'ease'),
  };
  return globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches ? INSTANT : timing;
}

/** These have no values in between, and wait for a fade. Any other such property changes at once. */
export const SHOWS_AND_HIDES = ['display', 'overlay', 'content-visibility'];

/** The declarations that make an element tween all that it can, whatever its own styles say. */
export function transitionCss({ duration, delay, easing }: Timing, registered: string[]): string {
  const tweened = ['all', ...registered];
  const behaviors = [
    ...tweened.map(() => 'normal'),
    ...SHOWS_AND_HIDES.map(() => 'allow-discrete'),
  ];
  return [
    `transition:${duration}ms ${delay}ms ${easing}`,
    `transition-property:${[...tweened, ...SHOWS_AND_HIDES].join()}`,
    `transition-behavior:${behaviors.join()}`,
    'interpolate-size:allow-keywords',
  ]
    .map((declaration) => `${declaration}!important`)
    .join(';');
}
