import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect } from 'chai';

const folder = new URL('../compiler/engine/', import.meta.url);

/** What each file imports, for its types or its values, as paths from the folder. */
const imports = new Map(
  readdirSync(folder, { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => file.endsWith('.ts'))
    .map((file) => {
      const found = readFileSync(new URL(file, folder), 'utf8').matchAll(/(?:from |import ?\(?)'(\.[^']*)\.js'/g);
      return [file, Array.from(found, ([, path]) => posix.join(posix.dirname(file), `${path}.ts`))];
    }),
);

function cyclesIn(graph) {
  const cycles = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' → '));
    else if (!finished.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
      finished.add(file);
    }
  };
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

describe("the engine's files", () => {
  it('import each other in no cycle, even for types', () => {
    expect(cyclesIn(imports)).to.deep.equal([]);
  });

  it('would be in a cycle if a part imported the Engine', () => {
    expect(cyclesIn(new Map(imports).set('storage/store.ts', ['engine.ts']))).not.to.have.length(0);
  });

  it('keep storage apart from the rest of the engine, and from the phases of the compiler', () => {
    const allowed = /^(storage|\.\.\/(catalog|types|builtins|\.\.\/runtime))\//;
    const used = [...imports].flatMap(([file, targets]) => (file.startsWith('storage/') ? targets : []));
    expect(used).to.include('storage/slots.ts');
    expect(used.filter((target) => !allowed.test(target))).to.deep.equal([]);
  });
});
