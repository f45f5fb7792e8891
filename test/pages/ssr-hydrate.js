import '@lit-labs/ssr-client/lit-element-hydrate-support.js';
import { hydrate } from '@lit-labs/ssr-client';
import { cards } from './ssr-card.js';

hydrate(cards(), document.body);
