// The address that an export or a snippet carries.

/**
 * `site` and `link` as one address. Whatever could end an attribute, a string, a Markdown link or a line
 * is percent-encoded, which leaves the address the same to a browser.
 */
export function addressOf(site: string, link?: string): string {
  const encoded = (character: string) =>
    Array.from(
      new TextEncoder().encode(character),
      (byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`,
    ).join('');
  const safe = (text: string) => text.replace(/[^\w%&+,./:;=?@[\]~-]/gu, encoded);
  return link === undefined ? safe(site) : `${safe(site)}#${safe(link)}`;
}

export function isOnWeb(site: string): boolean {
  return /^https?:\/\//i.test(site);
}

/** A path on the author's disk is of no use to a reader, so then a file carries the scene alone. */
export function carriedAddress(site: string, link: string): string {
  return addressOf(isOnWeb(site) ? site : '', link);
}

/** Whether the address works on this computer alone. */
export function isLocal(site: string): boolean {
  const host = /^https?:\/\/(?:[^/?#]*@)?(\[.*?\]|[^:/?#]*)/i.exec(site)?.[1];
  return host === undefined || /^((.*\.)?localhost\.?|127(\.\d+){3}|0\.0\.0\.0|\[::1?\])$/i.test(host);
}

/** A web address as someone typed it, tidied and without its fragment. */
export function webSite(typed: string): string | undefined {
  try {
    const { href } = new URL(typed);
    return isOnWeb(href) ? href.replace(/#.*/, '') : undefined;
  } catch {
    return undefined;
  }
}
