import { fork } from 'node:child_process';
import { once } from 'node:events';
import type { Request } from './measure.js';

export interface ContenderProcess {
  ask(request: Request): Promise<number>;
  stop(): Promise<unknown>;
}

/** Starts measure.ts for one `contender/scenario/size`, and waits until it is ready. */
export async function startContender(entry: string): Promise<ContenderProcess> {
  const child = fork(new URL('./measure.js', import.meta.url), [entry]);
  const exited = once(child, 'exit');
  const answer = async () => {
    const [value] = await Promise.race([once(child, 'message'), exited.then(() => [])]);
    if (value === undefined) throw new Error(`${entry} failed`);
    return value as number;
  };
  await answer();
  return {
    ask(request) {
      child.send(request);
      return answer();
    },
    stop() {
      child.kill();
      return exited;
    },
  };
}
