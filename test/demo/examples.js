export { Button } from '../../demo/examples/button.ts';
export { Switch } from '../../demo/examples/switch.ts';
export { Tab, Tabs } from '../../demo/examples/tabs.ts';
export { Radio, Radios } from '../../demo/examples/radios.ts';
export { Rating } from '../../demo/examples/rating.ts';
export { Confirm } from '../../demo/examples/confirm.ts';
export { Menu } from '../../demo/examples/menu.ts';
export { Upload } from '../../demo/examples/upload.ts';
