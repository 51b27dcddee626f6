/** A JavaScript name, keyword, literal or operator. */
export interface Token {
  readonly text: string;
  /** How many brackets are open around the token. A bracket does not count itself. */
  readonly depth: number;
  readonly startsLine: boolean;
}

const WHITESPACE_AND_COMMENTS = /(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)*/y;
/** A string, a name or number, a longer operator that matters to us, or else any one character. */
const SIMPLE_TOKEN =
  /(["'])(?:\\[\s\S]|(?!\1)[^\\\n])*\1|#?[\p{ID_Continue}$]+|=>|[=!<>]=+|(?:\?\?|\|\|)=|\+\+|--|[\s\S]/uy;
const REGULAR_EXPRESSION = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\[\n])+\/\w*/y;
/** One run of a template literal's text, from its start or a `}` to its end or the next `${`. */
const TEMPLATE_TEXT = /[`}](?:\\[\s\S]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y;

/** A name, a literal, a closing `)` or `]`, or a postfix operator. */
const ENDS_VALUE = /^(?:[\p{ID_Continue}$#")\]]|\+\+|--)/u;
const KEYWORD_BEFORE_VALUE = /^(?:return|typeof|case|in|of|void|delete|throw|else|do|yield|await)$/;
const KEYWORD_BEFORE_CONDITION = /^(?:if|while|for)$/;

/**
 * Splits the source of a function or a class into tokens, and drops its comments. Text that could
 * be mistaken for code becomes `""`: regular expressions, the text of templates, and strings with
 * spaces.
 */
export function tokenize(fn: object): Token[] {
  const source = Function.prototype.toString.call(fn);
  const tokens: Token[] = [];
  const openBrackets: ('bracket' | 'condition' | 'placeholder')[] = [];
  let position = 0;
  // A `/` is a division after a value, as in `(a) / 2`, but starts a regular expression after
  // `if (a)`.
  let slashDivides = false;

  const take = (pattern: RegExp): string => {
    pattern.lastIndex = position;
    const taken = pattern.exec(source)?.[0] ?? '';
    position += taken.length;
    return taken;
  };

  let gap = take(WHITESPACE_AND_COMMENTS);
  while (position < source.length) {
    const next = source.charAt(position);
    const closed = ')]}'.includes(next) ? openBrackets.pop() : undefined;
    const template = next === '`' || closed === 'placeholder' ? take(TEMPLATE_TEXT) : '';
    const isText = template || (!slashDivides && take(REGULAR_EXPRESSION));
    const text: string = isText ? '""' : normalizeString(take(SIMPLE_TOKEN));
    const isCondition = text === '(' && KEYWORD_BEFORE_CONDITION.test(tokens.at(-1)?.text ?? '');
    tokens.push({ text, depth: openBrackets.length, startsLine: gap.includes('\n') });

    const opensPlaceholder = template.endsWith('${');
    if (opensPlaceholder) openBrackets.push('placeholder');
    else if ('([{'.includes(text)) openBrackets.push(isCondition ? 'condition' : 'bracket');
    slashDivides = endsValue(text) && closed !== 'condition' && !opensPlaceholder;
    gap = take(WHITESPACE_AND_COMMENTS);
  }
  return tokens;
}

/** Whether an expression can end with this token. */
export function endsValue(text: string): boolean {
  return ENDS_VALUE.test(text) && !KEYWORD_BEFORE_VALUE.test(text);
}

/**
 * Puts a string in double quotes, and empties it if it has whitespace. Other tokens are unchanged.
 */
function normalizeString(text: string): string {
  if (!/^["']/.test(text)) return text;
  return /\s/.test(text) ? '""' : `"${text.slice(1, -1)}"`;
}
