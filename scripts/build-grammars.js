// Turns the .ohm files into recipes, which ohm instantiates far faster than it reads a grammar's text.
// compiler/syntax/grammar/instantiate.ts reads them.
import { hash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { grammar, version } from 'ohm-js';

const FOLDER = 'compiler/syntax/grammar';
const CACHE = 'node_modules/.cache/setof-grammars';
/** The files of each recipe, and the folder of its alphabet. Parents come before the grammars that extend them. */
const RECIPES = {
  sql: { files: ['queries', 'commands'], alphabet: 'lexer' },
  plpgsql: { files: ['plpgsql'], alphabet: 'plpgsql' },
};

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
  #starts = new Map();

  /** `bodies` has ohm's recipe for each rule. */
  constructor(bodies, codesMatching) {
    this.bodies = bodies;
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
    if (!this.bodies.has(rule)) throw new Error(`The grammars match tokens, so they cannot use ohm's rule ${rule}`);
    if (!this.#starts.has(rule)) this.#starts.set(rule, this.start(this.bodies.get(rule)));
    return this.#starts.get(rule);
  }

  /** Spells terminals in the token alphabet, and drops source positions. */
  translate([operator, , ...operands]) {
    if (operator === 'app') return [operator, 0, operands[0]];
    if (operator !== 'terminal') return [operator, 0, ...operands.map((operand) => this.translate(operand))];
    const ranges = rangesOf(this.codesMatching(operands[0])).map(([from, to]) =>
      from === to ? ['terminal', 0, from] : ['range', 0, from, to],
    );
    return ranges.length === 1 ? ranges[0] : ['alt', 0, ...ranges];
  }

  recipeOf(rule) {
    const { codes, empty } = this.startOfRule(rule);
    return { body: this.translate(this.bodies.get(rule)), starts: empty ? undefined : rangesOf(codes).join('') };
  }
}

/** ohm reads and checks the grammars. Gives each rule's name and the recipe of its body. */
function readRules(texts) {
  const known = {};
  return texts.flatMap((text) => {
    const parsed = grammar(text, known);
    known[parsed.name] = parsed;
    return Object.entries(JSON.parse(parsed.toRecipe('null')).at(-1)).map(([name, rule]) => [name, rule.at(-1)]);
  });
}

/** Reading is the slowest step of the build, so its result is kept until the grammars, ohm or `read` change. */
function readOnce(paths, read) {
  const texts = paths.map((path) => readFileSync(path, 'utf8'));
  const cached = `${CACHE}/${hash('sha256', JSON.stringify([version, String(read), texts]))}.json`;
  if (!existsSync(cached)) {
    const [partial, rules] = [`${cached}.${process.pid}`, read(texts)];
    mkdirSync(CACHE, { recursive: true });
    writeFileSync(partial, JSON.stringify(rules));
    renameSync(partial, cached);
  }
  return JSON.parse(readFileSync(cached, 'utf8'));
}

/** The grammar of SQL/JSON paths matches characters, so ohm's own recipe serves. */
function buildPathGrammar() {
  const recipe = readOnce(['runtime/jsonpath/path.ohm'], ([text]) => grammar(text).toRecipe());
  writeFileSync('dist/runtime/jsonpath/recipe.js', `export const recipe = ${JSON.stringify(recipe)};\n`);
}

async function exportOf([name, { files, alphabet }]) {
  const { codesMatching } = await import(`../dist/compiler/syntax/${alphabet}/alphabet.js`);
  const paths = files.map((file) => `${FOLDER}/${file}.ohm`);
  const bodies = new Map(readOnce(paths, readRules));
  const translator = new Translator(bodies, codesMatching);
  const rules = Object.fromEntries([...bodies.keys()].map((rule) => [rule, translator.recipeOf(rule)]));
  return `export const ${name} = ${JSON.stringify(JSON.stringify(rules))};\n`;
}

/** Needs the compiled alphabets, so it runs after the sources are built. */
export async function buildGrammars() {
  const exports = await Promise.all(Object.entries(RECIPES).map(exportOf));
  writeFileSync(`dist/${FOLDER}/recipes.js`, exports.join(''));
  buildPathGrammar();
}
