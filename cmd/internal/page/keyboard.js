import { element } from "./dom.js";

/**
 * Passes on keys and pastes, but for the browser's own shortcuts and what is typed into a dialog.
 * @param {Game} game
 */
export function listenToKeyboard(game) {
  const dialog = element("dialog", HTMLDialogElement);
  /** @type {Set<string>} */
  const down = new Set();

  addEventListener("keydown", (event) => {
    const shortcut = (event.ctrlKey || event.altKey || event.metaKey) && !event.getModifierState("AltGraph");
    const leaves = event.key === "Tab" && event.shiftKey; // so that the focus is not trapped
    if (dialog.open || shortcut || leaves || event.target instanceof HTMLButtonElement && event.target.checkVisibility?.()) return;
    if (game.key(event.code, event.key, event.shiftKey, event.repeat)) {
      down.add(event.code);
      event.preventDefault();
    }
  });
  addEventListener("keyup", (event) => {
    // macOS reports no release while Command is down.
    for (const code of event.key === "Meta" ? [...down] : [event.code]) {
      if (down.delete(code)) game.release(code);
    }
  });
  addEventListener("paste", (event) => {
    if (!dialog.open) game.paste(event.clipboardData?.getData("text") ?? "");
  });
}
