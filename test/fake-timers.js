export { install } from '@sinonjs/fake-timers';
