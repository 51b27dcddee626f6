import type { Class } from '../classes.js';
import type { Stage } from '../contracts/handlers.js';
import { kindOf, type MessageKind, parseMessage } from '../messages/messages.js';
import { matchingTargets, type TargetKey } from '../messages/targets.js';
import { providerOf, Registration } from './registration.js';

/** One handler's place in a plan. */
export interface Step {
  readonly handler: Registration;
  /** Steps have the same rank if only their registration order sets them apart. */
  readonly rank: number;
  /** The same handler's earlier steps, for other targets. If one applies, this step does not. */
  readonly earlierSteps: readonly Step[];
  /** Whether the step applies to every dispatch, so that there is nothing to check. */
  readonly alwaysApplies: boolean;
}

/** The steps of each stage for one message class, in the order they run. The steps never change. */
export interface Plan extends Readonly<Record<Stage, readonly Step[]>> {
  readonly kind: MessageKind;
  /** The steps joined into one function. `runPipeline` composes it at the first dispatch. */
  chain: ((attempt: never) => unknown) | undefined;
}

interface Match {
  readonly handler: Registration;
  /** How closely the handler's target fits the message. Higher is closer. */
  readonly specificity: number;
}

type Comparator = (a: Match, b: Match) => number;

const byPriority: Comparator = (a, b) => a.handler.priority - b.handler.priority;
const generalFirst: Comparator = (a, b) => byPriority(a, b) || a.specificity - b.specificity;
const specificFirst: Comparator = (a, b) => byPriority(a, b) || b.specificity - a.specificity;

/**
 * Sorts the main handlers of a command or query, best first: by the closest target, then with tags,
 * then with `when`, and then by priority. The final 0 replaces the NaN of two infinite priorities.
 */
const byPreference: Comparator = (a, b) =>
  b.specificity - a.specificity ||
  Math.sign(b.handler.tags.length) - Math.sign(a.handler.tags.length) ||
  Number(b.handler.conditional) - Number(a.handler.conditional) ||
  byPriority(a, b) ||
  0;

export function buildPlan(
  prototype: object,
  registeredFor: (key: TargetKey) => Iterable<Registration>,
): Plan {
  const kind = kindOf(prototype);
  const matches: Match[] = parseMessage in prototype ? [schemaPreHandlerOf(prototype)] : [];
  for (const [key, specificity] of matchingTargets(prototype)) {
    for (const handler of registeredFor(key)) {
      if (!handler.kind || handler.kind === kind) matches.push({ handler, specificity });
    }
  }

  const stepsOf = (stage: Stage, compare: Comparator) =>
    toSteps(
      matches.filter(({ handler }) => handler.stage === stage),
      compare,
    );
  return {
    kind,
    chain: undefined,
    pre: stepsOf('pre', generalFirst),
    behavior: stepsOf('behavior', generalFirst),
    main: stepsOf('main', kind === 'event' ? specificFirst : byPreference),
    post: stepsOf('post', specificFirst),
    error: stepsOf('error', generalFirst),
  };
}

/** Sorts the matches of one stage. It drops a match if the same handler always runs earlier. */
function toSteps(matches: Match[], compare: Comparator): Step[] {
  const bySource = new Map<object, Step[]>();
  let rank = 0;
  matches.sort((a, b) => compare(a, b) || a.handler.order - b.handler.order);
  return matches.flatMap((match, index) => {
    const { handler } = match;
    if (compare(matches[index - 1] ?? match, match)) rank++;
    const siblings = bySource.get(handler.owner.source) ?? [];
    const earlierSteps = siblings.filter((step) => step.handler.isSameHandler(handler));
    if (earlierSteps.some((step) => isUnconditional(step.handler))) return [];

    const alwaysApplies = isUnconditional(handler) && earlierSteps.length === 0;
    const step = { handler, rank, earlierSteps, alwaysApplies };
    bySource.set(handler.owner.source, [...siblings, step]);
    return step;
  });
}

function isUnconditional({ conditional, tags }: Registration): boolean {
  return !conditional && tags.length === 0;
}

/**
 * The schema runs before pre-handlers of the usual priorities. A pre-handler with a lower priority
 * than this, such as an authorization check, sees the message before it has been validated.
 */
const SCHEMA_PRIORITY = -1000;

/** Makes the pre-handler that runs a message's `parseMessage` method. */
function schemaPreHandlerOf(prototype: object): Match {
  const handler = new Registration(
    { source: prototype, type: undefined, label: '(schema)', provider: providerOf(prototype) },
    {
      stage: 'pre',
      kind: undefined,
      method: parseMessage,
      targets: [],
      options: { priority: SCHEMA_PRIORITY },
    },
    prototype.constructor as Class,
    -1,
  );
  return { handler, specificity: -1 };
}
