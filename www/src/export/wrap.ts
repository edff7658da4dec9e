// Breaks sentences into lines, with no DOM to measure them.

/** In ems, a little wider than Helvetica sets it. */
function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    if (/[\s.,:;()/’'iljtfr·₀-₉²]/.test(character)) width += 0.37;
    else if (/[mwMW…→−+=<>÷√жмшщюыф]|\p{Lu}/u.test(character)) width += 0.84;
    else width += /\p{Script=Cyrillic}/u.test(character) ? 0.63 : 0.56;
  }
  return width;
}

/** Words, with a pixel such as (3, 4) and a formula such as p = 0 + 12 each counting as one. */
const PHRASES = /(?:\(−?\d+, | [=+−÷<>] |[^ ])+/g;
const WORDS = /(?:\(−?\d+,\s|\S)+/g;

/** Lines of at most `ems`. A formula is broken only if no line could hold it. */
export function wrapped(text: string, ems: number): string[] {
  const phrases = text.match(PHRASES) ?? [];
  const words = phrases.flatMap((phrase) => (widthOf(phrase) <= ems ? phrase : (phrase.match(WORDS) ?? [])));
  const lines: string[] = [];
  for (const word of words) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && widthOf(longer) <= ems) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}
