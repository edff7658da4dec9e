// Keeps text text, in each language that is exported.

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** For the content of an element or of an attribute in double quotes, in HTML and in XML. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '').replace(/\p{Cc}/gu, ' ');
}

export function escapeMarkdown(text: string): string {
  return text
    .replace(/[\\`*_[\]|$~]/g, '\\$&')
    .replace(/[&<>]/g, (character) => ENTITIES[character] ?? '')
    .replace(/\p{Cc}/gu, ' ');
}
