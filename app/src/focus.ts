/** A browser drops the focus when its element goes, as a button does once its work is done. */

/** Moves it then to what opened the dialog, or else to the nearest panel. Returns how to stop. */
export function keepFocus(): () => void {
  let [inDialog, inPage]: [HTMLElement[], HTMLElement[]] = [[], []];
  const note = (event: FocusEvent): void => {
    const [target, ...around] = event.composedPath().filter((it) => it instanceof HTMLElement);
    if (!target) return;
    const trail = [target, ...around.filter((it) => it.hasAttribute("tabindex"))];
    const dialog = target.closest("dialog");
    inDialog = trail.filter((it) => dialog?.contains(it));
    if (!dialog) inPage = trail;
  };
  const observer = new MutationObserver(() => {
    const trail = [...inDialog, ...inPage];
    if (document.activeElement === document.body && trail[0]?.isConnected === false)
      trail.find((it) => it.isConnected)?.focus({ preventScroll: true });
  });
  addEventListener("focusin", note);
  observer.observe(document.body, { childList: true, subtree: true });
  return () => {
    removeEventListener("focusin", note);
    observer.disconnect();
  };
}
