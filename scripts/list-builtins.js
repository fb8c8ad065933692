// Writes docs/builtins.md from the table of built-ins. A test fails when the page is out of date.
import { writeFileSync } from 'node:fs';
import { builtinsPage } from '../spec/support/builtins-page.js';

writeFileSync(new URL('../docs/builtins.md', import.meta.url), builtinsPage());
