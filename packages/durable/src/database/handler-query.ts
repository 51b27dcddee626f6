// A handler's queries run on the same connections as the queue's own statements, but they keep the
// application's type parsers and have no deadline. pg-boss passes a statement to its connection
// unchanged, so the form of the statement tells the two apart: ours is a string, and a handler's is
// an object, which `pg` takes as well.

/** A query in `pg`'s object form. */
export interface HandlerQuery {
  readonly text: string;
}

/** Marks a query as a handler's. The result is typed as pg-boss's `executeSql` needs it. */
export function asHandlerQuery(query: string | HandlerQuery): string {
  return (typeof query === 'string' ? { text: query } : query) as unknown as string;
}

export function isHandlerQuery(query: string | HandlerQuery): query is HandlerQuery {
  return typeof query !== 'string';
}
