// One report on a whole structure: its parts, its title block, and the file.

import { bullets, button, capital, faultBox, fill, h, labelled, select } from "./dom.js";
import { finished, setup, task, upload } from "./engine.js";
import { choose, dropZone, save } from "./files.js";
import { keepReport, report } from "./parts.js";
import { progressLine } from "./progress.js";
import { badge } from "./result.js";

const TITLE_BLOCK = ["project", "client", "engineer", "checker", "job_number", "revision", "date"];
const SHEETS = [
  ["worst", "worst and failing parts"],
  ["all", "every part"],
  ["none", "none: only the summary"],
];

export function reportView(bench) {
  const list = h("div");
  const choices = h("div.fields");
  const status = h("div", { role: "status" });
  const changed = () => {
    keepReport();
    fill(status);
  };

  function showParts() {
    const line = (part, at) => {
      const remove = () => {
        report.parts.splice(at, 1);
        changed();
        showParts();
      };
      const open = () =>
        bench.replace(part.case, "After a change, add it to the report again.", {
          carried: (part.carried ?? []).join("\n"),
        });
      const from = part.case ? "from the form" : part.reading ? "a survey, with its columns as matched" : "";
      return [
        button("Remove", remove, ".link.remove", { "aria-label": `Remove ${part.name}` }),
        part.case ? button(part.name, open, ".link") : part.name,
        h("small", {}, from),
      ];
    };
    const none = h(
      "p.quiet",
      {},
      "There are no parts yet. “Add to report”, under Check and Survey, brings them here too.",
    );
    fill(list, bullets(report.parts.map(line), ".entries") || none);
    const setting = (name, label, options) => {
      const onchange = (event) => {
        report[name] = event.target.value;
        changed();
      };
      return labelled(label, select(options, report[name], { id: `report-${name}`, onchange }));
    };
    const sets = setup.rule_sets.map((one) => [one.id, `all under ${one.title}`]);
    fill(
      choices,
      setting("rules", "Rules", [["", "each part under its own"], ...sets]),
      setting("sheets", "Full working for", SHEETS),
    );
  }

  async function take(files) {
    for (const file of files) {
      const sent = await upload(file);
      if (sent.faults) return fill(status, faultBox(sent.faults));
      report.parts.push({ name: file.name, id: sent.id });
      changed();
      showParts();
    }
  }

  function entry(name, tag = "input", help = "") {
    const input = h(tag, { id: `project-${name}` });
    input.value = report.project[name] ?? "";
    input.addEventListener("input", () => {
      report.project[name] = input.value;
      changed();
    });
    return labelled(capital(name.replace("_", " ")), input, help, tag === "input" && name !== "project" ? "" : ".wide");
  }

  const logoName = h("span.quiet", {}, report.logo?.name);
  async function takeLogo([file]) {
    const sent = await upload(file);
    if (sent.faults) return fill(status, faultBox(sent.faults));
    report.logo = { name: file.name, id: sent.id };
    fill(logoName, file.name);
    changed();
  }

  async function write(format) {
    const readings = report.parts.map((part) => part.reading ?? {});
    const started = task("report/write", {
      parts: report.parts,
      project: { ...report.project, assumptions: report.project.assumptions?.split("\n") ?? [] },
      logo: report.logo?.id,
      format,
      sheets: report.sheets,
      rules: report.rules || null,
      units: bench.about.units,
      map: Object.assign({}, ...readings.map((one) => one.map)),
      decimal: readings.find((one) => one.decimal)?.decimal,
      worksheet: readings.find((one) => one.worksheet)?.worksheet,
    });
    const found = await finished(started, (progress) => fill(status, progressLine(progress)));
    if (found.faults) fill(status, faultBox(found.faults));
    else {
      const headline = h("h2", {}, badge(found.verdict), " ", h("span", {}, capital(found.answer)));
      fill(status, h(`div.verdict.is-${found.verdict}`, {}, headline, bullets(found.lines, ".reservations")));
      save(found.file);
    }
    status.scrollIntoView({ block: "nearest" });
  }

  const element = h(
    "div.column",
    { onshown: showParts },
    h("h2", {}, "A report on the whole structure"),
    dropZone("Drop case files and spreadsheets here.", "", take, true),
    list,
    h("h3", {}, "Title block"),
    h("p.quiet", {}, "A project file among the parts fills what you leave empty."),
    h(
      "div.fields",
      {},
      TITLE_BLOCK.map((name) => entry(name)),
      entry("description", "textarea"),
      entry("assumptions", "textarea", "One a line"),
    ),
    h(
      "p.buttons",
      {},
      button("Choose a logo…", () => choose(".png,.jpg,.jpeg", takeLogo)),
      logoName,
    ),
    h("h3", {}, "Save"),
    choices,
    h(
      "p.buttons",
      {},
      button("Save as PDF", () => write("pdf"), ".primary"),
      button("Save for Word", () => write("docx")),
      button("Save as a web page", () => write("html")),
    ),
    status,
  );
  return element;
}
