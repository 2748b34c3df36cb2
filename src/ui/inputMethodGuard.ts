/** Safari ends the composition before it sends the Enter that confirms it, so only this code tells that key apart. */
const PROCESSED_BY_INPUT_METHOD = 229;

/**
 * Keys that convert, confirm or cancel Japanese input are stopped here, on their way down from the window,
 * so no key handler in the app needs a guard of its own.
 */
export function guardInputMethodKeys(): void {
  const guard = (event: KeyboardEvent) => {
    if (event.isComposing || event.keyCode === PROCESSED_BY_INPUT_METHOD) event.stopImmediatePropagation();
  };
  addEventListener('keydown', guard, { capture: true });
}
