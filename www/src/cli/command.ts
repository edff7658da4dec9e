// What a subcommand is, and what they all share.

import { type ParseArgsConfig, parseArgs } from 'node:util';

export const EXIT = { fine: 0, notRight: 1, badInput: 2 } as const;

export interface Command {
  /** What follows the command's name. */
  usage: string;
  summary: string;
  /** The rest of its `--help`. */
  help: string;
  /** Resolves to an exit code. Whatever it throws is printed, and exits with 2. */
  run(args: string[]): Promise<number>;
}

/** The arguments are wrong, so the message is followed by a pointer to `--help`. */
export class UsageError extends Error {}

type Options = NonNullable<ParseArgsConfig['options']>;

/** Reads the options, and one argument for each of the `names`. */
export function readArguments<const Given extends Options>(args: string[], options: Given, names: string[]) {
  try {
    const parsed = parseArgs({ args, options, allowPositionals: true });
    const [missing, extra] = [names[parsed.positionals.length], parsed.positionals[names.length]];
    if (missing) throw new Error(`${missing} is missing.`);
    if (extra !== undefined) throw new Error(`“${extra}” is one argument too many.`);
    return parsed;
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/ To specify a positional.*/s, ''));
  }
}

/** Prints on stderr. A link is quoted in messages, so it must not bring terminal codes with it. */
export function warn(message: string): void {
  console.error(`rasterlab: ${message.replace(/[^\P{Cc}\n]/gu, '\ufffd')}`);
}
