import assert from 'node:assert/strict';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { installedProject } from '../../tools/install.js';
import { RESULT, root, typeCheck, useBrowser } from './helpers.js';

const NEED_AN_EXAMPLE = [
  'Decorable FormControl decoratorOf animate',
  'delegateTo submitOnEnter submitter',
  'attribute computed disabled media pressed reactive',
  'activate aria attrs classes defaults enforce flags formValue listen props sheet style validity within',
].flatMap((names) => names.split(' '));

const DOC_COMMENT = /\/\*\*(.*?)\*\//gs;

/** A comment that opens a file, and is followed by an import or a blank line. */
const HEADER = /^\/\*\*((?:(?!\*\/).)*)\*\/\n(?:import |\n)/s;

const withoutStars = (comment) => comment.replace(/^ *\* ?/gm, '');
const oneLine = (text) => text.replace(/\s+/g, ' ').trim();

const sources = readdirSync(join(root, 'src'), { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => ({ file, text: readFileSync(join(root, 'src', file), 'utf8') }));

/** Each `@example`, with the code of its `ts` block if it has one. */
const examples = sources.flatMap(({ file, text }) =>
  [...text.matchAll(DOC_COMMENT)]
    .flatMap(([, comment]) => withoutStars(comment).split('@example').slice(1))
    .map((example, index) => ({
      name: `${file.replace(/\W/g, '-')}-${index}`,
      code: /^```ts\n(.*?)^```/ms.exec(example)?.[1],
    })),
);

describe('the doc comments', () => {
  const open = useBrowser();
  const folder = installedProject('doc-comments');
  function save(name, text) {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  }

  // What an editor sees: the declarations of the installed package.
  const declarationsOf = (file) =>
    join(folder, 'node_modules/decorable/dist/modules', file.replace(/\.ts$/, '.d.ts'));
  const program = ts.createProgram(
    sources.map(({ file }) => declarationsOf(file)),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const exportsOf = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(declarationsOf(file))))
      .map((each) => (each.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(each) : each));
  const hoverOf = (documented) =>
    oneLine(ts.displayPartsToString(documented.getDocumentationComment(checker)));

  it('have examples that compile', () => {
    assert.ok(examples.length > 5);
    const unfenced = examples.filter(({ code }) => !code).map(({ name }) => name);
    assert.deepEqual(unfenced, [], `These examples have no ts block: ${unfenced.join(', ')}`);
    const files = examples.map(({ name, code }) => save(`${name}.ts`, code));
    assert.equal(typeCheck(files), '');
  });

  it('have examples that give the results that they state', async (test) => {
    const stating = examples.filter(({ code }) => code?.match(RESULT));
    assert.ok(stating.length > 0);
    for (const { name, code } of stating) {
      const contents = `window.results = [];\n${code.replace(RESULT, 'results.push([$1, $2]);')}`;
      const stdin = { contents, loader: 'ts', resolveDir: folder };
      buildSync({ stdin, bundle: true, outfile: join(folder, 'example.js') });
      const page = await open(
        test,
        save('example.html', '<body><script src="example.js"></script>'),
      );
      const results = await page.evaluate(() => window.results);
      assert.equal(results.length, code.match(RESULT).length, name);
      for (const [actual, stated] of results) assert.deepEqual(actual, stated, name);
    }
  });

  it('have an example for each mixin, source and built-in', () => {
    const withExample = exportsOf('index.ts')
      .filter((symbol) => symbol.getJsDocTags(checker).some(({ name }) => name === 'example'))
      .map(({ name }) => name);
    const missing = NEED_AN_EXAMPLE.filter((name) => !withExample.includes(name));
    assert.deepEqual(missing, [], `These exports have no @example: ${missing.join(', ')}`);
  });

  it('keep file headers out of hover text and custom-elements.json', () => {
    const manifest = readFileSync(join(root, 'custom-elements.json'), 'utf8');
    const descriptions = [...manifest.matchAll(/"description": (".*")/g)].map(([, json]) =>
      oneLine(JSON.parse(json)),
    );
    const withHeader = sources.filter(({ text }) => HEADER.test(text));
    assert.ok(withHeader.length > 20);
    const leaking = withHeader
      .filter(({ file, text }) => {
        const header = oneLine(withoutStars(HEADER.exec(text)[1]));
        const shown = [...exportsOf(file).map(hoverOf), ...descriptions];
        return shown.some((each) => each.includes(header));
      })
      .map(({ file }) => file);
    assert.deepEqual(leaking, [], `Give the first export its own comment: ${leaking.join(', ')}`);
  });
});
