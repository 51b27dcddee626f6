/**
 * Matches the first words of a statement that begins or ends a transaction. `ROLLBACK TO` does
 * neither.
 */
const CONTROL =
  /^(BEGIN|START|COMMIT|END|ABORT|PREPARE TRANSACTION|ROLLBACK(?! ((WORK|TRANSACTION) )?TO ))( |$)/;

/**
 * Matches comments, quoted text, words and semicolons as PostgreSQL reads them. We skip the rest.
 */
const TOKEN = new RegExp(
  [
    /(?<lineComment>--[^\n\r]*)/u,
    /(?<blockComment>\/\*)/u,
    /[eE]'[^'\\]*(?:(?:\\[\s\S]|'')[^'\\]*)*'|'[^']*'|"[^"]*"/u,
    /(?<dollarQuote>\$(?:[a-zA-Z_\P{ASCII}][\w\P{ASCII}]*)?\$)[\s\S]*?\k<dollarQuote>/u,
    /(?<word>[\w\P{ASCII}][\w$\P{ASCII}]*)|;/u,
  ]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/**
 * Returns the keyword of the first statement in `sql` that would begin or end a transaction, if
 * any.
 */
export function findTransactionControl(sql: string): string | undefined {
  if (!/begin|start|commit|end|abort|prepare|rollback/i.test(sql)) return undefined;
  // The body of `CREATE FUNCTION ... BEGIN ATOMIC` closes with an `END` that commits nothing.
  let isInFunctionBody = false;
  for (const words of statementsOf(sql)) {
    const control = CONTROL.exec(words)?.[1];
    if (control === 'END' && isInFunctionBody) isInFunctionBody = false;
    else if (control) return control;
    else isInFunctionBody ||= /^CREATE .* BEGIN ATOMIC (?!END$)/.test(words);
  }
  return undefined;
}

/**
 * Yields each statement as its words in capitals, without comments. Quoted text becomes the word
 * `?`.
 */
function* statementsOf(sql: string): Iterable<string> {
  const tokens = new RegExp(TOKEN);
  const words: string[] = [];
  for (let token = tokens.exec(sql); token; token = tokens.exec(sql)) {
    const { lineComment, blockComment, word = '?' } = token.groups ?? {};
    if (token[0] === ';') yield words.splice(0).join(' ');
    else if (blockComment) tokens.lastIndex = endOfComment(sql, tokens.lastIndex);
    else if (!lineComment) words.push(word.toUpperCase());
  }
  yield words.join(' ');
}

/** Returns the position after a block comment. In PostgreSQL these can be nested. */
function endOfComment(sql: string, from: number): number {
  let depth = 1;
  for (const { 0: mark, index } of sql.slice(from).matchAll(/\/\*|\*\//g)) {
    depth += mark === '/*' ? 1 : -1;
    if (depth === 0) return from + index + mark.length;
  }
  return sql.length;
}
