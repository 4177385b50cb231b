// The form on one side, and its result on the other, kept in step.

import { link, state, writeAddress } from "./address.js";
import { closeDialog, openPage } from "./dialog.js";
import { appLink, button, byId, capital, fill, h, toast } from "./dom.js";
import { ask, setup } from "./engine.js";
import { bench as lent } from "./evidence.js";
import { choose, saving, takeDrops } from "./files.js";
import { Form } from "./form.js";
import { addCase } from "./parts.js";
import { badge, noVerdict, verdictBox } from "./result.js";
import { openFiles, showKinds } from "./starting.js";
import { TABS } from "./tabs.js";

const UNITS = ["si", "kgf", "imperial"];

export class Bench {
  /** `showView` brings the bench to the front. */
  constructor(showView) {
    this.showView = showView;
    this.form = new Form(byId("form"), () => this.changed());
    this.edition = 0;
    Object.assign(lent, {
      hasField: (key) => this.form.placeOf(key)?.dataset.key === key,
      goTo: (key) => this.form.goTo(key),
      openExample: (id) => this.openExample(id),
    });
    showKinds(this);
    this.wireButtons();
    this.wireTabs();
    this.wireGlance();
  }

  get about() {
    return {
      case: structuredClone(state.case),
      units: UNITS.includes(state.units) ? state.units : null,
      carried: state.carried.split("\n").filter(Boolean),
    };
  }

  get tab() {
    return TABS.find((tab) => tab.name === state.tab) ?? TABS[0];
  }

  /** Show the case that `state` holds. */
  load() {
    this.kind = setup.kinds.find((kind) => kind.name === state.case.kind);
    this.form.show(this.kind, state.case);
    byId("kind-title").textContent = this.kind.title;
    for (const chip of byId("kinds").querySelectorAll("[data-kind]")) {
      chip.ariaCurrent = chip.dataset.kind === this.kind.name ? "true" : null;
    }
    byId("kind-list").value = this.kind.name;
    for (const id of ["entry", "outcome"]) byId(id).scrollTop = 0;
    fill(byId("verdict"));
    fill(byId("panel"));
    // The first example comes ready checked, so there is something to see before the engine has started.
    const isFirst =
      JSON.stringify(state.case) === JSON.stringify(setup.kinds[0].starter) && !state.units && !state.carried;
    if (isFirst && this.tab === TABS[0]) {
      this.showAnswer(setup.first, this.about);
      fill(byId("panel"), this.tab.body(this.about, setup.first.result));
    }
    if (isFirst && setup.way === "none" && this.tab === TABS[0]) this.showChoices();
    else this.refresh(isFirst && this.tab === TABS[0]);
  }

  /** Take another case. `choices.carried` are reservations from where it came, which the case alone does not show. */
  replace(draft, said, choices = {}) {
    Object.assign(state, { view: "check", tab: "", carried: "", case: structuredClone(draft) }, choices);
    writeAddress(true);
    closeDialog();
    this.showView();
    this.load();
    const undo = () => history.back();
    toast(said, " ", button("Undo", undo, ".link"));
  }

  openExample(id) {
    const example = setup.examples.find((one) => one.id === id);
    this.replace(example.case, `From ${example.citation}.`, example.size ? { tab: "size", size: example.size } : {});
  }

  useRules(rules) {
    this.replace({ ...state.case, rules }, `Now under ${rules}.`, { carried: state.carried });
    byId("outcome").focus();
  }

  choose(name, value) {
    state[name] = value;
    writeAddress();
    this.refresh(name !== "units");
  }

  changed() {
    toast();
    writeAddress();
    this.refresh();
  }

  /** One request is out at a time, and only the answer to the latest edition is shown. */
  async refresh(verdictHolds = false) {
    this.edition++;
    this.showChoices();
    const parts = ["verdict", "glance", "panel"].map(byId);
    if (!verdictHolds) for (const part of parts) part.classList.add("stale");
    if (byId("panel").dataset.tab !== this.tab.title && this.tab !== TABS[0]) parts[2].classList.add("stale");
    if (this.isAsking) return;
    this.isAsking = true;
    try {
      for (let asked = 0; asked !== this.edition; ) {
        asked = this.edition;
        const { about, tab } = this;
        const answer = await ask({ ...about, ask: "check" });
        if (asked !== this.edition) continue;
        this.showAnswer(answer, about);
        const body = answer.result || tab.needsNoResult ? await tab.body(about, answer.result, this) : this.ghost();
        if (asked === this.edition) this.showPanel(tab, body);
      }
    } finally {
      this.isAsking = false;
    }
  }

  showAnswer(answer, about) {
    const { result } = answer;
    this.form.annotate(answer.readings, answer.faults);
    fill(byId("verdict"), result ? verdictBox(result, about) : noVerdict(answer, (key) => this.form.goTo(key)));
    const words = result
      ? [capital(result.answer), result.caveat].filter(Boolean).join(", ")
      : answer.faults[0].text.replaceAll("`", "");
    fill(
      byId("glance"),
      result ? badge(result.verdict) : h("span.badge.is-error", {}, "No verdict"),
      h("span", {}, words),
    );
    byId("spoken").textContent = result ? `${result.verdict}: ${words}` : `No verdict. ${answer.faults[0].text}`;
    for (const id of ["verdict", "glance"]) byId(id).classList.remove("stale");
    for (const id of ["save-sheet", "save-pdf"]) byId(id).disabled = !result || setup.way === "none";
    document.title = `${about.case.title ?? this.kind.title} · rivetbook`;
  }

  showPanel(tab, body) {
    const panel = byId("panel");
    const focused = panel.contains(document.activeElement) && document.activeElement.id;
    fill(panel, body);
    panel.classList.remove("stale");
    panel.dataset.tab = tab.title;
    if (focused) byId(focused)?.focus();
    panel.dispatchEvent(new Event("answered", { bubbles: true }));
  }

  /** While the input is faulty only a pale drawing stays, so that the page does not jump at each keystroke. */
  ghost() {
    const drawing = byId("panel").querySelector(".picture > figure");
    if (!drawing) return h("p.quiet.lead", {}, "The result appears here once the form is complete.");
    return h("div.picture.ghost", { "aria-hidden": "true" }, drawing);
  }

  showChoices() {
    byId("units").value = this.about.units ?? "";
    byId("carried").hidden = !state.carried;
    fill(
      byId("carried"),
      "The survey's reservations on this row stay with it, on sheets and in a report. ",
      button("I have allowed for them", () => this.replace(state.case, "The survey's reservations are off."), ".link"),
    );
    for (const [at, element] of [...byId("tabs").children].entries()) {
      const isChosen = TABS[at] === this.tab;
      Object.assign(element, { ariaSelected: String(isChosen), tabIndex: isChosen ? 0 : -1 });
      if (isChosen) byId("panel").setAttribute("aria-labelledby", element.id);
    }
  }

  wireTabs() {
    const tabs = TABS.map((tab, at) =>
      button(tab.title, () => this.choose("tab", tab.name), "", { role: "tab", id: `tab-${at}` }),
    );
    fill(byId("tabs"), tabs);
    byId("tabs").addEventListener("keydown", (event) => {
      const at = tabs.indexOf(event.target);
      const next = { ArrowRight: (at + 1) % tabs.length, ArrowLeft: at - 1, Home: 0, End: -1 }[event.key];
      if (next === undefined) return;
      event.preventDefault();
      tabs.at(next).focus();
      tabs.at(next).click();
    });
  }

  wireButtons() {
    const open = (files) => files.length > 0 && openFiles(this, files);
    const actions = {
      "open-case": () => choose("", open, true),
      "save-case": saving(() => ask({ ...this.about, ask: "save" })),
      "save-sheet": saving(() => ask({ ...this.about, ask: "sheet", full: Boolean(state.full) })),
      "save-pdf":
        setup.way === "app"
          ? saving(() => ask({ ...this.about, ask: "sheet", format: "pdf", full: Boolean(state.full) }))
          : explainPdf,
      "copy-link": copyLink,
      "to-report": () => addCase(state.case.title ?? this.kind.title, this.about),
      "clear-case": () => this.replace({ kind: state.case.kind, rules: state.case.rules }, "The form is empty."),
    };
    for (const [id, action] of Object.entries(actions)) byId(id).addEventListener("click", action);
    byId("to-report").hidden = setup.way !== "app";
    byId("units").addEventListener("change", (event) => this.choose("units", event.target.value));
    takeDrops(byId("view-check"), open);
  }

  /** On a narrow screen the verdict follows the form as a strip, which leads to the result and back. */
  wireGlance() {
    let place = 0;
    byId("glance").addEventListener("click", () => {
      place = scrollY;
      byId("outcome").scrollIntoView();
      byId("outcome").focus({ preventScroll: true });
    });
    byId("to-form").addEventListener("click", () => scrollTo(0, place));
    const watch = (seen) => byId("view-check").classList.toggle("at-result", seen.at(-1).isIntersecting);
    new IntersectionObserver(watch, { rootMargin: "0px 0px -25% 0px" }).observe(byId("outcome"));
  }
}

function explainPdf() {
  openPage(
    "A PDF needs the installed program",
    h("p", {}, "Here, use “Save sheet”, open that file, and print it to PDF from your browser. It is laid out for A4."),
    h("p", {}, appLink()),
  );
}

async function copyLink() {
  const reach = setup.way === "app" ? " It opens wherever the app runs." : "";
  try {
    await navigator.clipboard.writeText(link());
    toast(`The link is copied. It holds the whole case.${reach}`);
  } catch {
    openPage("The link to this case", h("textarea", { rows: 6, readonly: true, "aria-label": "Link" }, link()));
  }
}
