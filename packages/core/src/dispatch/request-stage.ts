import { classNameOf } from '../classes.js';
import { MediatorError } from '../errors.js';
import { byPreference, type Step } from '../registry/plan.js';
import type { Dispatch } from './dispatch.js';
import { noHandler } from './no-handler.js';
import { isSelected, runStep } from './step.js';

/** The main stage of a command, a query or a stream: the one handler that fits best. */
export function runRequestHandler(dispatch: Dispatch): unknown {
  let chosen: Step | undefined;
  for (const step of dispatch.plan.main) {
    if (chosen && byPreference(chosen, step) !== 0) break;
    if (!isSelected(step, dispatch)) continue;
    if (chosen) throw ambiguous(dispatch, chosen, step);
    chosen = step;
  }
  if (!chosen) throw noHandler(dispatch);
  dispatch.stream?.refuseRetry(dispatch);
  return runStep(chosen, dispatch);
}

function ambiguous({ message }: Dispatch, first: Step, second: Step): MediatorError {
  return new MediatorError(
    'AMBIGUOUS_HANDLER',
    `${first.handler.label} and ${second.handler.label} fit this ${classNameOf(message)} equally. Narrow one, or give it a lower "priority".`,
  );
}
