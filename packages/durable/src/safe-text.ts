// Makes stored text safe to print or log. Messages and errors can hold anything, such as a
// connection string with its password, or escape codes that would control the terminal.

/** Control codes, and the characters that reorder or break a line. */
export const UNSAFE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

export function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

export function withoutPasswords(text: string): string {
  return text
    .replace(/(:\/\/[^\s:/@]*:)\S*@/g, '$1***@')
    .replace(/\b(password=)('[^']*'|[^\s&'"]+)/gi, '$1***');
}

export function safeLine(text: string): string {
  return withoutPasswords(text).replace(UNSAFE, escaped);
}
