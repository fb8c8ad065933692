// A grammar's rules, in the form that the matcher follows. ohm reads and checks the grammars when the package is built.

/** A sequence is ` `. The rest are as in the grammars. */
type Operator = ' ' | '|' | '?' | '*' | '+' | '~' | '&';

/** A string is a rule's name or, after a quote, a terminal. */
type Recipe = string | [Operator, ...Recipe[]];

export interface Pattern {
  kind: Operator | 'token' | 'rule';
  /** Of a rule. */
  name: string;
  /** A rule has one, its body, from when it is first needed. */
  parts: Pattern[];
  /** By a token's code, what `outlook` has found. */
  outlooks: (Outlook | undefined)[];
}

/** What a pattern can do when a certain token comes next. */
export type Outlook = 'fails' | 'may skip' | 'may take';

export class Grammar {
  private readonly recipes: Record<string, Recipe>;
  private readonly named = new Map<string, Pattern>();

  constructor(
    json: string,
    private readonly codesMatching: (terminal: string) => number[],
  ) {
    this.recipes = JSON.parse(json);
  }

  pattern(recipe: Recipe): Pattern {
    if (typeof recipe !== 'string') {
      const [kind, ...parts] = recipe;
      return { kind, name: '', parts: parts.map((part) => this.pattern(part)), outlooks: [] };
    }
    let pattern = this.named.get(recipe);
    if (!pattern) {
      pattern = { kind: recipe[0] === "'" ? 'token' : 'rule', name: recipe, parts: [], outlooks: [] };
      if (pattern.kind === 'token')
        for (const code of this.codesMatching(recipe.slice(1))) pattern.outlooks[code] = 'may take';
      this.named.set(recipe, pattern);
    }
    return pattern;
  }

  bodyOf(rule: Pattern): Pattern {
    return (rule.parts[0] ??= this.pattern(this.recipes[rule.name]));
  }

  /** No rule is left-recursive, so this ends. */
  outlook(pattern: Pattern, code: number): Outlook {
    switch (pattern.kind) {
      case 'token':
        return pattern.outlooks[code] ?? 'fails';
      case 'rule':
        return (pattern.outlooks[code] ??= this.outlook(this.bodyOf(pattern), code));
      case '~':
      case '&':
        return 'may skip';
      case ' ':
        for (const part of pattern.parts) {
          const outlook = this.outlook(part, code);
          if (outlook !== 'may skip') return outlook;
        }
        return 'may skip';
      default: {
        const outlooks = pattern.parts.map((part) => this.outlook(part, code));
        if (outlooks.includes('may take')) return 'may take';
        return pattern.kind === '?' || pattern.kind === '*' || outlooks.includes('may skip') ? 'may skip' : 'fails';
      }
    }
  }
}
