// The worked calculation: what is open, the way back, and where the reader's focus goes.

import { byId } from "./page.js";

export class Calculation {
  #trail = [];
  #opener = null; // the id of what had focus before
  #arriving = false;

  /** `reveal(sheet, topic)` is asked to bring a topic's diagram into view. */
  constructor(editor, reveal) {
    Object.assign(this, { editor, reveal });
    this.panel = byId("calculation");
    editor.root.addEventListener("click", ({ target }) => this.#clicked(target.closest("button")));
    this.panel.addEventListener("change", ({ target }) => {
      if (target.id === "calculation-topic") this.#go({ kind: "topic", id: target.value, along: null });
      else this.#go({ ...this.opened, along: Number(target.value) });
    });
    document.addEventListener("keydown", ({ key, target }) => {
      if (key === "Escape" && this.opened && !target.closest("dialog, .menu")) this.close();
    });
    editor.addEventListener("preview", ({ detail }) => this.#shown(detail));
  }

  get opened() { return this.#trail.at(-1) ?? null; }

  /** Opens something from outside the panel. The keyboard follows, and comes back on closing. */
  open(opened) {
    this.#opener = document.activeElement.id;
    this.#trail = [];
    this.#go(opened);
  }

  close() {
    const hadFocus = this.panel.contains(document.activeElement);
    this.#trail = [];
    this.panel.hidden = true;
    if (hadFocus) byId(this.#opener)?.focus();
    this.editor.live.refresh(0);
  }

  #go(opened) {
    if (opened) this.#trail.push(opened);
    this.#arriving = true;
    this.editor.live.refresh(0);
  }

  #clicked(button) {
    if (!button) return;
    const { check, open: kind, id } = button.dataset;
    if (button.id === "calculation-close") this.close();
    else if (button.id === "calculation-back") this.#go(void this.#trail.pop());
    else if (check) this.open({ kind: "check", id: check, along: null });
    else if (kind && !this.panel.contains(button)) this.open({ kind, id, along: null });
    else if (kind) this.#go({ kind, id, along: kind === "check" ? null : Number(byId("steps").dataset.along) });
  }

  #shown({ sheet, topic }) {
    if (!this.opened) return;
    this.panel.hidden = false;
    byId("calculation-back").hidden = this.#trail.length < 2;
    if (!this.#arriving) return;
    this.#arriving = false;
    const steps = byId("steps");
    const sought = this.opened.kind === "quantity" && steps.querySelector(".sought");
    steps.scrollTop = sought ? sought.offsetTop - steps.clientHeight / 2 : 0;
    if (sheet) this.reveal(sheet, topic);
    if (!document.activeElement.matches("#calculation select, #inputs *")) steps.focus({ preventScroll: true });
  }
}
