import { readFileSync } from 'node:fs';

/** The code blocks of one language on a page of the docs. */
export const examplesOf = (page, language) =>
  [
    ...readFileSync(new URL(`../${page}`, import.meta.url), 'utf8').matchAll(
      /^```(\w+)\n(.*?)^```/gms,
    ),
  ]
    .filter((match) => match[1] === language)
    .map((match) => match[2]);

/** The switch of docs/controls.md, as a module that exports the class and does not define it. */
export const switchExample = () =>
  examplesOf('docs/controls.md', 'ts')[0].replace(/^customElements\.define.*$/m, '');
