export { Button } from '../../demo/examples/button.ts';
export { Switch } from '../../demo/examples/switch.ts';
export { Tab, Tabs } from '../../demo/examples/tabs.ts';
