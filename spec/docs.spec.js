import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { RULE_NAMES } from '../dist/compiler/optimize/index.js';
import { builtinsPage } from './support/builtins-page.js';
import { Project, ROOT } from './support/project.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

describe('the docs', () => {
  it('list the built-ins as they are', () => {
    expect(read('docs/builtins.md'), 'run scripts/list-builtins.js').to.equal(builtinsPage());
  });

  it("show the README's loop as it is compiled", () => {
    const [, loop] = /```text\n(for .*?)```/s.exec(read('README.md'));
    expect(read('spec/snapshots/routes.js')).to.contain(loop.replace(/^(?=.)/gm, '    '));
  });

  it('name every rule', () => {
    expect(RULE_NAMES.filter((name) => !read('docs/optimiser.md').includes(`\`${name}\``))).to.deep.equal([]);
  });

  it('link only to files that exist', () => {
    const pages = [
      'README.md',
      ...readdirSync(join(ROOT, 'docs'))
        .filter((name) => name.endsWith('.md'))
        .map((name) => `docs/${name}`),
    ];
    const targets = pages.flatMap((page) =>
      [...read(page).matchAll(/\]\(([\w./-]+\.\w+)(?:#[\w-]*)?\)/g)].map(([, link]) => join(dirname(page), link)),
    );
    expect(targets.filter((target) => !existsSync(join(ROOT, target)))).to.deep.equal([]);
  });

  it('have a README whose examples print what they say', () => {
    const project = new Project();
    cpSync(join(ROOT, 'examples'), project.path('examples'), { recursive: true });
    const blocks = [...read('README.md').matchAll(/```(js|sh)\n(.*?)```/gs)].filter(
      ([, , code]) => !code.startsWith('npm '),
    );
    expect(blocks).to.have.length.above(3);
    for (const [, language, code] of blocks) {
      project.write({ 'example.js': code });
      const { status, stdout, stderr } =
        language === 'js' ? project.node('example.js') : project.setof(...code.trim().split(' ').slice(2));
      expect(status, stderr).to.equal(0);
      if (language === 'js') expect(stdout.trim()).to.equal(/; \/\/ (.*)/.exec(code)[1]);
    }
    expect(project.node('examples/tour.js').stdout).to.contain('Old Bridge').and.contain('function*');
    project.remove();
  });
});
