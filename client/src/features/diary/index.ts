export { entryPath, useLatestEntries } from './api';
export { useEntryWords } from './useEntryWords';
