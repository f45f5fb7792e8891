/**
 * Validates the options of `animate`, and turns them into `transition` declarations.
 */

/** The timing of `animate`. */
export interface AnimateOptions {
  /** How long the animation takes, in milliseconds. */
  duration: number;
  /** Any CSS easing. By default `ease`. */
  easing?: string;
  /** How long to wait before it starts, in milliseconds. By default 0. */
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
    // This is stricter than `CSS.supports`, which also accepts lists, `inherit` and `var()`.
    return new KeyframeEffect(null, null, { easing }).getTiming().easing ?? easing;
  } catch {
    throw new TypeError(`Bad easing "${easing}": use a CSS easing, such as ease-out.`);
  }
}

/** Checks the options and fills in the defaults. Under reduced motion, the timing is instant. */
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

/**
 * The discrete properties that hide an element. They are transitioned, so that an element stays
 * visible while it fades out. Every other discrete property changes at once.
 */
export const HIDING_PROPERTIES = ['display', 'overlay', 'content-visibility'];

/** The declarations that make an element transition all it can, whatever its own styles say. */
export function transitionCss({ duration, delay, easing }: Timing, registered: string[]): string {
  const animated = ['all', ...registered];
  const behaviors = [
    ...animated.map(() => 'normal'),
    ...HIDING_PROPERTIES.map(() => 'allow-discrete'),
  ];
  return [
    `transition:${duration}ms ${delay}ms ${easing}`,
    `transition-property:${[...animated, ...HIDING_PROPERTIES].join()}`,
    `transition-behavior:${behaviors.join()}`,
    'interpolate-size:allow-keywords',
  ]
    .map((declaration) => `${declaration}!important`)
    .join(';');
}
