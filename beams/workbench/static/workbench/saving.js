// Saving a revision, meeting someone else's, and saving the strand pattern to the library.

import { byId, onSaveKey, say } from "./page.js";
import { post } from "./server.js";

const UNSENT = "It could not be sent. Your edits are kept in this browser.";

/** Runs `send` when a dialog's form is submitted, once at a time. It returns what went wrong. */
function onSubmit(dialog, send) {
  const problem = dialog.querySelector(".problem");
  let sending = false;
  dialog.addEventListener("close", () => { problem.textContent = ""; });
  dialog.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (sending) return;
    sending = true;
    problem.textContent = (await send()) ?? "";
    sending = false;
  });
}

function showSavedRevision() {
  byId("saved").dispatchEvent(new Event("revision-saved"));
  byId("pdf").querySelector("[aria-live]").replaceChildren(); // a PDF of the revision before
}

export function offerSaving(editor) {
  const { store } = editor;
  const [dialog, conflictDialog, note] = ["save-dialog", "conflict-dialog", "note"].map(byId);
  let conflict;

  async function save(asNewBeam = false) {
    const draft = structuredClone(store.draft);
    const reply = await post(editor.urls.save, editor.message({ draft, note: note.value, as_new_beam: asNewBeam }));
    if (!reply || reply.refused) return reply?.refused ?? UNSENT;
    dialog.close();
    if (reply.problems) {
      editor.refuse(reply.problems);
    } else if (reply.conflict) {
      conflict = reply.conflict;
      conflictDialog.innerHTML = conflict.html;
      conflictDialog.showModal();
    } else if (reply.go) {
      store.markSaved(draft, store.basedOn);
      location.assign(reply.go);
    } else {
      note.value = "";
      store.markSaved(draft, reply.saved);
      showSavedRevision();
      say(reply.say);
    }
  }

  async function ask() {
    if (dialog.open) return dialog.querySelector("form").requestSubmit();
    if (document.querySelector("dialog[open]")) return;
    if (!byId("save")) return say("Changes to this beam cannot be saved.");
    await editor.settled;
    if (editor.root.dataset.state === "stale" && editor.problems.length) editor.refuse(editor.problems);
    else if (!store.dirty) say(`Nothing has changed since revision ${store.basedOn}.`);
    else dialog.showModal();
  }

  onSaveKey(ask);
  byId("save")?.addEventListener("click", ask);
  onSubmit(dialog, save);
  conflictDialog.addEventListener("click", async ({ target }) => {
    if (target.dataset.combine) {
      conflictDialog.close();
      store.rebase(conflict.saved, conflict.number, conflict[target.dataset.combine]);
      showSavedRevision();
      say(`Combined with revision ${conflict.number}. Look at the checks, then save.`);
    } else if (target.matches("[data-as-new]")) {
      conflictDialog.close();
      const wrong = await save(true);
      if (wrong) say(wrong);
    }
  });

  editor.addEventListener("preview", ({ detail: { latest } }) => {
    const notice = byId("newer");
    notice.hidden = latest.number <= store.basedOn;
    const next = store.dirty ? "When you save, you can see what changed and combine it with yours." : "Reload to see it.";
    notice.textContent = `${latest.author} has saved revision ${latest.number}. You are working from revision ${store.basedOn}. ${next}`;
  });
  byId("pdf").addEventListener("click", () => {
    if (store.dirty) say("The PDF is of the last saved revision. Save first to include your edits.");
  });
}

export function offerPatternSaving(editor) {
  const dialog = byId("pattern-dialog");
  byId("keep-pattern").addEventListener("click", () => dialog.showModal());
  onSubmit(dialog, async () => {
    const reply = await post(editor.urls.pattern, editor.message({ name: byId("pattern-name").value }));
    if (!reply?.key) return reply?.refused ?? reply?.problems[0].message ?? UNSENT;
    byId("pick-patterns").options[0].after(new Option(reply.name, reply.key));
    dialog.close();
    say(`${reply.name} is in the office library.`);
  });
}
