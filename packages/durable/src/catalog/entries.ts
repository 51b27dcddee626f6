// The text of the catalog's entries. This is a stored format. Workers ignore an entry with any
// other prefix, so a later release can add new kinds.
import { groupIdOf, type JobType, parseGroupId } from '../messages/job-type.js';

const KNOWN_PREFIX = 'mediant:known ';
const RETIRED_PREFIX = 'mediant:retired ';
const ANY = '*';

/**
 * What a retirement applies to: a whole message, or one of its versions, or one of its handlers.
 */
export interface RetirementTarget {
  readonly name: string;
  readonly version?: number | undefined;
  readonly handler?: string | undefined;
}

/** The entry that says that a worker which supports this job type has started, at some time. */
export function knownEntry(jobType: JobType): string {
  return KNOWN_PREFIX + groupIdOf(jobType);
}

export function retiredEntry({ name, version, handler }: RetirementTarget): string {
  return `${RETIRED_PREFIX}${name} ${version ?? ANY} ${handler ?? ANY}`;
}

export function parseKnownEntry(entry: string): JobType | undefined {
  return entry.startsWith(KNOWN_PREFIX)
    ? parseGroupId(entry.slice(KNOWN_PREFIX.length))
    : undefined;
}
