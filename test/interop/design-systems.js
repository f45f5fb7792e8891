import '@vaadin/button';

export { default as WaButton } from '@awesome.me/webawesome/dist/components/button/button.js';
