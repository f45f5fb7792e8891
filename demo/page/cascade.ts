import { classes, type Explanation } from 'decorable';
import { decorate } from 'decorable/lit';
import { html, type TemplateResult } from 'lit';

const on = classes('on');
export const litIf = (active: boolean): unknown => decorate(active && on);

/** Renders the rules from `explain()` as a table. */
export const cascade = (rows: Explanation[]): TemplateResult => html`
  <table class="cascade">
    <thead>
      <tr>
        <th>condition</th>
        <th>origin</th>
        <th>active</th>
      </tr>
    </thead>
    <tbody>
      ${rows.map(
        ({ condition, origin, active }) =>
          html`<tr ${litIf(active)}>
            <td>${condition}</td>
            <td>${origin}</td>
            <td>${active}</td>
          </tr>`,
      )}
    </tbody>
  </table>
`;
