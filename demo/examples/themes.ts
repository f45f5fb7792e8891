import { sheet, theme } from 'decorable';
import { Button } from './button.js';
import { Switch } from './switch.js';
import { Tab } from './tabs.js';

const green = sheet({ '--accent': 'var(--good, green)' });
const square = sheet(':host, .thumb { border-radius: 2px }');

// Each function returns its themes, so that the caller can remove them.
export const themes = {
  meadow: () => [
    theme(Switch, 'meadow').prepare('checked', green),
    theme(Button, 'meadow').prepare('variant-primary', green),
    theme(Tab, 'meadow').prepare(
      // The author's grey text for a disabled tab would be lost on green.
      { all: 'selected', not: 'disabled' },
      green,
      sheet({
        background: 'var(--accent, green)',
        color: 'var(--on-accent, white)',
      }),
    ),
  ],
  square: () => [
    theme(Switch, 'square').prepare({}, square),
    theme(Button, 'square').prepare({}, square),
    theme(Tab, 'square').prepare({}, square),
  ],
};
