export { Button } from '../../demo/examples/button.ts';
export { Switch } from '../../demo/examples/switch.ts';
export { Tab, Tabs } from '../../demo/examples/tabs.ts';
export { Radio, Radios } from '../../demo/examples/radios.ts';
export { Rating } from '../../demo/examples/rating.ts';
