/** What the game listens to: ui/internal/browser/events_js.go. */
interface Game {
  /** Returns whether the game has a use for the key. */
  key(code: string, key: string, shift: boolean, repeat: boolean): boolean;
  release(code: string): void;
  swipe(arrow: string): void;
  /** Takes a pixel of the lower layer. */
  point(x: number, y: number, clicked: boolean, finger: boolean): void;
  button(key: string): void;
  erase(): void;
  paste(text: string): void;
  /** Followed is when this tab first did so, in Unix milliseconds, or 0. */
  link(fragment: string, followed: number): void;
  file(name: string, bytes: Uint8Array): void;
  resize(): void;
  blur(): void;
  hide(): void;
  /** The size of the largest file that it opens. */
  mostBytes: number;
}

/** The runtime's own script, which the build takes from Go. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
