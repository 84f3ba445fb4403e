import { element } from "./dom.js";

// As in ui/internal/frame and ui/internal/browser/screen_js.go.
const GRAIN = 3;
const BOLD = 1, WIDE = 2, CURSOR = 4;

const FONTS = 'ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace';

/**
 * The lines that must join up, which a font's do not: from one edge of the cell to
 * another, in halves of a cell, and how heavy.
 * @type {Record<string, [number, number, number, number, number]>}
 */
const LINES = {
  "─": [0, 1, 2, 1, 1], "│": [1, 0, 1, 2, 1], "━": [0, 1, 2, 1, 3], "╸": [0, 1, 1, 1, 3], "╌": [0.5, 1, 1.5, 1, 1],
  "╭": [1, 2, 2, 1, 1], "╮": [1, 2, 0, 1, 1], "╰": [1, 0, 2, 1, 1], "╯": [1, 0, 0, 1, 1],
};

/**
 * @param {HTMLCanvasElement} canvas
 * @param {boolean} alpha
 */
function contextOf(canvas, alpha) {
  const context = canvas.getContext("2d", { alpha });
  if (!context) throw new Error("this browser cannot draw on a canvas");
  return context;
}

/** The two layers, and the same text for screen readers. */
export class Screen {
  columns = 0;
  rows = 0;
  touch = false;
  /** The game fills these two before it calls show and write. A colour is eight bytes, from blue. */
  colours = new Uint8Array(0);
  inks = new Uint8Array(0);
  /** @type {(buttons: [string, string][]) => void} */
  offer = () => {};

  #image = new ImageData(1, 1);
  #cell = 0; // its width, in the device's pixels
  #lower = contextOf(element("pixels", HTMLCanvasElement), false);
  /**
   * A canvas to a row, and none for a blank one: a browser copies all of one that has changed.
   * @type {(CanvasRenderingContext2D | undefined)[]}
   */
  #upper = [];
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
    const glyphs = element("glyphs", HTMLElement);
    for (const { style } of [this.#lower.canvas, glyphs]) {
      style.width = `${(this.columns * cell) / density}px`;
      style.height = `${(this.rows * 2 * cell) / density}px`;
      style.left = `${Math.floor((width * density - this.columns * cell) / 2) / density}px`;
      style.top = `${Math.floor((height * density - this.rows * 2 * cell) / 2) / density}px`;
    }
    glyphs.replaceChildren();
    this.#upper = [];
    this.#lower.canvas.width = this.columns * GRAIN;
    this.#lower.canvas.height = this.rows * 2 * GRAIN;
    this.#image = new ImageData(this.#lower.canvas.width, this.#lower.canvas.height);
    this.colours = new Uint8Array(2 * this.#image.data.length);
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
    const from = new Int32Array(this.colours.buffer), to = new Int32Array(this.#image.data.buffer);
    for (let i = 0; i < to.length; i++) {
      const rgb = from[2 * i];
      to[i] = 0xff000000 | ((rgb & 0xff) << 16) | (rgb & 0xff00) | ((rgb >> 16) & 0xff);
    }
    this.#lower.putImageData(this.#image, 0, 0);
  }

  /**
   * Draws a row of text.
   * @param {number} y
   * @param {string} text its cells, with a zero after each
   * @param {number} from the first cell that has changed
   * @param {number} to the one after the last
   */
  write(y, text, from, to) {
    const cells = text.split("\0"), blank = !(this.#lines[y] = cells.join("")).trim();
    if (!this.#telling) this.#telling = setTimeout(() => this.#tell(), 100);
    if (blank) {
      this.#upper[y]?.canvas.remove();
      this.#upper[y] = undefined;
      return;
    }
    const pen = (this.#upper[y] ??= this.#addRow(y)), cell = this.#cell, inks = new DataView(this.inks.buffer);
    pen.clearRect(from * cell, 0, (to - from) * cell, 2 * cell);
    pen.textAlign = "center";
    for (let x = from, last = -1; x < to; x++) {
      const ink = inks.getUint32(4 * x), glyph = cells[x].trim();
      if (!glyph && !(ink & CURSOR)) continue;
      if (ink !== last) pen.fillStyle = pen.strokeStyle = `#${(ink >>> 8).toString(16).padStart(6, "0")}`;
      if (last < 0 || (ink ^ last) & BOLD) pen.font = `${ink & BOLD ? "bold " : ""}${Math.floor(cell / 0.62)}px ${FONTS}`;
      last = ink;
      const width = ink & WIDE ? 2 * cell : cell;
      if (ink & CURSOR) pen.fillRect(x * cell, cell / 4, Math.ceil(cell / 7), 1.5 * cell);
      if (Object.hasOwn(LINES, glyph)) this.#line(pen, x, LINES[glyph]);
      else pen.fillText(glyph, x * cell + width / 2, Math.round(1.55 * cell), width);
    }
  }

  /** @param {number} y */
  #addRow(y) {
    const canvas = Object.assign(document.createElement("canvas"), { width: this.columns * this.#cell, height: 2 * this.#cell });
    canvas.style.top = `${(100 * y) / this.rows}%`;
    return contextOf(element("glyphs", HTMLElement).appendChild(canvas), true);
  }

  /**
   * @param {CanvasRenderingContext2D} pen
   * @param {number} x
   * @param {[number, number, number, number, number]} line
   */
  #line(pen, x, [fromX, fromY, toX, toY, weight]) {
    const cell = this.#cell;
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
