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

/** Reads the options, and one argument for each of the `names`. A last name that ends in … may repeat. */
export function readArguments<const Given extends Options>(args: string[], options: Given, names: string[]) {
  try {
    const parsed = parseArgs({ args, options, allowPositionals: true });
    const [missing, extra] = [names[parsed.positionals.length], parsed.positionals[names.length]];
    if (missing) throw new Error(`${missing.replace('…', '')} is missing.`);
    if (extra !== undefined && !names.at(-1)?.endsWith('…'))
      throw new Error(`“${extra}” is one argument too many.`);
    return parsed;
  } catch (error) {
    throw new UsageError(
      (error as Error).message.replace(/ To specify a positional.*/s, '').replaceAll('\n', ' '),
    );
  }
}

/** The one of `known` that `--format` names, in any letter case. */
export function formatNamed<Name extends string>(given: string, known: readonly Name[]): Name {
  const name = known.find((name) => name === given.toLowerCase());
  if (!name) throw new UsageError(`--format cannot be “${given}”. It can be: ${known.join(', ')}.`);
  return name;
}

/** Others choose the links and the file names, which must not move the cursor, turn the text or forge a row. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Prints on stderr. */
export function warn(...lines: string[]): void {
  console.error(`rasterlab: ${lines.map(printable).join('\n')}`);
}
