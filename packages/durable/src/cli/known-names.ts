import { loadCatalog } from '../catalog/catalog.js';
import { listKnownNames } from '../catalog/known-names.js';
import { parseGroupId } from '../messages/job-type.js';
import type { QueueConnection } from '../sql/connection.js';
import { countJobs } from '../sql/job-counts.js';
import { CommandError } from './terminal.js';

/**
 * Fails if no worker has ever had this message or handler, and no job is for it. A command calls
 * this when its filter matched nothing, so that a misspelt name does not look like good news.
 */
export async function requireKnownNames(
  connection: QueueConnection,
  { name, handler }: { readonly name: string | undefined; readonly handler: string | undefined },
): Promise<void> {
  if (name === undefined && handler === undefined) return;
  const known = [
    ...(await loadCatalog(connection)).jobTypes(),
    ...(await countJobs(connection)).map(({ groupId }) => parseGroupId(groupId)),
  ];
  const ofMessage = known.filter((each) => name === undefined || each.name === name);
  if (ofMessage.some((each) => handler === undefined || each.handler === handler)) return;

  const problem =
    name !== undefined && ofMessage.length === 0
      ? `There is no message "${name}".`
      : `There is no handler "${handler}"${name === undefined ? '' : ` of "${name}"`}.`;
  throw new CommandError(`${problem} ${listKnownNames(known, { name, handler })}`);
}
