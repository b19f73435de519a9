import 'i18next';

declare global {
  /** The English texts by namespace, which type-check every key. A feature adds its own in its `i18n.d.ts`. */
  interface Translations {
    common: typeof import('./en/common.json');
  }
}

declare module 'i18next' {
  interface CustomTypeOptions {
    defaultNS: 'common';
    resources: Translations;
  }
}
