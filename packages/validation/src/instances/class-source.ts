// JavaScript cannot list a class's fields, or tell which methods use its private ones, so the
// source is read. Compilers that target older runtimes turn both into calls that take `this`.

const TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|(["'`])(?:\\[\s\S]|(?!\1)[^\\])*\1|#?[\p{ID_Continue}$]+|=[=>]+|\n|\S/gu;
const NAME = /^[\p{ID_Start}$_]/u;
const OPENING = new Set(['{', '(', '[']);
const CLOSING = new Set(['}', ')', ']']);
const BEFORE_FIELD = new Set(['{', '}', ';', '\n']);
const AFTER_FIELD = new Set(['}', ';', '=', '\n']);

/** `this.#total`, `helper(this, total)` or `total.get(this)`. */
const PRIVATE_ACCESS = /\.#|(?<![.\w$])[\w$]+\(this,|\.(?:get|set|has|add)\(this[,)]/;

/** The public fields that a class declares in its body, or assigns by name in its constructor. */
export function fieldsDeclaredIn(type: object): string[] {
  const tokens = (sourceOf(type).match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  const fields: string[] = [];
  let [depth, member] = [0, ''];
  tokens.forEach((token, index) => {
    const [before = '', after = ''] = [tokens[index - 1], tokens[index + 1]];
    const lead = () => tokens.slice(index - 3, index).join('');
    if (OPENING.has(token)) depth++;
    else if (CLOSING.has(token)) depth--;
    else if (depth === 1 && NAME.test(token)) {
      member = token;
      if (BEFORE_FIELD.has(before) && AFTER_FIELD.has(after)) fields.push(token);
    } else if (member === 'constructor') {
      if (after === '=' && lead().endsWith('this.')) fields.push(token);
      if (/^["']/.test(token) && lead() === '(this,') fields.push(token.slice(1, -1));
    }
  });
  return fields;
}

/** Whether a function, or any part of a class, reads or writes private state. */
export function usesPrivateState(code: unknown): boolean {
  return typeof code === 'function' && PRIVATE_ACCESS.test(sourceOf(code));
}

export function callsSuper(code: unknown): boolean {
  return typeof code === 'function' && /\bsuper[.[]/.test(sourceOf(code));
}

function sourceOf(code: object): string {
  return Function.prototype.toString.call(code);
}
