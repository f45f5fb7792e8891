export { flushSync, mount } from 'svelte';
export { default as Bound } from './Bound.svelte';
