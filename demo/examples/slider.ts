import '@material/web/slider/slider.js';
import { decoratorOf, props, style } from 'decorable';

const slider = document.querySelector('md-slider')!;

const tint = (color: string) => style({ '--md-sys-color-primary': color });
const reads = (ariaValueText: string) => props({ ariaValueText });

const volume = decoratorOf(slider, { states: ['loud', 'clipping'] })
  .prepare('normal', tint('var(--good)'))
  .prepare('loud', tint('var(--warn)'), reads('Loud'))
  .prepare('clipping', tint('var(--bad)'), reads('Too loud'));

slider.addEventListener('input', () => {
  const { value = 0 } = slider;
  volume.state = { loud: value > 60, clipping: value > 85 };
});
