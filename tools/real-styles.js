import { readdirSync } from 'node:fs';

/** The text of each `css` result that the modules of a package export, by file. */
async function stylesIn(folder, pattern) {
  const base = new URL(`../node_modules/${folder}/`, import.meta.url);
  const files = readdirSync(base, { recursive: true }).filter((file) => pattern.test(file));
  const entries = [];
  for (const file of files) {
    const exported = Object.values(await import(new URL(file, base)));
    entries.push([file, exported.find((each) => each?.cssText)?.cssText]);
  }
  return Object.fromEntries(entries);
}

export const realStyles = async () => ({
  shoelace: await stylesIn('@shoelace-style/shoelace/dist/components', /\.styles\.js$/),
  material: await stylesIn('@material/web', /styles(\.cssresult)?\.js$/),
});
