import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { Decorable, FormControl, submitter } from 'decorable';
import { buildSync } from 'esbuild';
import { examplesOf } from '../../tools/doc-examples.js';
import { installedProject } from '../../tools/install.js';
import { emulators } from './emulators.js';
import { css, emulating, root, run, useBrowser } from './helpers.js';

const open = useBrowser();
const folder = installedProject('fields');

const documented = (name) =>
  examplesOf('docs/controls.md', 'ts').find((code) => code.includes(`class ${name} `));
const markupOf = (code) => /\/\/ (<.*)/.exec(code)[1];
const demo = (name) => readFileSync(join(root, `demo/examples/${name}.ts`), 'utf8');

/** Bundles some code in a project that has only the package and Lit, and returns the path. */
function bundle(contents, name, options) {
  const outfile = join(folder, name);
  const stdin = { contents, loader: 'ts', resolveDir: folder };
  buildSync({ stdin, bundle: true, target: 'es2022', outfile, ...options });
  return outfile;
}

/** Opens a form that lists what it submits in `submitted`. */
function openForm(test, markup, code = '') {
  bundle(code, 'form.js');
  const path = join(folder, 'form.html');
  writeFileSync(
    path,
    `<!doctype html><form>${markup}</form><script src="form.js"></script><script>
      var submitted = [];
      onsubmit = (event) => {
        event.preventDefault();
        submitted.push(String(new URLSearchParams(new FormData(event.target, event.submitter))));
      };
    </script>`,
  );
  return open(test, path);
}

const submitted = (page) => page.evaluate('submitted');

describe('in docs/controls.md', () => {
  it('the field validates, and submits on Enter', async (test) => {
    const code = documented('Field');
    const page = await openForm(test, markupOf(code), code);
    await page.click('label', { offset: { x: 5, y: 5 } });
    await page.keyboard.type('a\n');
    assert.deepEqual(await submitted(page), []);
    await page.keyboard.type('@b\n');
    assert.deepEqual(await submitted(page), ['email=a%40b']);
  });

  // Only Chromium's driver has an input method.
  it(
    'the field keeps a composition and its undo history through renders',
    emulating,
    async (test) => {
      const code = documented('Field');
      const page = await openForm(
        test,
        '<x-field name="a" oninput="value = value"></x-field>',
        code,
      );
      const session = await page.createCDPSession();
      await page.focus('x-field >>> input');
      for (const text of ['k', 'か']) {
        await session.send('Input.imeSetComposition', { text, selectionStart: 1, selectionEnd: 1 });
      }
      await session.send('Input.insertText', { text: '火' });
      const value = () => page.$eval('x-field', (el) => el.value);
      assert.equal(await value(), '火');
      await page.evaluate(() => document.execCommand('undo'));
      assert.equal(await value(), '');
    },
  );

  it('the checkbox submits on Enter', async (test) => {
    const code = documented('Checkbox');
    const page = await openForm(test, markupOf(code), code);
    await page.click('x-checkbox');
    await page.keyboard.press('Enter');
    assert.deepEqual(await submitted(page), ['remember=on']);
  });

  it('the button sends its name and value', async (test) => {
    const code = documented('Button');
    const page = await openForm(test, markupOf(code), code);
    await page.click('x-button');
    assert.deepEqual(await submitted(page), ['intent=save']);
  });

  it('the field renders on a server, and keeps what was typed before it was defined', async (test) => {
    const code = documented('Field').replace('<input', '<input value=${this.defaultValue}');
    const server = `
      import { render } from '@lit-labs/ssr';
      import { collectResultSync } from '@lit-labs/ssr/lib/render-result.js';
      ${code}
      console.log(collectResultSync(render(html\`
        <x-field name="a" value="1"></x-field><x-field name="b" .value=\${'2'}></x-field><button></button>
      \`)));`;
    const script = bundle(server, 'server.mjs', { bundle: false });
    const page = await openForm(test, run(process.execPath, [script]));
    await page.focus('x-field >>> input');
    await page.keyboard.press('End');
    await page.keyboard.type('x');
    const client = `import '@lit-labs/ssr-client/lit-element-hydrate-support.js'; ${code}`;
    await page.addScriptTag({ path: bundle(client, 'client.js') });
    await page.keyboard.type('y\n');
    await page.$eval('form', (form) => form.reset());
    await page.keyboard.press('Enter');
    assert.deepEqual(await submitted(page), ['a=1xy&b=2', 'a=1&b=2']);
  });
});

describe('a click on a submitter', () => {
  for (const [name, createWindow] of Object.entries(emulators)) {
    it(`submits and resets as a button does, in ${name}`, () => {
      const { document, customElements, HTMLElement } = createWindow();
      class Button extends Decorable(FormControl(HTMLElement)) {}
      customElements.define('x-button', Button.prepare({}, submitter()));
      const [ours, native] = ['x-button', 'button'].map((tag) => {
        const button = (attributes) => `<${tag} ${attributes}></${tag}>`;
        document.body.innerHTML = `
          <form id="a">${['name="in"', 'type="reset"'].map(button).join('')}</form>
          <form id="b"></form>${button('name="out" form="b"')}${button('name="alone"')}`;
        const log = [];
        for (const form of document.querySelectorAll('form')) {
          form.addEventListener('reset', () => log.push(`reset ${form.id}`));
          form.addEventListener('submit', (event) => {
            event.preventDefault();
            log.push(`submit ${form.id} ${event.submitter.name}`);
          });
        }
        for (const each of document.querySelectorAll(tag)) each.click();
        return log;
      });
      assert.deepEqual(ours, ['submit a in', 'reset a', 'submit b out']);
      assert.deepEqual(ours, native);
    });
  }
});

describe('copied alone from the demo', () => {
  it('the button shows, and submits', async (test) => {
    const page = await openForm(test, '<x-button name="a">Go</x-button>', demo('button'));
    await page.click('x-button');
    assert.deepEqual(await submitted(page), ['a=']);
    assert.equal(await css(page, 'x-button', 'background-color'), 'rgb(0, 0, 255)');
  });

  it('the switch toggles, and submits', async (test) => {
    const page = await openForm(test, '<x-switch name="a"></x-switch>', demo('switch'));
    await page.click('x-switch');
    await page.keyboard.press('Enter');
    assert.deepEqual(await submitted(page), ['a=on']);
  });

  it('the field shows an error after a blur or a submission, until a reset', async (test) => {
    const markup = '<x-field name="a" type="email" required></x-field><button>Go</button>';
    const page = await openForm(test, markup, demo('field'));
    const reset = () => page.$eval('form', (form) => form.reset());
    const showsError = () =>
      page.$eval('x-field', (el) => {
        const [input, message] = el.shadowRoot.children;
        const isShown = message.checkVisibility() && message.textContent !== '';
        return isShown === (input.ariaInvalid === 'true') ? isShown : 'only in part';
      });
    const seen = [];
    for (const step of [
      () => page.type('x-field >>> input', 'a'),
      () => page.keyboard.press('Tab'),
      reset,
      () => page.keyboard.press('Enter'),
      () => page.keyboard.type('a@b'),
    ]) {
      await step();
      seen.push(await showsError());
    }
    assert.deepEqual(seen, [false, true, false, true, false]);
    const attributes = await page.$eval('x-field', (el) => el.getAttributeNames());
    assert.deepEqual(attributes, ['name', 'type', 'required']);
  });
});
