import { storage } from "./storage.js";

/** Returns the secret by which a server knows this browser, or null if none can be kept. */
function token() {
  const kept = storage.get("token");
  if ("value" in kept && kept.value) return kept.value;
  const fresh = Array.from(crypto.getRandomValues(new Uint8Array(24)), (byte) => byte.toString(16).padStart(2, "0")).join("");
  return "value" in storage.set("token", fresh) ? fresh : null;
}

/**
 * Asks the server that the page came from. The status is 0 if there is no answer.
 * @param {string} path
 * @param {string} body is posted, unless it is empty
 * @param {(status: number, text: string) => void} answer
 */
export async function request(path, body, answer) {
  let status = 0, text = "";
  try {
    const secret = body && token(), post = { method: "POST", body, headers: new Headers(secret ? { Authorization: `Bearer ${secret}` } : {}) };
    const response = await fetch(path, { signal: AbortSignal.timeout(30_000), ...(body ? post : {}) });
    text = await response.text();
    status = response.status;
  } catch {
    // The game words it.
  }
  answer(status, text);
}
