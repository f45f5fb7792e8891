export const find = <T extends Element = HTMLElement>(selector: string): T =>
  document.querySelector<T>(selector)!;
