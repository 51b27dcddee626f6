/** A failure that is the client's to know about. Any other error is answered with a bare 500. */
export class Problem extends Error {
  constructor(
    readonly status: number,
    detail: string,
  ) {
    super(detail);
  }
}
