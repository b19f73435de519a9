/** Web storage throws when it is blocked or full. Nothing kept there is worth failing for. */
function tolerant(area: () => Storage) {
  return {
    get(key: string): string | null {
      try {
        return area().getItem(key);
      } catch {
        return null;
      }
    },
    set(key: string, value: string | null): void {
      try {
        if (value === null) area().removeItem(key);
        else area().setItem(key, value);
      } catch {
        // The value then lasts only as long as the page.
      }
    },
  };
}

export const deviceStorage = tolerant(() => localStorage);
export const tabStorage = tolerant(() => sessionStorage);
