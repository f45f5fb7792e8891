import '../examples/confirm.js';
import '../examples/menu.js';
import '../examples/upload.js';
import type { Confirm } from '../examples/confirm.js';
import type { Menu } from '../examples/menu.js';
import type { Switch } from '../examples/switch.js';
import type { Upload } from '../examples/upload.js';
import { find } from './find.js';
import { inspect } from './inspector.js';

// Connects the three opening examples to the page around them.

const confirm = find<Confirm>('x-confirm');
inspect(confirm);
let deleted = 0;
confirm.addEventListener('confirm', () => {
  find('#deleted').textContent = `Drafts deleted: ${++deleted}`;
});

const menu = find<Menu>('x-menu');
inspect(menu);
for (const item of menu.querySelectorAll('menu button')) {
  item.addEventListener('click', () => (find('#order').textContent = item.textContent));
}

const upload = find<Upload>('x-upload');
const updateInspector = inspect(upload);
const transfers = { started: 0, running: 0 };

function showTransfers(): void {
  find('#transfers').textContent = `${transfers.started} started, ${transfers.running} running`;
}

/** Stands in for a request. Like a real one, it stops early only if it fails or is aborted. */
upload.send = async (signal) => {
  transfers.started++;
  transfers.running++;
  showTransfers();
  try {
    for (let percent = 1; percent <= 100; percent++) {
      await new Promise((resolve) => setTimeout(resolve, 60));
      signal.throwIfAborted();
      if (find<Switch>('#offline').checked) throw new Error('The network is down.');
      upload.percent = percent;
    }
  } finally {
    transfers.running--;
    showTransfers();
  }
};

const [first, second] = document.querySelectorAll('.folder');
const remove = find('#remove');
let folder = first;

function place(isOnPage: boolean): void {
  if (isOnPage) folder.append(upload);
  else upload.remove();
  remove.textContent = isOnPage ? 'Remove it' : 'Put it back';
  updateInspector();
}

find('#move').addEventListener('click', () => {
  folder = folder === first ? second : first;
  place(true);
});
remove.addEventListener('click', () => place(!upload.isConnected));
