import '@material/web/slider/slider.js';
import { decoratorOf, props, style } from 'decorable';

// The page needs an <md-slider>.
const slider = document.querySelector('md-slider')!;

const tint = (color: string) => style({ '--md-sys-color-primary': color });
const reads = (ariaValueText: string) => props({ ariaValueText });

const volume = decoratorOf(slider, { states: ['loud', 'clipping'] })
  .prepare('normal', tint('var(--good, green)'))
  .prepare('loud', tint('var(--warn, orange)'), reads('Loud'))
  .prepare('clipping', tint('var(--bad, red)'), reads('Too loud'));

function update() {
  const { value = 0 } = slider;
  volume.state = { loud: value > 60, clipping: value > 85 };
}

slider.addEventListener('input', update);
update();
