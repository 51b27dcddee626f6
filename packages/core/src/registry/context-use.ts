/** A name, and then at most one parameter, with no default, rest or comment to hide another. */
const ONE_PARAMETER_AT_MOST = /^[\w$\s*]*\(\s*([\w$]*|\{[\w$\s,:]*\})\s*\)/;

/**
 * Whether a main handler's or a pre-handler's method could see a second argument. When in doubt,
 * it could. One that cannot is called without a context, which spares the dispatch most of its cost.
 */
export function couldSeeContext(method: unknown): boolean {
  const source = Function.prototype.toString.call(method);
  return !ONE_PARAMETER_AT_MOST.test(source) || /arguments|eval|native code/.test(source);
}
