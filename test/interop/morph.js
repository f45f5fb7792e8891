export { Idiomorph } from 'idiomorph';
export { default as morphdom } from 'morphdom';
