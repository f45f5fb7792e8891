// The server of a page whose cards a library swaps or morphs to their next version.

const SCRIPTS = {
  'htmx 2': ['htmx-2/dist/htmx.js'],
  'htmx 4': ['htmx.org/dist/htmx.js'],
  'htmx 4 with its cache': ['htmx.org/dist/htmx.js', 'htmx.org/dist/ext/hx-history-cache.js'],
  Turbo: ['@hotwired/turbo/dist/turbo.es2017-umd.js'],
  idiomorph: ['idiomorph/dist/idiomorph.js'],
  morphdom: ['morphdom/dist/morphdom-umd.js'],
};

const button = (tag, version) =>
  `<button id="${tag}-button" class="v${version}" style="order: ${version}">Save ${version}</button>`;

const card = (tag, version, state) =>
  `<${tag} id="${tag}" ${state ? `state="${state}"` : ''} class="v${version}" style="order: ${version}">` +
  `${button(tag, version)}</${tag}>`;

/** Gives the whole page, or with `only` the content of the element that has that id. Without a `version` it has no cards. */
export function swapPage({ library, version, state, only }) {
  const tags = version ? ['x-enforced', 'x-plain'] : [];
  const cards = tags.map((tag) => card(tag, version, state)).join('');
  if (only) return only === 'main' ? cards : button(only, version);
  return `<!doctype html>
    <html>
      <head>
        <title>Swap</title>
        <meta name="turbo-refresh-method" content="morph">
        ${SCRIPTS[library].map((path) => `<script src="/node_modules/${path}"></script>`).join('')}
        <script type="module" src="/test/pages/swap-cards.js"></script>
      </head>
      <body><main id="main">${cards}</main></body>
    </html>`;
}
