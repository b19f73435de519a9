/** Not every browser knows a country's time zones. */
type Locale = Intl.Locale & { getTimeZones?: () => string[] | undefined };

function zonesOf(country: string) {
  const locale: Locale = new Intl.Locale('und', { region: country });
  return locale.getTimeZones?.() ?? [];
}

/** The clock says more about where a house is built than the language does: many a browser speaks American. */
export function guessCountry(known: string[], timeZone: string, languages: readonly string[]): string | undefined {
  const spoken = languages.flatMap((language) => language.split('-').slice(1));
  return (
    known.find((country) => zonesOf(country).includes(timeZone)) ?? spoken.find((country) => known.includes(country))
  );
}
