/** Web storage throws when it is blocked or full. Nothing kept there is worth failing for. */
function tolerant(area: () => Storage) {
  function attempt<T>(access: (storage: Storage) => T): T | null {
    try {
      return access(area());
    } catch {
      return null;
    }
  }
  return {
    keys: () => attempt(Object.keys) ?? [],
    get: (key: string) => attempt((storage) => storage.getItem(key)),
    set(key: string, value: string | null): void {
      attempt((storage) => (value === null ? storage.removeItem(key) : storage.setItem(key, value)));
    },
  };
}

export const deviceStorage = tolerant(() => localStorage);
export const tabStorage = tolerant(() => sessionStorage);
