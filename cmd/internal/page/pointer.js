import { element } from "./dom.js";
/** @import { Screen } from "./screen.js" */

/** How far a finger goes, in CSS pixels, before that is a swipe. Any farther, and it would be no tap either. */
const SWIPE = 15;
/** How long it rests before the same way is a new swipe, in milliseconds. */
const REST = 250;

/**
 * Passes on the mouse, taps and swipes. A finger that stays down swipes each time that it turns.
 * @param {Game} game
 * @param {Screen} screen
 */
export function listenToPointer(game, screen) {
  const stage = element("stage", HTMLElement);
  let finger = { id: -1, x: 0, y: 0, arrow: "", time: 0 };

  stage.addEventListener("pointerdown", (event) => {
    finger = { id: event.pointerType === "mouse" ? -1 : event.pointerId, x: event.clientX, y: event.clientY, arrow: "", time: 0 };
  });
  stage.addEventListener("pointermove", (event) => {
    if (event.pointerType === "mouse") return game.point(...screen.pixelAt(event), false, false);
    const across = event.clientX - finger.x, down = event.clientY - finger.y;
    const far = Math.max(Math.abs(across), Math.abs(down)), aside = Math.min(Math.abs(across), Math.abs(down));
    // A thumb moves in an arc, so a turn must be a clear one.
    if (event.pointerId !== finger.id || !event.buttons || far < SWIPE) return;
    const arrow = far === Math.abs(across) ? (across > 0 ? "ArrowRight" : "ArrowLeft") : down > 0 ? "ArrowDown" : "ArrowUp";
    const clear = !finger.arrow || far > 2 * aside;
    if (clear && (arrow !== finger.arrow || event.timeStamp - finger.time > REST)) game.swipe(arrow);
    finger = { id: finger.id, x: event.clientX, y: event.clientY, arrow: clear ? arrow : finger.arrow, time: event.timeStamp };
  });
  // A click, and not the finger's lifting: only that may open a keyboard on every phone.
  stage.addEventListener("click", (event) => {
    if (!finger.arrow) game.point(...screen.pixelAt(event), true, finger.id >= 0);
  });
  stage.addEventListener("contextmenu", (event) => finger.id >= 0 && event.preventDefault());
  // Safari scrolls and zooms whatever the style says. A tap must be left alone, or it makes no click.
  stage.addEventListener("touchmove", (event) => (finger.arrow || event.touches.length > 1) && event.preventDefault(), { passive: false });
}

/**
 * Returns the function that fills the bar, with the key and label of each button.
 * @param {Game} game
 * @returns {(buttons: [string, string][]) => void}
 */
export function buttonBar(game) {
  const bar = element("buttons", HTMLElement);
  const press = (/** @type {Event} */ event) => event.target instanceof HTMLButtonElement && game.button(event.target.value);
  // No click comes while another finger steers. One with no count is from a screen reader or a key.
  bar.addEventListener("pointerup", press);
  bar.addEventListener("click", (event) => event.detail === 0 && press(event));
  bar.addEventListener("mousedown", (event) => event.preventDefault()); // which would take the keys from the game

  return (buttons) => {
    bar.classList.toggle("many", buttons.length > 8);
    while (bar.children.length > buttons.length) bar.lastChild?.remove();
    buttons.forEach(([value, textContent], i) => {
      Object.assign(bar.children[i] ?? bar.appendChild(document.createElement("button")), { value, textContent });
    });
  };
}
