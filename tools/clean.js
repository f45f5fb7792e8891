import { rmSync } from 'node:fs';

// tsc leaves behind the output of a file that has been moved, and it would be packed.
rmSync(new URL('../dist', import.meta.url), { recursive: true, force: true });
