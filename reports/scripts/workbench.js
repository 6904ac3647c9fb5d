// Holds the unsaved text, and asks the server what comes of it. Nothing is calculated here.

import { setText, showEditor, showProblems } from "./editor.js";
import { answered, fieldFaults, flushFields, forgetTyping, hasFaultyField, keyOf, showFields } from "./fields.js";
import { byId, download, fill, post, Refusal } from "./page.js";

const start = JSON.parse(byId("start").textContent);
const { file, discard, notSaved } = document.body.dataset;
const text = byId("text");
const state = { overrides: {}, lang: document.documentElement.lang, case: "", position: null, component: "", check: "", picture: "sketch" };
const changes = new Map();
const PICTURES = ["sketch", "path"];
const PAUSE = { typing: 250, detail: 80, file: 700, patience: 500 };
let { saved, stamp } = start;
let newer = null; // The file on disk, where it has changed under unsaved work.
let solved = false;
let wanted = false;
let running = null;
let leaving = false;
let saving = false;
let design = 0; // Counts the changes, so that a late answer for an earlier design is dropped.
let typingTimer, detailTimer;

const asked = (more) => ({ ...state, text: text.value, ...more });
const isUnsaved = () => text.value !== saved.text || changes.size > 0 || Object.keys(state.overrides).length > 0;
const mayDiscard = () => !isUnsaved() || confirm(discard);

function showState() {
  const stale = !solved || hasFaultyField();
  document.body.classList.toggle("stale", stale);
  byId("no-result").toggleAttribute("hidden", !stale);
  byId("has-errors").toggleAttribute("hidden", !byId("lost").hidden);
  byId("faults").textContent = byId("editor").hidden ? "" : fieldFaults().join(" ");
  byId("unsaved").toggleAttribute("hidden", !isUnsaved());
  byId("conflict").toggleAttribute("hidden", !newer);
  byId("save").toggleAttribute("disabled", hasFaultyField());
  byId("pdf").toggleAttribute("disabled", stale);
  if (isUnsaved()) byId("saved").hidden = true;
}

function fail(error) {
  byId(error instanceof Refusal ? "failure" : "lost").hidden = false;
  byId("failure").textContent = error.message;
  showState();
}

function markChoice() {
  document.body.classList.toggle("chosen", Boolean(state.component));
  for (const node of document.querySelectorAll("[data-component], [data-check]")) {
    const { component, check } = node.dataset;
    node.classList.toggle("current", check ? check === state.check : component === state.component);
  }
}

function showView(view) {
  solved = Boolean(view.verdict);
  for (const [id, html] of Object.entries(view.html)) fill(id, html);
  byId("drawing").classList.toggle("unsolved", !solved && "drawing" in view.html);
  for (const name of PICTURES) byId(`show-${name}`).ariaPressed = name === state.picture;
  showProblems(view.errors, view.warnings);
  if (solved) {
    byId("title").textContent = view.title;
    const cases = byId("case");
    if (String([...cases.options].slice(1).map((option) => option.value)) !== String(view.cases)) {
      cases.replaceChildren(cases.options[0], ...view.cases.map((name) => new Option(name, name)));
    }
    cases.value = view.cases.includes(state.case) ? state.case : "";
    byId("stroke").hidden = !view.stroke;
    if (view.stroke) {
      byId("position").max = view.stroke.last;
      byId("position").value = state.position ?? view.stroke.position;
      byId("position").ariaValueText = byId("angle").value = view.stroke.angle;
    }
  }
  markChoice();
  showState();
}

function showLists({ checks, fields }) {
  fill("checks", checks);
  showFields(fields, change);
  markChoice();
  showState();
  clearTimeout(detailTimer);
  detailTimer = setTimeout(() => running || showDetail(), PAUSE.detail);
}

async function showDetail() {
  const request = asked();
  try {
    const { html } = await (await post("/detail", request)).json();
    if (JSON.stringify(request) !== JSON.stringify(asked())) return;
    const open = [...byId("detail").querySelectorAll("details")].map((each) => each.open);
    fill("detail", html);
    byId("detail").querySelectorAll("details").forEach((each, index) => (each.open = open[index] ?? each.open));
    markChoice();
  } catch (error) {
    if (!(error instanceof Refusal)) fail(error);
  }
}

// One request at a time. Whatever changes meanwhile goes into the next.
async function run() {
  document.body.ariaBusy = true;
  while (wanted) {
    wanted = false;
    const request = asked({ changes: [...changes.values()] });
    changes.clear();
    const slow = setTimeout(() => document.body.classList.add("waiting"), PAUSE.patience);
    try {
      const view = await (await post("/view", request)).json();
      if (text.value !== request.text) {
        for (const each of request.changes) if (!changes.has(keyOf(each))) changes.set(keyOf(each), each);
        wanted = true;
        continue;
      }
      setText(view.text);
      state.overrides = view.overrides;
      answered(request.changes, view.refused);
      showView(view);
      if (solved) showLists(await (await post("/lists", asked({ text: view.text }))).json());
    } catch (error) {
      for (const each of request.changes) if (!changes.has(keyOf(each))) changes.set(keyOf(each), each);
      solved = false;
      fail(error);
    } finally {
      clearTimeout(slow);
    }
  }
  running = null;
  document.body.classList.remove("waiting");
  document.body.ariaBusy = false;
}

function refresh() {
  clearTimeout(typingTimer);
  wanted = true;
  return (running ??= run());
}

function designChanges() {
  design += 1;
  byId("failure").hidden = true;
  fill("cures", "");
}

function change(...list) {
  for (const each of list) changes.set(keyOf(each), each);
  designChanges();
  return refresh();
}

function replaceText(value) {
  changes.clear();
  state.overrides = {};
  forgetTyping();
  designChanges();
  setText(value);
  return refresh();
}

function loadFile(version) {
  [saved, newer] = [version, null];
  return replaceText(saved.text);
}

async function settled() {
  flushFields();
  await refresh();
}

async function save() {
  await settled();
  if (hasFaultyField()) return fail(new Refusal([notSaved, ...fieldFaults()].join(" ")));
  if (saving) return;
  saving = true;
  try {
    if (isUnsaved()) saved = await (await post("/save", asked({ version: saved.version }))).json();
    byId("saved").hidden = false;
    await refresh();
  } catch (error) {
    fail(error);
  }
  saving = false;
}

async function whileShowing(id, job) {
  byId(id).hidden = false;
  await job().catch(fail);
  byId(id).hidden = true;
}

async function downloadReport() {
  await settled();
  if (!solved || hasFaultyField()) return;
  download(await (await post("/report", asked())).blob(), file.replace(/(\.\w+)?$/, ".pdf"));
}

async function size(check) {
  await settled();
  const sized = design;
  const { html } = await (await post("/size", asked({ check }))).json();
  if (sized !== design || hasFaultyField()) return;
  fill("cures", html);
  (byId("cures").querySelector("button") ?? byId("cures")).focus();
}

async function apply(cure) {
  forgetTyping();
  await change(...cure);
  byId("checks").querySelector("button")?.focus();
}

async function choose(component = "", check = "") {
  Object.assign(state, { component, check });
  markChoice();
  // A check is worked at its worst position, and the drawing goes there too.
  if (check && state.position !== null) {
    state.position = null;
    await refresh();
  }
  await showDetail();
  byId("detail").scrollTop = 0;
  byId("detail").querySelector(".worked.current")?.scrollIntoView({ block: "nearest" });
}

async function followFile() {
  try {
    const known = saved;
    const found = await (await fetch(`/file?stamp=${stamp}`)).json();
    const wasLost = !byId("lost").hidden;
    byId("lost").hidden = true;
    // An answer that crossed a save of our own may be older than that.
    if (!saving && known === saved && (found.saved || wasLost)) {
      stamp = found.stamp;
      newer = found.saved ? (found.saved.version === saved.version ? null : found.saved) : newer;
      const isIdle = !isUnsaved() && !running;
      await (newer && (isIdle || newer.text === text.value) ? loadFile(newer) : refresh());
    }
  } catch (error) {
    fail(error);
  }
  setTimeout(followFile, PAUSE.file);
}

function keepAndReload(lang) {
  sessionStorage.setItem("draft", JSON.stringify({ file, saved, text: text.value, state, editing: !byId("editor").hidden }));
  leaving = true;
  location.search = `?lang=${lang}`;
}

function resume() {
  const kept = JSON.parse(sessionStorage.getItem("draft"));
  sessionStorage.removeItem("draft");
  setText(saved.text);
  showView(start.view);
  if (solved) showLists(start.lists);
  showEditor(!solved);
  if (kept?.file !== file) return;
  [saved, stamp] = [kept.saved, ""];
  Object.assign(state, kept.state, { lang: state.lang });
  setText(kept.text);
  showEditor(kept.editing);
  refresh();
}

function activate(target) {
  const { component, check, size: failed, changes: cure } = target.closest("[data-component], [data-size], [data-changes]")?.dataset ?? {};
  if (component && !target.closest("#detail")) choose(component, check);
  else if (failed) whileShowing("sizing", () => size(failed));
  else if (cure) apply(JSON.parse(cure));
  else if (target.id === "close") choose();
  else if (target.closest("nav")) showState();
}

document.addEventListener("click", (event) => activate(event.target));
document.addEventListener("keydown", (event) => {
  const onShape = event.target instanceof SVGElement && ["Enter", " "].includes(event.key);
  const saves = event.key === "s" && (event.ctrlKey || event.metaKey);
  if (onShape || saves) event.preventDefault();
  if (onShape) activate(event.target);
  if (saves) save();
});
text.addEventListener("input", () => {
  forgetTyping();
  designChanges();
  showState();
  clearTimeout(typingTimer);
  typingTimer = setTimeout(refresh, PAUSE.typing);
});
byId("case").onchange = (event) => ((state.case = event.target.value), refresh());
byId("position").oninput = (event) => ((state.position = event.target.valueAsNumber), refresh());
byId("worst").onclick = () => ((state.position = null), refresh());
for (const name of PICTURES) byId(`show-${name}`).onclick = () => ((state.picture = name), refresh());
byId("save").onclick = save;
byId("revert").onclick = () => mayDiscard() && loadFile(newer ?? saved);
byId("pdf").onclick = () => byId("writing").hidden && whileShowing("writing", downloadReport);
byId("theirs").onclick = () => mayDiscard() && loadFile(newer);
byId("mine").onclick = () => download(new Blob([text.value]), file);
byId("language").onclick = (event) => settled().then(() => keepAndReload(event.target.value));
byId("example").onchange = async (event) => {
  const name = event.target.value;
  event.target.value = "";
  if (name && mayDiscard()) await fetch(`/examples/${name}`).then((found) => found.text()).then(replaceText, fail);
};
addEventListener("beforeunload", (event) => isUnsaved() && !leaving && event.preventDefault());

resume();
followFile();
