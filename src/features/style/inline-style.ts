/**
 * The model of one element's inline style, which all of its style cells share. CSS properties
 * overlap, and a browser keeps only longhands, so it cannot always give back what was written. This
 * keeps a list of the declarations themselves, ours and foreign ones, with the later winning. When
 * one comes or goes, all that overlap it are written again from their own text.
 *
 * Foreign writes are not observed. They are found by comparing each longhand with its last reading,
 * so call `recordForeignWrites` before changing the list.
 */
import { outranks, type Claim } from '../../values/cell.js';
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

/** How a browser serializes a longhand whose shorthand it has lost. See `UNKNOWN`. */
const LOST_VALUE = /: ;/;

/** A declaration in the list. It is a decoration's if it has a claim, and otherwise foreign. */
export interface AppliedDeclaration {
  readonly declaration: Declaration;
  readonly claim?: Claim;
}

/** The declarations of one element's `style`. They are current only while a cell has it open. */
export class InlineStyle {
  readonly #element: Styled;
  #list: AppliedDeclaration[] = [];
  /** What each longhand read as when it was last written. */
  readonly #readings = new Map<string, string>();
  #cellCount = 0;
  /** The attribute before the first decoration, so that its exact text can be restored. */
  #original?: { text: string; cssText: string; readings: Map<string, string> };

  constructor(element: Styled) {
    this.#element = element;
  }

  /** Call before a cell's first use. */
  open(): void {
    this.#cellCount++;
    if (this.#cellCount !== 1) return;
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
    // A partly overridden shorthand with `var()` is missing from the text, but the list may still
    // have it from when it was last open.
    const lost = this.#list.filter(({ declaration }) =>
      [...declaration.longhands.keys()].some((name) => readings.get(name) === UNKNOWN),
    );
    // If there is text but no property, a Content Security Policy may have blocked it. Writing it
    // through the CSSOM would get around that policy.
    const declarations = readings.size ? this.#parse(text) : [];
    this.#list = [...(LOST_VALUE.test(text) ? lost : []), ...declarations.map(foreign)];
    this.#original = { text, cssText: element.style.cssText, readings };
  }

  /**
   * Call after a cell's last use. After the last cell, restores the attribute if nothing has
   * changed.
   */
  close(): void {
    this.#cellCount--;
    if (this.#cellCount !== 0) return;
    const element = this.#element;
    const original = this.#original;
    const { style } = element;
    if (original && (original.cssText === style.cssText || this.#isAsBefore(original.readings))) {
      const { text, cssText } = original;
      // Prefer `cssText`, since a Content Security Policy may block the attribute. But text that is
      // not the browser's own serialization must have been set as an attribute, so that is allowed.
      if (text !== cssText) element.setAttribute('style', text);
      else if (text !== style.cssText && !LOST_VALUE.test(text)) style.cssText = text;
    } else if (!style.length) removeStyleAttribute(element);
  }

  /** Adds to the list what others have written to any longhand that overlaps `declaration`. */
  recordForeignWrites(
    declaration: Declaration,
    ignore?: (name: string, reading: string) => boolean,
  ): void {
    const changed: [string, string][] = [];
    for (const name of this.#longhandsOf(declaration, this.#overlapping(declaration))) {
      const reading = readLonghand(this.#element, name);
      if (reading === (this.#readings.get(name) ?? '') || reading === UNKNOWN) continue;
      // While `all` is set, Chromium returns a value for longhands that are not in the list.
      if ((reading && !hasProperty(this.#element.style, name)) || ignore?.(name, reading)) continue;
      this.#readings.set(name, reading);
      changed.push([name, reading]);
    }
    this.#addForeign(changed);
  }

  /**
   * Treats the longhands that already have the values of `declaration` as ours, so that they are
   * removed with it. A clone copies our declarations along with the author's. Returns whether there
   * were any.
   */
  claimFromClone(declaration: Declaration): boolean {
    const equal = [...declaration.longhands].filter(
      ([name, reading]) => reading === this.#readings.get(name),
    );
    const ours = this.#list.findIndex(({ claim }) => claim);
    const removals = equal.map(([name]) => foreign(removal(name)));
    this.#list.splice(ours < 0 ? this.#list.length : ours, 0, ...removals);
    if (equal.length) this.#original = undefined;
    return equal.length > 0;
  }

  /**
   * Lists a declaration that an edit has already written, where there was no value before. If it
   * has been overwritten since, the next `recordForeignWrites` finds that.
   */
  assume(applied: AppliedDeclaration): void {
    const { longhands } = applied.declaration;
    for (const [name, reading] of longhands) this.#readings.set(name, reading);
    this.claimFromClone(applied.declaration);
    this.#insert(applied);
  }

  /** Whether a foreign declaration that overlaps `applied` comes after it in the list. */
  isOverwritten(applied: AppliedDeclaration): boolean {
    const list = this.#list;
    for (let index = list.length - 1; index >= 0 && list[index] !== applied; index--) {
      const { claim, declaration } = list[index]!;
      if (!claim && overlap(declaration, applied.declaration)) return true;
    }
    return false;
  }

  /** Whether the longhands of `declaration` read as they did when they were last written. */
  isUnchanged({ longhands }: Declaration): boolean {
    return [...longhands.keys()].every(
      (name) => readLonghand(this.#element, name) === this.#readings.get(name),
    );
  }

  /**
   * Replaces one of our declarations with another, where either may be missing. The new one wins
   * over foreign declarations, unless `inPlace` gives it the position of the old.
   */
  replace(
    previous: AppliedDeclaration | undefined,
    next: AppliedDeclaration | undefined,
    inPlace = false,
  ): void {
    const { declaration } = (next ?? previous)!;
    const isSame = previous && next && previous.declaration.value === declaration.value;
    const before = isSame ? this.#textAround(declaration) : undefined;
    const at = previous ? this.#list.indexOf(previous) : -1;
    if (at >= 0) this.#list.splice(at, 1);
    if (next && inPlace) this.#list.splice(at, 0, next);
    else if (next) this.#insert(next);
    // Skip a write that would change nothing, since a mutation observer would still see it.
    if (before && before === this.#textAround(declaration) && this.isUnchanged(declaration)) return;
    this.write(declaration);
  }

  /** Rewrites every listed declaration that overlaps `declaration`, and removes what none sets. */
  write(declaration: Declaration): void {
    const { style } = this.#element;
    const overlapping = this.#overlapping(declaration);
    const only = overlapping.length === 1 ? overlapping[0] : undefined;
    if (only?.name !== declaration.name) remove(style, declaration);
    // Remove them first: a property that is set again would keep its position in the browser's
    // order.
    if (!only) for (const each of overlapping) remove(style, each);
    for (const { name, value, priority } of overlapping) style.setProperty(name, value, priority);

    for (const name of this.#longhandsOf(declaration, overlapping)) {
      // Reading from the DOM is slow, and is needed only if several declarations overlap.
      const known = overlapping.length ? only?.longhands.get(name) : '';
      if (known === '') this.#readings.delete(name);
      else this.#readings.set(name, known ?? readLonghand(this.#element, name));
    }
  }

  /** Inserts one of ours below the claims that outrank it, but above all else that it overlaps. */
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

  /** The listed declarations that overlap this one, directly or through others, in list order. */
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

  /** The longhands that writing these declarations may change. */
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
    // A longhand that is pending substitution has no text, so only its shorthand can restore it.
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

  /** Parses inline style into cascade order, in which `!important` declarations come last. */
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
