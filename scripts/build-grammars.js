// Has ohm read and check the .ohm files, and writes their rules as the recipes of compiler/syntax/grammar/rules.ts.
import { readFileSync, writeFileSync } from 'node:fs';
import { grammar } from 'ohm-js';

const FOLDER = 'compiler/syntax/grammar';
/** The files of each recipe, and the folder of its alphabet. Parents come before the grammars that extend them. */
const RECIPES = {
  sql: { files: ['queries', 'commands'], alphabet: 'lexer' },
  plpgsql: { files: ['plpgsql'], alphabet: 'plpgsql' },
};
const OPERATORS = { seq: ' ', alt: '|', opt: '?', star: '*', plus: '+', not: '~', lookahead: '&' };

async function recipeOf({ files, alphabet }) {
  const { codesMatching } = await import(`../dist/compiler/syntax/${alphabet}/alphabet.js`);
  const known = {};
  const rules = files.flatMap((file) => {
    const parsed = grammar(readFileSync(`${FOLDER}/${file}.ohm`, 'utf8'), known);
    known[parsed.name] = parsed;
    return Object.entries(JSON.parse(parsed.toRecipe('null')).at(-1));
  });
  const names = new Set(rules.map(([name]) => name));

  const translate = ([operator, , ...operands]) => {
    if (operator === 'terminal') {
      // It throws unless the terminal is in the alphabet.
      codesMatching(operands[0]);
      return `'${operands[0]}`;
    }
    if (operator === 'app' && names.has(operands[0])) return operands[0];
    if (!(operator in OPERATORS)) throw new Error(`The matcher lacks ohm's ${operator} ${operands[0]}`);
    return [OPERATORS[operator], ...operands.map(translate)];
  };
  return JSON.stringify(Object.fromEntries(rules.map(([name, rule]) => [name, translate(rule.at(-1))])));
}

/** Needs the compiled alphabets, so it runs after the sources are built. */
export async function buildGrammars() {
  const exports = Object.entries(RECIPES).map(
    async ([name, sources]) => `export const ${name} = ${JSON.stringify(await recipeOf(sources))};\n`,
  );
  writeFileSync(`dist/${FOLDER}/recipes.js`, (await Promise.all(exports)).join(''));
}
