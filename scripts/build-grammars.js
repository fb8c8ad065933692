// Turns the .ohm files into recipes, which ohm instantiates far faster than it reads a grammar's text.
// compiler/syntax/grammar/instantiate.ts reads them.
import { readFileSync, writeFileSync } from 'node:fs';
import { grammar } from 'ohm-js';

const FOLDER = 'compiler/syntax/grammar';
/** The grammars of each alphabet. Parents come before the grammars that extend them. */
const GRAMMARS = { lexer: ['queries', 'commands'], plpgsql: ['plpgsql'] };

/** The lowest and the highest character of each run of consecutive codes. */
function rangesOf(codes) {
  const runs = [];
  for (const code of [...new Set(codes)].sort((a, b) => a - b)) {
    if (runs.at(-1)?.[1] === code - 1) runs.at(-1)[1] = code;
    else runs.push([code, code]);
  }
  return runs.map((run) => String.fromCharCode(...run));
}

class Translator {
  /** The recipe of each rule's body, in all grammars so far. */
  bodies = new Map();
  #starts = new Map();

  constructor(codesMatching) {
    this.codesMatching = codesMatching;
  }

  /** The tokens that an expression can start with, and whether it can match none. No rule is left-recursive. */
  start([operator, , ...operands]) {
    switch (operator) {
      case 'terminal':
        return { codes: this.codesMatching(operands[0]), empty: false };
      case 'app':
        return this.startOfRule(operands[0]);
      case 'not':
      case 'lookahead':
        return { codes: [], empty: true };
      case 'opt':
      case 'star':
        return { ...this.start(operands[0]), empty: true };
      case 'seq': {
        const codes = [];
        const empty = operands.every((operand) => {
          const start = this.start(operand);
          codes.push(...start.codes);
          return start.empty;
        });
        return { codes, empty };
      }
      default: {
        const starts = operands.map((operand) => this.start(operand));
        return { codes: [...new Set(starts.flatMap(({ codes }) => codes))], empty: starts.some(({ empty }) => empty) };
      }
    }
  }

  startOfRule(rule) {
    if (!this.#starts.has(rule)) this.#starts.set(rule, this.start(this.bodies.get(rule)));
    return this.#starts.get(rule);
  }

  /** Spells terminals in the token alphabet, drops source positions, and notes how each applied rule can start. */
  translate([operator, , ...operands], firstTokens) {
    if (operator === 'terminal') {
      const ranges = rangesOf(this.codesMatching(operands[0]));
      return ['alt', 0, ...ranges.map(([from, to]) => (from === to ? ['terminal', 0, from] : ['range', 0, from, to]))];
    }
    if (operator !== 'app') return [operator, 0, ...operands.map((operand) => this.translate(operand, firstTokens))];
    const [rule] = operands;
    const { codes, empty } = this.startOfRule(rule);
    if (!empty) firstTokens[rule] ??= rangesOf(codes).join('');
    return [empty ? 'app' : 'predict', 0, rule];
  }

  recipeOf(parsed) {
    const rules = Object.entries(JSON.parse(parsed.toRecipe('null')).at(-1));
    for (const [name, rule] of rules) this.bodies.set(name, rule.at(-1));
    const firstTokens = {};
    const translated = rules.map(([name, [action, , , formals, body]]) => [
      name,
      [action, 0, null, formals, this.translate(body, firstTokens)],
    ]);
    return JSON.stringify([parsed.name, Object.fromEntries(translated), firstTokens]);
  }
}

async function recipesOf([folder, files]) {
  const { codesMatching } = await import(`../dist/compiler/syntax/${folder}/alphabet.js`);
  const translator = new Translator(codesMatching);
  const known = {};
  return files.map((file) => {
    const parsed = grammar(readFileSync(`${FOLDER}/${file}.ohm`, 'utf8'), known);
    known[parsed.name] = parsed;
    return `export const ${file} = ${JSON.stringify(translator.recipeOf(parsed))};\n`;
  });
}

/** Needs the compiled alphabets, so it runs after the sources are built. */
export async function buildGrammars() {
  const exports = await Promise.all(Object.entries(GRAMMARS).map(recipesOf));
  writeFileSync(`dist/${FOLDER}/recipes.js`, exports.flat().join(''));
}
