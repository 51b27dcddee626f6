import type { OpenQueue } from '../sql/connection.js';
import type { Terminal } from './terminal.js';
import type { Options } from './usage.js';

export interface Invocation {
  /** The positional arguments after the command's name. */
  readonly args: readonly string[];
  readonly options: Options;
  readonly terminal: Terminal;
  /** Opens the database for as long as `work` takes. */
  connect<T>(work: (queue: OpenQueue) => Promise<T>): Promise<T>;
}

export interface CliCommand {
  /**
   * The options that this command takes. Others are refused, so that nobody thinks that a filter
   * was applied.
   */
  readonly options: readonly (keyof Options)[];
  readonly maxArgs: number;
  run(invocation: Invocation): Promise<void>;
}
