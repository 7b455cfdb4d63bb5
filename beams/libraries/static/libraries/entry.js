// The page that edits one entry of the office library.

import { Editor, watchPane } from "../workbench/editor.js";
import { byId, onSaveKey } from "../workbench/page.js";
import { post } from "../workbench/server.js";
import { offerStrandEditing } from "../workbench/strands.js";

const pane = watchPane(() => editor.live.refresh());
const editor = new Editor(() => ({ pane: pane() }));
let sending = false;

async function save(asNew = false) {
  if (sending) return;
  sending = true;
  await editor.settled;
  const reply = await post(editor.urls.save, editor.message({ as_new: asNew }));
  sending = Boolean(reply?.go);
  byId("refused").hidden = !reply?.refused;
  byId("refused").textContent = reply?.refused ?? "";
  if (reply?.problems) editor.refuse(reply.problems);
  if (reply?.go) {
    editor.store.markSaved(structuredClone(editor.store.draft), editor.store.basedOn);
    location.assign(reply.go);
  }
}

onSaveKey(save);
byId("save").addEventListener("click", () => save());
byId("save-as-new")?.addEventListener("click", () => save(true));
byId("delete")?.addEventListener("click", () => byId("delete-dialog").showModal());
if (byId("strand-tools")) offerStrandEditing(editor);
editor.open();
