// Fills in one language's messages.

/** A text with {placeholders}, or one for each plural form of the placeholder `count`. */
export type Message = string | Partial<Record<Intl.LDMLPluralRule, string>>;
export type Messages = Record<string, Message>;
export type Values = Readonly<Record<string, string | number | undefined>>;

export interface Translate {
  (key: string, values?: Values): string;
  language: string;
  has(key: string): boolean;
}

export function translator(language: string, messages: Messages): Translate {
  const plurals = new Intl.PluralRules(language);
  const has = (key: string) => Object.hasOwn(messages, key);

  function translate(key: string, values: Values = {}): string {
    const message = has(key) ? messages[key] : undefined;
    const text =
      typeof message === 'object'
        ? (message[plurals.select(Number(values.count))] ?? message.other)
        : message;
    if (text === undefined) console.error(`Rasterlab has no message "${key}" in "${language}".`);
    return (text ?? key).replace(/\{(\w+)\}/g, (placeholder, name: string) =>
      String(values[name] ?? placeholder),
    );
  }

  return Object.assign(translate, { language, has });
}
