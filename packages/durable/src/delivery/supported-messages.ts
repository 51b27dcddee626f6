import {
  type Class,
  Command,
  ConfigurationError,
  type HandlerInfo,
  type Mediator,
  MediatorError,
} from '@mediant/core';
import { isValidName, NAME_RULE } from '../checks.js';
import { type DurableDefinition, durableDefinitionOf } from '../messages/durable.js';
import type { JobType } from '../messages/job-type.js';
import { IReadsCommitted, ITransactional } from './delivery.js';

/**
 * A `@Durable` message class that a worker knows, with the handlers that its mediator has for it.
 */
export interface SupportedMessage {
  readonly definition: DurableDefinition;
  readonly isCommand: boolean;
  /** Whether the user has listed the class in the `messages` option of `work`. */
  readonly isListed: boolean;
  /**
   * An event's handlers, by name. A command that has a handler has one entry, whose key is
   * `undefined`.
   */
  readonly handlers: ReadonlyMap<string | undefined, HandlerNeeds>;
}

interface HandlerNeeds {
  readonly isTransactional: boolean;
  readonly needsReadCommitted?: boolean;
}

/**
 * Finds the `@Durable` classes that a mediator's handlers target, adds the `listed` ones, and
 * returns them by stored name. It throws if a name is missing or is used twice.
 */
export function findSupportedMessages(
  mediator: Mediator,
  listed: readonly Class[],
): Map<string, SupportedMessage> {
  const problems: string[] = [];
  const messages = new Map<string, SupportedMessage>();

  const targets = mediator
    .describe()
    .map(({ target }) => target)
    .filter((target) => typeof target === 'function');
  for (const type of new Set([...listed, ...targets])) {
    const isListed = listed.includes(type);
    const definition = durableDefinitionOf(type?.prototype);
    if (!definition) {
      if (isListed) problems.push(`"messages" has ${type?.name}, which has no @Durable. Add it.`);
      continue;
    }
    const { name } = definition;
    const duplicate = messages.get(name)?.definition.type;
    if (duplicate) {
      problems.push(
        `${duplicate.name} and ${type.name} are both stored as "${name}". Rename the newer one.`,
      );
    }

    const mainHandlers = mediator.describe(type).filter(({ stage }) => stage === 'main');
    const isCommand = type.prototype instanceof Command;
    if (!isCommand)
      for (const problem of handlerNameProblems(mainHandlers)) problems.push(`${name}: ${problem}`);
    const handlers = isCommand ? commandHandler(mainHandlers) : eventHandlers(mainHandlers);
    messages.set(name, { definition, isCommand, isListed, handlers });
  }

  if (messages.size === 0) {
    problems.push(
      'The mediator has no handler for a @Durable message. Register one, or list the messages in "messages".',
    );
  }
  if (problems.length === 0) return messages;
  throw new ConfigurationError(problems.map((text) => new MediatorError('INVALID_DURABLE', text)));
}

/**
 * Lists the job types that a worker with these messages can take. For every version that it can
 * read, there is one for the message before fan-out, and one for each event handler.
 */
export function supportedJobTypes(messages: Iterable<SupportedMessage>): JobType[] {
  return [...messages]
    .filter(({ handlers, isCommand, isListed }) => handlers.size > 0 || (isListed && !isCommand))
    .flatMap(({ definition: { name, version: currentVersion, upcast }, handlers }) => {
      const versions = [currentVersion, ...Object.keys(upcast).map(Number)];
      const handlerNames = [...new Set([undefined, ...handlers.keys()])];
      return versions.flatMap((version) =>
        handlerNames.map((handler) => ({ name, version, handler })),
      );
    });
}

/**
 * A command can have several handlers, chosen by tags or `when`. It gets a transaction if any needs
 * one.
 */
function commandHandler(handlers: readonly HandlerInfo[]): SupportedMessage['handlers'] {
  const isTransactional = handlers.some((handler) => handler.is(ITransactional));
  return new Map(handlers.length > 0 ? [[undefined, { isTransactional }]] : []);
}

function eventHandlers(handlers: readonly HandlerInfo[]): SupportedMessage['handlers'] {
  return new Map(
    handlers.map((handler) => [
      handler.name,
      {
        isTransactional: handler.is(ITransactional),
        needsReadCommitted: handler.is(IReadsCommitted),
      },
    ]),
  );
}

function* handlerNameProblems(handlers: readonly HandlerInfo[]): Iterable<string> {
  const ownersByName = new Map<string, unknown>();
  for (const handler of handlers) {
    const { name, label } = handler;
    // One class can match an event through several targets. That is still one handler, with one
    // name.
    const owner = handler.type ?? handler;
    if (!isValidName(name)) {
      yield `its handler ${label} needs a stored name. Give its decorator { name: '...' }, of ${NAME_RULE}`;
    } else if ((ownersByName.get(name) ?? owner) !== owner) {
      yield `two of its handlers are named "${name}". Rename the newer one.`;
    } else {
      ownersByName.set(name, owner);
    }
  }
}
