import { element } from "./dom.js";

// As in ui/internal/frame and ui/internal/browser/screen_js.go.
const GRAIN = 3;
const BOLD = 1, WIDE = 2, CURSOR = 4;

/**
 * The lines that must join up, which a font's do not: from one edge of the cell to
 * another, in halves of a cell, and how heavy.
 * @type {Record<string, [number, number, number, number, number]>}
 */
const LINES = {
  "─": [0, 1, 2, 1, 1], "│": [1, 0, 1, 2, 1], "━": [0, 1, 2, 1, 3], "╸": [0, 1, 1, 1, 3], "╌": [0.5, 1, 1.5, 1, 1],
  "╭": [1, 2, 2, 1, 1], "╮": [1, 2, 0, 1, 1], "╰": [1, 0, 2, 1, 1], "╯": [1, 0, 0, 1, 1],
};

/** @param {HTMLCanvasElement} canvas */
function contextOf(canvas) {
  const context = canvas.getContext("2d");
  if (!context) throw new Error("this browser cannot draw on a canvas");
  return context;
}

/** The two canvases, and the same text for screen readers. */
export class Screen {
  columns = 0;
  rows = 0;
  touch = false;
  /** The game fills these two before it calls show and write. */
  pixels = new Uint8ClampedArray(4);
  inks = new Uint8Array(0);
  /** @type {(buttons: [string, string][]) => void} */
  offer = () => {};

  #cell = 0; // its width, in the device's pixels
  #lower = contextOf(element("pixels", HTMLCanvasElement));
  #upper = contextOf(element("glyphs", HTMLCanvasElement));
  /** @type {string[]} */
  #lines = [];
  #telling = 0;

  /** Takes the largest cells of which 80×26 fit, or on a phone 40×20. */
  fit() {
    const { width, height } = element("stage", HTMLElement).getBoundingClientRect();
    const density = devicePixelRatio;
    const wanted = density * Math.max(Math.min(width / 80, height / 52), Math.min(width / 40, height / 40, 10));
    const step = density < 2 && wanted >= 9 ? GRAIN : 1; // or the art's pixels would be seen to differ
    const cell = (this.#cell = Math.max(GRAIN, Math.floor(wanted / step) * step));
    this.columns = Math.max(1, Math.min(300, Math.floor((width * density) / cell)));
    this.rows = Math.max(1, Math.min(100, Math.floor((height * density) / (2 * cell))));
    for (const [{ canvas }, scale] of /** @type {const} */ ([[this.#lower, GRAIN], [this.#upper, cell]])) {
      canvas.width = this.columns * scale;
      canvas.height = this.rows * 2 * scale;
      canvas.style.width = `${(this.columns * cell) / density}px`;
      canvas.style.height = `${(this.rows * 2 * cell) / density}px`;
      canvas.style.left = `${Math.floor((width * density - this.columns * cell) / 2) / density}px`;
      canvas.style.top = `${Math.floor((height * density - this.rows * 2 * cell) / 2) / density}px`;
    }
    this.pixels = new Uint8ClampedArray(4 * this.#lower.canvas.width * this.#lower.canvas.height);
    this.inks = new Uint8Array(4 * this.columns);
    this.#lines = [];
  }

  /**
   * Returns the pixel of the lower layer that a pointer is on.
   * @param {MouseEvent} event
   * @returns {[number, number]}
   */
  pixelAt(event) {
    const { canvas } = this.#lower, box = canvas.getBoundingClientRect();
    return [Math.floor(((event.clientX - box.left) / box.width) * canvas.width), Math.floor(((event.clientY - box.top) / box.height) * canvas.height)];
  }

  show() {
    this.#lower.putImageData(new ImageData(this.pixels, this.#lower.canvas.width), 0, 0);
  }

  /**
   * Draws a row of text.
   * @param {number} y
   * @param {string} text its cells, with a zero after each
   */
  write(y, text) {
    const pen = this.#upper, cell = this.#cell, inks = new DataView(this.inks.buffer), cells = text.split("\0");
    pen.save();
    pen.translate(0, 2 * cell * y);
    pen.beginPath();
    pen.rect(0, 0, pen.canvas.width, 2 * cell);
    pen.clip();
    pen.clearRect(0, 0, pen.canvas.width, 2 * cell);
    pen.textAlign = "center";
    for (let x = 0, last = -1; x < this.columns; x++) {
      const ink = inks.getUint32(4 * x), glyph = cells[x].trim();
      if (!glyph && !(ink & CURSOR)) continue;
      if (ink !== last) {
        pen.fillStyle = pen.strokeStyle = `#${(ink >>> 8).toString(16).padStart(6, "0")}`;
        pen.font = `${ink & BOLD ? "bold " : ""}${Math.floor(cell / 0.62)}px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace`;
        last = ink;
      }
      const width = ink & WIDE ? 2 * cell : cell;
      if (ink & CURSOR) pen.fillRect(x * cell, cell / 4, Math.ceil(cell / 7), 1.5 * cell);
      if (Object.hasOwn(LINES, glyph)) this.#line(x, LINES[glyph]);
      else pen.fillText(glyph, x * cell + width / 2, Math.round(1.55 * cell), width);
    }
    pen.restore();
    this.#lines[y] = cells.join("");
    this.#telling ||= setTimeout(() => this.#tell(), 50);
  }

  /**
   * @param {number} x
   * @param {[number, number, number, number, number]} line
   */
  #line(x, [fromX, fromY, toX, toY, weight]) {
    const pen = this.#upper, cell = this.#cell;
    pen.lineWidth = weight * Math.max(1, Math.round(cell / 9));
    const sharp = (pen.lineWidth % 2) / 2;
    const across = (/** @type {number} */ half) => x * cell + Math.floor((half * cell) / 2) + (half === 1 ? sharp : 0);
    const down = (/** @type {number} */ half) => half * cell + (half === 1 ? sharp : 0);
    pen.beginPath();
    pen.moveTo(across(fromX), down(fromY));
    pen.quadraticCurveTo(across(1), down(1), across(toX), down(toY));
    pen.stroke();
  }

  /** Copies the screen into the document. What is chosen in a menu is read out, or else the message. */
  #tell() {
    this.#telling = 0;
    element("text", HTMLElement).textContent = this.#lines.join("\n");
    const chosen = this.#lines.find((line) => line.includes(" › ")) ?? this.#lines[this.rows - 2] ?? "";
    const words = chosen.replace(/[│›‹]/g, "").trim(), spoken = element("spoken", HTMLElement);
    if (spoken.textContent !== words) spoken.textContent = words;
  }
}
