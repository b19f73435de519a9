/** The web address that a text names, if it does. One that comes without a scheme is taken to be https. */
export function webAddress(text: string): string | undefined {
  const hasScheme = /^[a-z][a-z\d+.-]*:(?!\d)/i.test(text);
  if (!hasScheme && !/^[^\s/]+\.[^\s/]+(\/|$)/.test(text)) return undefined;
  const address = hasScheme ? text : `https://${text}`;
  return URL.canParse(address) && ['http:', 'https:'].includes(new URL(address).protocol) ? address : undefined;
}
