/** Copies the text that an element shows. If the browser refuses, the text is left selected and the answer is false. */
export async function copyText(element: HTMLElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(element.textContent);
    return true;
  } catch {
    // Over plain HTTP there is no clipboard to write to, but selected text can be copied.
    getSelection()?.selectAllChildren(element);
    // eslint-disable-next-line @typescript-eslint/no-deprecated -- its successor needs HTTPS
    return document.execCommand('copy');
  }
}
