import { element } from "./dom.js";

/**
 * Shows a line of text to change or copy.
 * @param {string} label
 * @param {string} text
 * @param {(answer: string) => void} [answered]
 */
export function showDialog(label, text, answered) {
  const dialog = element("dialog", HTMLDialogElement), answer = element("answer", HTMLInputElement);
  element("question", HTMLElement).textContent = label;
  answer.value = text;
  dialog.returnValue = "";
  dialog.onclose = () => dialog.returnValue === "ok" && answered?.(answer.value);
  dialog.showModal();
  answer.select();
}

/**
 * Tries the share sheet, then the clipboard, and at last shows the text.
 * @param {string} text
 */
export async function share(text) {
  try {
    return await navigator.share(/^https?:\S+$/.test(text) ? { url: text } : { text });
  } catch (error) {
    if (error instanceof DOMException && error.name === "AbortError") return;
  }
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    showDialog("Copy this, and send it to a friend", text.replaceAll("\n", " · "));
  }
}

/**
 * @param {string} name
 * @param {string} text
 */
export function download(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/**
 * Passes on a file that is picked or dropped.
 * @param {Game} game
 */
export function listenForFiles(game) {
  const picker = element("picker", HTMLInputElement);
  const open = async (/** @type {File | undefined} */ file) => {
    if (!file) return;
    // One byte past the limit is enough for a refusal. A folder reads as an empty file.
    const bytes = await file.slice(0, game.mostBytes + 1).arrayBuffer().catch(() => new ArrayBuffer(0));
    game.file(file.name, new Uint8Array(bytes));
    picker.value = "";
  };
  picker.addEventListener("change", () => open(picker.files?.[0]));
  addEventListener("dragover", (event) => event.preventDefault());
  addEventListener("drop", (event) => {
    event.preventDefault();
    open(event.dataTransfer?.files[0]);
  });
}

/**
 * Passes on what stands after the #, now and whenever it changes.
 * @param {Game} game
 */
export function followLinks(game) {
  const follow = () => {
    if (location.hash.length < 2) return;
    // The state outlasts a reload, and a link that is opened afresh has none.
    const followed = history.state?.hash === location.hash ? Number(history.state.followed) : 0;
    history.replaceState({ hash: location.hash, followed: followed || Date.now() }, "");
    let fragment = location.hash.slice(1);
    try {
      fragment = decodeURIComponent(fragment);
    } catch {
      // The game says what is wrong with it as it stands.
    }
    game.link(fragment, followed);
  };
  addEventListener("hashchange", follow);
  follow();
}
