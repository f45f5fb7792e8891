/**
 * The custom state that marks a flag as off. A base class may set a custom state that has the name
 * of a flag. While it does and the flag is off, the element has this state too, so that the flag's
 * gate does not match.
 */
export const notFlagState = (flag: string): string => `--not-${flag}`;
