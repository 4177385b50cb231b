// The parts of the report, gathered from the form, from surveys and from files. They outlast a reload.

import { closeDialog, openPage } from "./dialog.js";
import { button, h, toast } from "./dom.js";
import { keep, recall } from "./kept.js";

export const report = recall("report", { parts: [], project: {}, rules: "", sheets: "worst" });

export const keepReport = () => keep("report", report);

/** A part of the same name may be this one before a change, or another under the same title. Only the user knows. */
function addPart(part) {
  const same = report.parts.findIndex((one) => one.name === part.name);
  const put = (at) => {
    report.parts.splice(at, 1, part);
    keepReport();
    closeDialog();
    toast(
      `The report now has ${report.parts.length} part${report.parts.length > 1 ? "s" : ""}. Save it under “Report”.`,
    );
  };
  const append = () => put(report.parts.length);
  if (same < 0) return append();
  const choices = [button("Keep both", append, ".primary"), button("Replace it", () => put(same))];
  openPage(`The report already has “${part.name}”`, h("p.buttons", {}, choices));
}

export const addCase = (name, about) => addPart({ name: String(name), case: about.case, carried: about.carried });

export function addTable(name, { id, map, decimal, worksheet, rules }) {
  if (rules) report.rules = rules;
  addPart({ name, id, reading: { map: { ...map }, decimal, worksheet } });
}
