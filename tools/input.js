const WEBDRIVER_KEYS = {
  Enter: '\ue007',
  Tab: '\ue004',
  Escape: '\ue00c',
  Shift: '\ue008',
  Control: '\ue009',
  Alt: '\ue00a',
  Meta: '\ue03d',
  PageUp: '\ue00e',
  PageDown: '\ue00f',
  ArrowLeft: '\ue012',
  ArrowUp: '\ue013',
  ArrowRight: '\ue014',
  ArrowDown: '\ue015',
  Home: '\ue011',
  End: '\ue010',
};
const WEBDRIVER_BUTTONS = { left: 0, middle: 1, right: 2 };

const throughPuppeteer = ({ mouse, keyboard }, { action, x, y, button, key }) =>
  ({
    move: () => mouse.move(x, y),
    down: () => (key ? keyboard.down(key) : mouse.down({ button })),
    up: () => (key ? keyboard.up(key) : mouse.up({ button })),
  })[action]();

function throughWebDriver({ command }, { action, x, y, button, key }) {
  const verb = action[0].toUpperCase() + action.slice(1);
  const source = key
    ? { type: 'key', actions: [{ type: `key${verb}`, value: WEBDRIVER_KEYS[key] ?? key }] }
    : {
        type: 'pointer',
        actions: [{ type: `pointer${verb}`, x, y, button: WEBDRIVER_BUTTONS[button] }],
      };
  return command('POST', '/actions', { actions: [{ id: source.type, ...source }] });
}

/** Lets a test use the real pointer and keyboard, and see Chromium's accessibility tree. */
export const input = {
  name: 'input',
  async executeCommand({ command, payload, session: { id, browser } }) {
    if (command === 'accessibility') return browser.getPage(id).accessibility.snapshot();
    if (command !== 'input') return;
    await (browser.command
      ? throughWebDriver(browser, payload)
      : throughPuppeteer(browser.getPage(id), payload));
    return true;
  },
};
