/**
 * An error whose status and message are sent to the client. An unexpected error gets a 500 with no
 * details.
 */
export class Problem extends Error {
  constructor(
    readonly status: number,
    detail: string,
  ) {
    super(detail);
  }
}
