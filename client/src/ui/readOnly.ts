import { createContext, use, type ReactNode } from 'react';

/** True where the user may only read. Fields that save by themselves then become text, and forms are left out. */
export const ReadOnlyContext = createContext(false);

export const useIsReadOnly = () => use(ReadOnlyContext);

/** Holds what leads to a change, such as a button, so that a reader never sees it. */
export const Editing = ({ children }: { children: ReactNode }) => (useIsReadOnly() ? null : children);
