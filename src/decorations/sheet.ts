import { SharedSheet } from '../css/adopt.js';
import { gateOf, weightOf, type FlagSelector } from '../css/gate.js';
import { toTemplate, type SheetRules, type Template } from '../css/template.js';
import { ensure } from '../shared.js';
import { looseFixtures } from '../stage/root.js';
import type { Fixture, Rule, Step } from '../stage/step.js';
import type { Schema } from '../state/schema.js';
import { builtIn, type BuiltIn } from './decoration.js';

interface SheetStep extends Step<Element> {
  readonly template: Template;
}

/** All the sheets of a registry as one, with each rule behind a selector for its condition. */
function compile(rules: readonly Rule[], schema: Schema): Fixture {
  const css = (flagSelector: FlagSelector, guard = ''): string =>
    rules
      .flatMap(({ test, steps }) =>
        (steps as SheetStep[]).map(({ template, place }) =>
          template(guard + gateOf(schema, test, flagSelector) + weightOf(place!)),
        ),
      )
      .join('');

  // Until the element is defined there are no custom states, only the attribute.
  const byAttribute: FlagSelector = (name) =>
    schema.bitsOf(name) & schema.initial
      ? `:is([state~="${name}"],:not([state]))`
      : `[state~="${name}"]`;

  return Object.assign(new SharedSheet(css((name) => `:state(${name})`)), {
    prerender: () => css(byAttribute, ':not(:defined)').replaceAll('</', '<\\/'),
  });
}

/**
 * Styles the host and its shadow content from a stylesheet. In a registry it is compiled once
 * and shared, so that a transition does no style work in script.
 */
export function sheet(rules: SheetRules): BuiltIn<Element> {
  const template = toTemplate(rules);
  const sheets = new Map<number, SharedSheet>();
  const step: SheetStep = {
    template,
    compile,
    // With no custom states to select on, as in a direct call, the sheet itself comes and goes.
    run(host, { step: { place = 0 } }) {
      const shared = ensure(sheets, place, () => new SharedSheet(template(weightOf(place))));
      const worn = ensure(looseFixtures(), host, () => []);
      worn.push(shared);
      shared.attach(host);
      return () => {
        worn.splice(worn.indexOf(shared), 1);
        if (!worn.includes(shared)) shared.detach(host);
      };
    },
  };
  return builtIn(step);
}
