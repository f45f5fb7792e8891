import { sheet, theme } from 'decorable';
import { Button } from './button.js';
import { Switch } from './switch.js';
import { Tab } from './tabs.js';

const green = sheet({ '--accent': 'var(--good)' });
const square = sheet(':host, .thumb { border-radius: 2px }');

// Each gives its themes, to be removed later.
export const themes = {
  meadow: () => [
    theme(Switch, 'meadow').prepare('checked', green),
    theme(Button, 'meadow').prepare('variant-primary', green),
    theme(Tab, 'meadow').prepare(
      'selected',
      green,
      sheet({
        background: 'var(--accent)',
        color: 'var(--on-accent)',
      }),
    ),
  ],
  square: () => [
    theme(Switch, 'square').prepare({}, square),
    theme(Button, 'square').prepare({}, square),
    theme(Tab, 'square').prepare({}, square),
  ],
};
