export const openInTab = (url: string) => void window.open(url, '_blank', 'noopener');

/** Saves a file under the name that the server gives it. */
export const download = (url: string) =>
  Object.assign(document.createElement('a'), { href: url, download: '' }).click();
