// Turns the .ohm files into recipes, which ohm instantiates far faster than it reads a grammar's text.
import { readFileSync, writeFileSync } from 'node:fs';
import { grammar } from 'ohm-js';

const FOLDER = 'compiler/syntax/grammar';
/** Parents come before the grammars that extend them. */
const GRAMMARS = ['queries', 'commands'];

/** One character of the token alphabet, or a choice of ranges of them. */
function tokenExpression(codes) {
  const runs = [];
  for (const code of codes) {
    if (runs.at(-1)?.to === code - 1) runs.at(-1).to = code;
    else runs.push({ from: code, to: code });
  }
  const choices = runs.map(({ from, to }) =>
    from === to ? ['terminal', 0, String.fromCharCode(from)] : ['range', 0, ...String.fromCharCode(from, to)],
  );
  return ['alt', 0, ...choices];
}

/** Rewrites an expression's terminals, and drops its source positions. */
function translate([operator, , ...operands], codesMatching) {
  if (operator === 'terminal') return tokenExpression(codesMatching(operands[0]));
  if (operator === 'app') return [operator, 0, operands[0]];
  return [operator, 0, ...operands.map((operand) => translate(operand, codesMatching))];
}

/** Needs the compiled alphabet, so it runs after the sources are built. */
export async function buildGrammars() {
  const { codesMatching } = await import('../dist/compiler/syntax/lexer/alphabet.js');
  const known = {};
  const exports = GRAMMARS.map((file) => {
    const parsed = grammar(readFileSync(`${FOLDER}/${file}.ohm`, 'utf8'), known);
    known[parsed.name] = parsed;
    const rules = Object.entries(JSON.parse(parsed.toRecipe('null')).at(-1)).map(
      ([name, [action, , , formals, body]]) => [name, [action, 0, null, formals, translate(body, codesMatching)]],
    );
    const json = JSON.stringify([parsed.name, Object.fromEntries(rules)]);
    return `export const ${file} = ${JSON.stringify(json)};\n`;
  });
  writeFileSync(`dist/${FOLDER}/recipes.js`, exports.join(''));
}
