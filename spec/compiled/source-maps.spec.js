import { expect } from 'chai';
import { Project } from '../support/project.js';

describe('source maps', () => {
  let project;
  afterEach(() => project.remove());
  beforeEach(() => (project = new Project()));

  for (const flags of [[], ['--bundle']]) {
    it(`survive U+2028, lone carriage returns and # in a name ${flags}`, () => {
      project.write({
        'a#b.sql': "SELECT '\u2028\u2029' || n,\r\r  1 / n\rFROM generate_series(0, 1) n",
        'main.js': "import query from './a%23b.js'; query.all();",
      });
      expect(project.setof('compile', 'a#b.sql', '--sourcemap', ...flags).stderr).to.equal('');
      expect(project.node('--enable-source-maps', 'main.js').stderr).to.include('a#b.sql:3:5');
    });
  }
});
