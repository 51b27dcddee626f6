/**
 * Says which code a worker must have to take a job: a message at one version, and perhaps one
 * handler. `handler` is absent for a command, and for an event that has not been fanned out to its
 * handlers.
 */
export interface JobType {
  readonly name: string;
  readonly version: number;
  readonly handler?: string | undefined;
}

/**
 * Writes a job type as one string, which is stored as the job's pg-boss group id. pg-boss's `fetch`
 * can ignore given groups, and that is how a worker skips the jobs that are for other workers.
 * Names cannot contain spaces, so the string can be parsed again.
 */
export function groupIdOf({ name, version, handler }: JobType): string {
  return handler === undefined ? `${name} ${version}` : `${name} ${version} ${handler}`;
}

export function parseGroupId(groupId: string): JobType {
  const [name = '', version, handler] = groupId.split(' ');
  return { name, version: Number(version), handler };
}
