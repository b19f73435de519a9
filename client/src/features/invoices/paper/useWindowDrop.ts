import { useEffect, useEffectEvent, useState } from 'react';

/** Takes files that are dropped anywhere, unless a part of the page has taken them. Tells whether some hover. */
export function useWindowDrop(onDrop: (files: File[]) => void): boolean {
  const [isOver, setOver] = useState(false);
  const handle = useEffectEvent((event: DragEvent) => {
    const isOurs = !event.defaultPrevented && event.dataTransfer?.types.includes('Files') === true;
    setOver(isOurs && event.type === 'dragover');
    if (!isOurs) return;
    event.preventDefault();
    if (event.type === 'drop') onDrop([...event.dataTransfer.files]);
  });

  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, (event) => handle(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return isOver;
}
