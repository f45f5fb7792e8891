import { render } from '@lit-labs/ssr';
import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
import { cards } from './ssr-card.js';

export const page = `<!doctype html><title>Server rendering</title><body>${collectResultSync(render(cards()))}`;
