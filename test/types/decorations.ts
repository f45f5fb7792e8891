// Compiled, never run. Each @ts-expect-error fails the build if its line starts to compile.
import {
  attrs,
  compose,
  decoration,
  decoratorOf,
  effect,
  listen,
  props,
  sheet,
  style,
  within,
} from 'decorable';
import type { Decoration } from 'decorable';
import { decorate } from 'decorable/lit';
import { createElement } from 'react';

declare const div: HTMLDivElement;
declare const button: HTMLButtonElement;
declare const circle: SVGCircleElement;

const forElement = decoration(HTMLElement, (element) => (element.hidden = true));
const forButton = decoration(HTMLButtonElement, (element) => (element.disabled = true));
const forInput = decoration(HTMLInputElement, (element) => (element.checked = true));

// A decoration applies to subclasses, and not the other way round.
decoratorOf(button).apply(forElement, forButton);
// @ts-expect-error a button decoration on a div
decoratorOf(div).apply(forButton);

// compose has the narrowest type of its parts, in any order.
compose(forElement, forButton)(button);
compose(forButton, style({ color: 'red' }), forElement)(button);
compose(
  forButton,
  (element) => element.form,
  props({ type: 'reset' }),
  effect((element) => element.form),
)(button);
compose(
  style({ color: 'red' }),
  (element) => element.id,
  listen('click', () => {}),
)(circle);
// @ts-expect-error element + button is a button decoration
compose(forElement, forButton)(div);
// @ts-expect-error button + input
compose(forButton, forInput);
// @ts-expect-error input + element + button
compose(forInput, forElement, forButton);

// props is typed against its target.
decoratorOf(button).prepare('disabled', props({ disabled: true, type: 'reset' }));
decoratorOf(button).apply(compose(props({ type: 'reset' }), attrs({ inert: true })));
decoratorOf(div).apply(within<HTMLInputElement>('input', props({ checked: true })));
props({ disabled: true })(button);
props({ title: 'a', tabIndex: 1 })(div);
export const standalone: Decoration<HTMLButtonElement> = props({ disabled: true });
const busy = compose(style({ opacity: 0.5 }), props<HTMLButtonElement>({ disabled: true }));
decoratorOf(button).apply(busy);
// @ts-expect-error a div has no `disabled`
decoratorOf(div).apply(busy);
// @ts-expect-error a div has no `disabled`
decoratorOf(div).apply(props({ disabled: true }));
// @ts-expect-error a div has no `disabled`
props({ disabled: true })(div);
// @ts-expect-error not one of a button's types
decoratorOf(button).apply(props({ type: 'big' }));
// @ts-expect-error not a boolean
decoratorOf(button).apply(props({ disabled: 'yes' }));

// Parameters are inferred from where a decoration is used.
decoratorOf(button).prepare(
  {},
  effect((element) => element.form),
  compose((element) => element.form, forElement),
);

listen('click', (event) => event.clientX);
listen('statechange', (event) => event.added.toFixed());
listen('picked', (event: CustomEvent<string>) => event.detail);
// @ts-expect-error a click is no keyboard event
listen('click', (event: KeyboardEvent) => event.key);

style({ backgroundColor: 'gold', 'z-index': 1, '--size': 2 })(circle);
sheet({ color: 'red', '&:hover': { opacity: 1 }, '@media print': { b: { order: 1 } } });
// @ts-expect-error a misspelt property
style({ colour: 'red' });
// @ts-expect-error a canvas context has no style
decoratorOf({} as CanvasRenderingContext2D).apply(style({ color: 'red' }));

createElement('button', { ref: style({ color: 'red' }) });
createElement('button', { ref: compose(forButton, props({ disabled: true })) });
decorate(style({ color: 'red' }), (element) => element.id);
decorate<HTMLButtonElement>(forButton, props({ disabled: true }));
