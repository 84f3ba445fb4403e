/** Other pages of the same host share its storage. */
const PREFIX = "mythmaze/";

/**
 * Turns an exception, which would stop the game, into words for the player.
 * @template T
 * @param {() => T} action
 * @returns {{value: T} | {error: string}}
 */
function attempt(action) {
  try {
    return { value: action() };
  } catch (error) {
    const full = error instanceof DOMException && error.name === "QuotaExceededError";
    return { error: full ? "the browser's storage is full" : "this browser forbids storage, so nothing is kept" };
  }
}

export const storage = {
  names: () => attempt(() => Object.keys(localStorage).filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length))),
  get: (/** @type {string} */ name) => attempt(() => localStorage.getItem(PREFIX + name)),
  set: (/** @type {string} */ name, /** @type {string} */ text) => attempt(() => localStorage.setItem(PREFIX + name, text)),
  remove: (/** @type {string} */ name) => attempt(() => localStorage.removeItem(PREFIX + name)),
};
