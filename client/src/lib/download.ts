/** Saves a file, by default under the name that the server gives it. */
export const download = (href: string, name = '') =>
  Object.assign(document.createElement('a'), { href, download: name }).click();
