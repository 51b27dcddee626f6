/** The order given as JSON on the command line, or else `fallback`. */
export function orderFromArguments(fallback: unknown): unknown {
  // `trim` also removes a byte-order mark.
  const text = process.argv
    .slice(2)
    .filter((argument) => argument !== '--')
    .join(' ')
    .trim();
  try {
    return text === '' ? fallback : JSON.parse(text);
  } catch (error) {
    console.error(`The order is not JSON: ${(error as Error).message}`);
    console.error(`Put it in quotes, like this: '${JSON.stringify(fallback)}'`);
    process.exit(2);
  }
}
