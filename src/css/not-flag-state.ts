/**
 * The custom state that says "not the flag". An element has it while its own classes have a
 * custom state of a flag's name and the flag is off, so that sheets can tell the two apart.
 */
export const notFlagState = (flag: string): string => `--not-${flag}`;
