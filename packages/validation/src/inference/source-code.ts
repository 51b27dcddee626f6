import { endsValue, type Token, tokenize } from './tokenizer.js';

/**
 * Source code in a normal form that patterns can match: tokens with one space between them, and
 * `this` in place of its aliases. For example, `_this.total=1` becomes `this . total = 1`.
 */
export type Code = string;

/**
 * The pieces of a class that inference needs. A class compiled to a function has only a
 * constructor.
 */
export interface ClassCode {
  readonly constructorCode: Code;
  /** The names of the public instance fields that the class body declares. */
  readonly fields: readonly string[];
  /** The names of the `#private` instance members that the class body declares. */
  readonly privateNames: readonly string[];
}

/** The start of an identifier or a string, either of which can name a field. */
const NAME = /^[\p{ID_Start}$_"]/u;
const MODIFIER = /^(?:static|async|get|set|accessor|\*)$/;
/** Matches `self = this`, but not `other.self = this` or `total = this.total`. */
const ASSIGNS_ALIAS = /(?<!\.) (\S+) = this(?= [^.[])/g;

export function codeOf(fn: object): Code {
  return toCode(tokenize(fn));
}

export function classCodeOf(type: object): ClassCode {
  const tokens = tokenize(type);
  if (tokens[0]?.text !== 'class') {
    return { constructorCode: es5ConstructorCode(tokens), fields: [], privateNames: [] };
  }
  // The body is the last top-level block, because the `extends` clause may contain others.
  const body = tokens.slice(tokens.findLastIndex(({ text, depth }) => text === '{' && depth === 0));
  const outline = body.filter(({ depth }) => depth <= 1);
  // The first four tokens of a member reach its name, even in `static async * name`.
  const memberHeads = outline.flatMap((token, index) =>
    startsMember(token, outline[index - 1]) ? [outline.slice(index, index + 4)] : [],
  );
  const constructorStart = memberHeads.find(([name]) => name?.text === 'constructor')?.[0];
  const fromConstructor = constructorStart ? body.slice(body.indexOf(constructorStart)) : [];
  const constructorEnd = fromConstructor.findIndex(
    ({ text, depth }) => text === '}' && depth === 1,
  );
  return {
    constructorCode: toCode(fromConstructor.slice(0, constructorEnd + 1)),
    fields: memberHeads.flatMap(publicFieldNameOf),
    privateNames: memberHeads.flatMap(privateNameOf),
  };
}

/** Returns the text of every capture group that matched, over all the matches of a pattern. */
export function captureAll(code: Code, pattern: RegExp): string[] {
  return [...code.matchAll(pattern)].flatMap(([, ...groups]) => groups.filter(Boolean));
}

function startsMember(token: Token, previous: Token | undefined): boolean {
  if (!previous) return false;
  if ('{};'.includes(previous.text)) return true;
  // Without semicolons, a line break after a complete value ends a field.
  return token.startsLine && endsValue(previous.text) && previous.text !== 'static';
}

function publicFieldNameOf([name, next]: Token[]): string[] {
  if (!name || !next || !NAME.test(name.text)) return [];
  const isField = '=;}'.includes(next.text) || (next.startsLine && next.text !== '(');
  return isField ? [name.text.replaceAll('"', '')] : [];
}

function privateNameOf(memberHead: Token[]): string[] {
  const name = memberHead.find(({ text }) => !MODIFIER.test(text))?.text;
  return name?.startsWith('#') && memberHead[0]?.text !== 'static' ? [name] : [];
}

/**
 * Normalizes the constructor of a class that was compiled to an ES5 function. Such a subclass keeps
 * the result of its parent's constructor in a variable, and returns it at the end. That variable is
 * an alias of `this`. In these steps, `0` is just a token that no pattern matches:
 *
 * ```
 * (_this = callSuper(this, Buy)).total = 1     as minified
 * (this = callSuper(this, 0)).total = 1        the alias and the class's name are replaced
 * this.total = 1                               the call and its parentheses are removed
 * ```
 */
function es5ConstructorCode(tokens: Token[]): Code {
  const hasReturn = tokens.some(({ text, depth }) => text === 'return' && depth === 1);
  const lastToken = tokens.findLast(({ text }) => !';}'.includes(text))?.text ?? '';
  const className = tokens[1]?.text;
  const aliases = hasReturn && NAME.test(lastToken) ? [lastToken] : [];
  return (
    toCode(tokens, aliases)
      // `classCallCheck(this, Buy)` and `callSuper(this, Buy)` must not look like private state.
      .replaceAll(`( this , ${className} `, '( this , 0 ')
      // A minifier inlines the second call into the first use:
      // `(_this = callSuper(this, Buy)).total = 1`.
      .replace(/this = \S+ \( this , 0 [^()]*\)/, 'this')
      .replace(/([,;{]|return) \( this \)/, '$1 this')
      // Older compilers wrap an argument in an assertion:
      // `define(assertThisInitialized(_this), ...)`.
      .replace(/\( [\w$]+ \( this \) ,/g, '( this ,')
  );
}

function toCode(tokens: Token[], knownAliases: string[] = []): Code {
  const texts = tokens.map(({ text }) => text);
  const aliases = [...knownAliases, ...captureAll(texts.join(' '), ASSIGNS_ALIAS)];
  const isAlias = (text: string, index: number) =>
    aliases.includes(text) && texts[index - 1] !== '.';
  return texts.map((text, index) => (isAlias(text, index) ? 'this' : text)).join(' ');
}
