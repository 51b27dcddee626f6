import type { JobType } from '../messages/job-type.js';

/**
 * For someone who asked for a job type that is not among `known`: a sentence that lists the choices
 * for the part that is wrong.
 */
export function listKnownNames(
  known: readonly JobType[],
  { name, handler }: { readonly name?: string | undefined; readonly handler?: string | undefined },
): string {
  const ofMessage = known.filter((each) => name === undefined || each.name === name);
  if (ofMessage.length === 0 && name !== undefined)
    return `The messages are: ${listOf(known, 'name')}.`;
  if (handler === undefined) return `Its versions are: ${listOf(ofMessage, 'version')}.`;
  return `${name === undefined ? 'The' : 'Its'} handlers are: ${listOf(ofMessage, 'handler')}.`;
}

function listOf(jobTypes: readonly JobType[], part: keyof JobType): string {
  const values = new Set(jobTypes.flatMap((jobType) => jobType[part] || []));
  return [...values].sort().join(', ') || '(none)';
}
