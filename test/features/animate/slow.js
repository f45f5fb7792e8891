import { animate } from 'decorable';
import { css } from '../../helpers.js';

/** Long enough that only seeking moves it. */
export const SLOW = { duration: 1e7, easing: 'linear' };

export const select = (element, options = SLOW) =>
  animate(options, () => (element.state = 'selected'));

export const opacity = (target) => +(+css(target, 'opacity')).toFixed(2);
