import { useRef, type MouseEvent } from 'react';

/**
 * For a button that acts at once and then makes way: by the second click of a double one, the next row's button may
 * have come under the pointer. Spread `watch` on an element around it, and ask `isFirstClick` when it is pressed.
 */
export function useFirstClick() {
  const isRepeated = useRef(false);
  return {
    watch: { onMouseDownCapture: ({ detail }: MouseEvent) => void (isRepeated.current = detail > 1) },
    isFirstClick: () => {
      const isFirst = !isRepeated.current;
      isRepeated.current = false;
      return isFirst;
    },
  };
}
