import { render } from 'lit';
import type { Button } from '../examples/button.js';
import type { Switch } from '../examples/switch.js';
import type { Tabs } from '../examples/tabs.js';
import { themes } from '../examples/themes.js';
import type { Toast } from '../examples/toast.js';
import { cascade } from './cascade.js';
import { find } from './find.js';

// Connects the page's buttons and switches to the examples.

function onToggle(selector: string, action: (checked: boolean) => void): void {
  const input = find<Switch>(selector);
  input.addEventListener('change', () => action(input.checked));
}

onToggle('#lock-tabs', (checked) => (find<Tabs>('#albums x-tabs').disabled = checked));

for (const button of document.querySelectorAll<Button>('#buttons x-button')) {
  button.addEventListener('click', () => {
    button.state = 'loading';
    setTimeout(() => (button.state = ''), 1500);
  });
}

const toast = find<Toast>('x-toast');
find('#notify').addEventListener('click', () => toast.toggle(!toast.stateList.contains('open')));

const sample = find<Switch>('#sample');
const explain = (): unknown => render(cascade(sample.decorator.explain()), find('#landing'));
for (const [name, create] of Object.entries(themes)) {
  let inUse: { remove(): void }[] = [];
  onToggle(`#theme-${name}`, (checked) => {
    for (const each of inUse) each.remove();
    inUse = checked ? create() : [];
    explain();
  });
}
sample.addEventListener('statechange', explain);
explain();
