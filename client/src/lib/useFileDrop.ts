import { useState, type DragEvent } from 'react';

/** The props of an element that takes dropped files. It has `data-over` while some hover above it. */
export function useFileDrop(onDrop: (files: File[]) => void) {
  const [isOver, setOver] = useState(false);
  const forFiles = (action: (event: DragEvent) => void) => (event: DragEvent) => {
    if (!event.dataTransfer.types.includes('Files')) return;
    event.preventDefault();
    action(event);
  };
  return {
    'data-over': isOver,
    onDragOver: forFiles(() => setOver(true)),
    onDragLeave: () => setOver(false),
    onDrop: forFiles(({ dataTransfer }) => {
      setOver(false);
      onDrop([...dataTransfer.files]);
    }),
  };
}
