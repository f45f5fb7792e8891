import { outranks, type Claim } from './cell.js';
import {
  UNKNOWN,
  parseDeclaration,
  hasProperty,
  overlap,
  splitDeclarations,
  readLonghand,
  removal,
  remove,
  removeStyleAttribute,
} from './inline-declaration.js';
import type { Declaration, Styled } from './inline-declaration.js';

/** A declaration in effect: a decoration's if it has a claim, and otherwise someone else's. */
export interface AppliedDeclaration {
  readonly declaration: Declaration;
  readonly claim?: Claim;
}

/**
 * The declarations of one element's `style`, as they were written and in the order that they win.
 * A browser keeps only longhands, and cannot always give back what it was told. So when a
 * declaration comes or goes, all that overlap it are written again from their own text.
 */
export class InlineStyle {
  readonly #element: Styled;
  #list: AppliedDeclaration[] = [];
  /** What each longhand read as when it was last written. */
  readonly #readings = new Map<string, string>();
  #cellCount = 0;
  /** The attribute before the first decoration, with how the browser had read it. */
  #original?: { text: string; cssText: string; readings: Map<string, string> };

  constructor(element: Styled) {
    this.#element = element;
  }

  /** Call before a cell's first use. */
  open(): void {
    if (this.#cellCount++) return;
    const element = this.#element;
    const text = element.getAttribute('style');
    this.#readings.clear();
    if (text === null) {
      this.#list.length = 0;
      this.#original = undefined;
      return;
    }
    const readings = this.#readAll();
    for (const [name, reading] of readings) this.#readings.set(name, reading);
    // The text has lost a shorthand that is no longer whole, but it may be known from last time.
    const lost = this.#list.filter(({ declaration }) =>
      [...declaration.longhands.keys()].some((name) => readings.get(name) === UNKNOWN),
    );
    // With no readings, a Content Security Policy may have refused the text.
    const declarations = readings.size ? this.#parse(text) : [];
    this.#list = [...(/: ;/.test(text) ? lost : []), ...declarations.map(foreign)];
    this.#original = { text, cssText: element.style.cssText, readings };
  }

  /** Call after a cell's last use. */
  close(): void {
    if (--this.#cellCount) return;
    const element = this.#element;
    const original = this.#original;
    const { style } = element;
    if (original && (original.cssText === style.cssText || this.#isAsBefore(original.readings))) {
      const { text, cssText } = original;
      // A policy may refuse the attribute, but text that is not the browser's own came that way.
      if (text !== cssText) element.setAttribute('style', text);
      else if (text !== style.cssText && !/: ;/.test(text)) style.cssText = text;
    } else if (!style.length) removeStyleAttribute(element);
  }

  /** Adds to the list what others have written, wherever that bears on `declaration`. */
  recordForeignWrites(
    declaration: Declaration,
    ignore?: (name: string, reading: string) => boolean,
  ): void {
    const changed: [string, string][] = [];
    for (const name of this.#longhandsOf(declaration, this.#overlapping(declaration))) {
      const reading = readLonghand(this.#element, name);
      if (reading === (this.#readings.get(name) ?? '') || reading === UNKNOWN) continue;
      // Under `all`, Chromium answers for longhands that are not there.
      if ((reading && !hasProperty(this.#element.style, name)) || ignore?.(name, reading)) continue;
      this.#readings.set(name, reading);
      changed.push([name, reading]);
    }
    this.#addForeign(changed);
  }

  /** Counts what is there as not the author's, where it is just what `declaration` gives. */
  claimFromClone(declaration: Declaration): boolean {
    const equal = [...declaration.longhands].filter(
      ([name, reading]) => reading === this.#readings.get(name),
    );
    const ours = this.#list.findIndex(({ claim }) => claim);
    const removals = equal.map(([name]) => foreign(removal(name)));
    this.#list.splice(ours < 0 ? Infinity : ours, 0, ...removals);
    if (equal.length) this.#original = undefined;
    return equal.length > 0;
  }

  /** Lists one of ours that was written earlier, under whatever has been written over it. */
  assume(written: AppliedDeclaration): void {
    this.#original = undefined;
    const changed = [...written.declaration.longhands]
      .filter(([name, reading]) => reading !== this.#readings.get(name))
      .map(([name]): [string, string] => [name, this.#readings.get(name) ?? '']);
    this.#insert(written);
    this.#addForeign(changed.filter(([, reading]) => reading !== UNKNOWN));
  }

  /** Whether someone else has since written over it. */
  isOverwritten(written: AppliedDeclaration): boolean {
    const list = this.#list;
    for (let index = list.length; index-- && list[index] !== written;) {
      const { claim, declaration } = list[index]!;
      if (!claim && overlap(declaration, written.declaration)) return true;
    }
    return false;
  }

  /** Whether the longhands of `declaration` read as they did when they were last written. */
  isUnchanged({ longhands }: Declaration): boolean {
    return [...longhands.keys()].every(
      (name) => readLonghand(this.#element, name) === this.#readings.get(name),
    );
  }

  /** Swaps one of our declarations for another. It goes over what others wrote, unless `inPlace`. */
  replace(
    gone: AppliedDeclaration | undefined,
    next: AppliedDeclaration | undefined,
    inPlace = false,
  ): void {
    const { declaration } = (next ?? gone)!;
    const isSame = gone && next && gone.declaration.value === declaration.value;
    const before = isSame ? this.#textAround(declaration) : undefined;
    const at = gone ? this.#list.indexOf(gone) : -1;
    if (at >= 0) this.#list.splice(at, 1);
    if (next && inPlace) this.#list.splice(at, 0, next);
    else if (next) this.#insert(next);
    if (before && before === this.#textAround(declaration) && this.isUnchanged(declaration)) return;
    this.write(declaration);
  }

  /** Writes all that overlaps `declaration` again, and removes what nothing sets any more. */
  write(declaration: Declaration): void {
    const { style } = this.#element;
    const overlapping = this.#overlapping(declaration);
    const only = overlapping.length === 1 ? overlapping[0] : undefined;
    if (only?.name !== declaration.name) remove(style, declaration);
    // One that is set again would keep its place in the browser's order.
    if (!only) for (const each of overlapping) remove(style, each);
    for (const { name, value, priority } of overlapping) style.setProperty(name, value, priority);

    for (const name of this.#longhandsOf(declaration, overlapping)) {
      const known = overlapping.length ? only?.longhands.get(name) : '';
      if (known === '') this.#readings.delete(name);
      else this.#readings.set(name, known ?? readLonghand(this.#element, name));
    }
  }

  #insert(next: AppliedDeclaration): void {
    const list = this.#list;
    const above = ({ claim }: AppliedDeclaration): boolean =>
      !!claim && outranks(claim, next.claim!);
    const at = list.findIndex(above);
    if (at < 0) {
      list.push(next);
      return;
    }
    const rest = list.splice(at);
    const beaten = (each: AppliedDeclaration): boolean =>
      !above(each) && overlap(each.declaration, next.declaration);
    list.push(...rest.filter(beaten), next, ...rest.filter((each) => !beaten(each)));
  }

  /** The declarations that overlap this one, or one of those in turn, in order. */
  #overlapping(declaration: Declaration): Declaration[] {
    const found = [declaration];
    for (const each of found) {
      for (const { declaration: other } of this.#list) {
        if (other !== each && overlap(each, other) && !found.includes(other)) found.push(other);
      }
    }
    const ordered: Declaration[] = [];
    for (const each of this.#list) {
      if (found.includes(each.declaration)) ordered.push(each.declaration);
    }
    return ordered;
  }

  #textAround(declaration: Declaration): string {
    return this.#overlapping(declaration)
      .map(({ name, value, priority }) => [name, value, priority])
      .join(';');
  }

  #longhandsOf(declaration: Declaration, overlapping: Declaration[]): Iterable<string> {
    if (declaration.name !== 'all' && overlapping.every((each) => each === declaration)) {
      return declaration.longhands.keys();
    }
    const declarations = [declaration, ...overlapping];
    const names = declarations.flatMap(({ longhands }) => [...longhands.keys()]);
    const all = declarations.some(({ name }) => name === 'all');
    return new Set(all ? [...names, ...Array.from(this.#element.style)] : names);
  }

  #addForeign(changed: [string, string][]): void {
    if (!changed.length) return;
    const element = this.#element;
    const alone = changed.map(([name, reading]) =>
      reading ? parseDeclaration(element, name, reading) : removal(name),
    );
    // Some longhands have no text of their own: only their shorthand can bring them back.
    const shorthands = this.#parse(element.style.cssText).filter(({ longhands }) =>
      changed.some(([name], index) => !alone[index] && longhands.has(name)),
    );
    for (const declaration of [...shorthands, ...alone]) {
      if (!declaration) continue;
      const { name } = declaration;
      this.#list = this.#list.filter((each) => each.claim || each.declaration.name !== name);
      this.#list.push(foreign(declaration));
    }
  }

  /** In the order that they win. */
  #parse(text: string): Declaration[] {
    return splitDeclarations(text)
      .flatMap(([name, value]) => parseDeclaration(this.#element, name, value) ?? [])
      .sort((a, b) => a.priority.length - b.priority.length);
  }

  #readAll(): Map<string, string> {
    const element = this.#element;
    return new Map(Array.from(element.style, (name) => [name, readLonghand(element, name)]));
  }

  #isAsBefore(readings: Map<string, string>): boolean {
    const now = this.#readAll();
    return now.size === readings.size && [...now].every(([name, is]) => is === readings.get(name));
  }
}

const foreign = (declaration: Declaration): AppliedDeclaration => ({ declaration });
