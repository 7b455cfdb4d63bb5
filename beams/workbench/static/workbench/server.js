// Requests to the server, and what the page says when they cannot be answered.

import { byId } from "./page.js";

const PATIENCE = 20_000;
const TYPING_PAUSE = 70;
const RETRY = 3000;

/** Shows one of the page's notices of trouble, or with null none. */
function showTrouble(kind) {
  for (const notice of byId("trouble").children) notice.hidden = notice.dataset.trouble !== kind;
}

/** The server's reply, or null once the page says why there is none. */
export async function post(url, body) {
  // The cookie, because signing in again in another tab changes the token.
  const token = document.cookie.match(/(?:^|; )csrftoken=([^;]*)/)?.[1] ?? "";
  let trouble = "offline";
  try {
    const response = await fetch(url, {
      method: "POST",
      headers: { "Content-Type": "application/json", "X-CSRFToken": token, "HX-Request": "true" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(PATIENCE),
    });
    if (response.ok) {
      const reply = await response.json();
      showTrouble(null);
      return reply;
    }
    const byStatus = { 401: "signed-out", 403: token ? "denied" : "signed-out", 404: "denied" };
    trouble = byStatus[response.status] ?? (response.status > 500 ? "offline" : "fault");
  } catch {
    // No connection, or no answer in time.
  }
  showTrouble(trouble);
  return null;
}

/** Calls `ask` for a preview after each edit. Only the reply to the latest edit is ever shown. */
export class Live {
  #edits = 0;
  #timer;

  constructor({ ask, waiting, show, failed }) {
    Object.assign(this, { ask, waiting, show, failed });
    window.addEventListener("online", () => this.refresh(0));
  }

  refresh(delay = TYPING_PAUSE) {
    this.waiting();
    this.#schedule(delay);
  }

  #schedule(delay) {
    const edit = ++this.#edits;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(async () => {
      const reply = await this.ask();
      if (edit !== this.#edits) return;
      if (reply) return this.show(reply);
      this.failed();
      if (byId("trouble").querySelector("[data-retries]:not([hidden])")) this.#schedule(RETRY);
    }, delay);
  }
}
