// The module that `setof compile` would write for the script. It has a worker of its own, so that neither it nor the rows wait.
import { byId, copyText, download } from './dom.js';
import { javascriptViewer, reveal, setText } from './editors.js';
import type { InferredTable, Module } from './messages.js';
import { announce, failureBox } from './panes.js';
import { Runner } from './runner.js';

const viewer = javascriptViewer(byId('source'));
const part = byId<HTMLSelectElement>('part');
let shown: Module | undefined;

const compiler = new Runner((reply) => {
  if (reply.kind === 'module') show(reply);
  if (reply.kind === 'failure')
    byId('no-module').replaceChildren(failureBox({ message: `No module: ${reply.message}`, hint: reply.hint }));
});

const fileName = (): string => part.selectedOptions[0].text;
const fileText = (): string => shown?.[part.value as keyof Module] ?? '';
const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} KB`;

async function showSize(module: Module): Promise<void> {
  const blob = new Blob([module.js]);
  const gzipped = await new Response(blob.stream().pipeThrough(new CompressionStream('gzip'))).blob();
  if (module === shown) byId('size').textContent = `${kilobytes(blob.size)}, ${kilobytes(gzipped.size)} gzipped`;
}

/** Opens at the query's own code, past the readers of its tables. */
function showFile(): void {
  const text = fileText();
  setText(viewer, text);
  reveal(viewer, text.search(/^function/m) + 1);
}

function show(module: Module | undefined): void {
  shown = module;
  showFile();
  for (const id of ['size', 'no-module']) byId(id).replaceChildren();
  for (const id of ['copy-module', 'save-module']) byId<HTMLButtonElement>(id).disabled = !module;
  if (module) void showSize(module);
}

export function clearModule(): void {
  compiler.stop();
  show(undefined);
}

export function showModuleOf(sql: string, inferred: InferredTable[]): void {
  compiler.run({ kind: 'module', sql, inferred });
}

export function stopCompiling(): void {
  compiler.stop();
}

part.addEventListener('change', showFile);
byId('save-module').addEventListener('click', () => download(fileName(), new Blob([fileText()])));
byId('copy-module').addEventListener('click', async () =>
  announce((await copyText(fileText())) ? `${fileName()} is copied.` : 'The browser would not copy. Use Download.'),
);
