"""Turns the steps' files into the tables of docs/results.md."""
import json
import re
from collections import Counter, defaultdict
from collections.abc import Callable
from pathlib import Path
from typing import Any

from steps import ENCODERS, PAPERS_TASKS, RECIPES

TASKS = (*PAPERS_TASKS, "alarm", "fibrillation")
ENCODER_TITLES = {"builtin": "Built-in", "openecg": "OpenECG"}


def at(run: Any, path: str) -> Any:
    """The value under keys such as results/ppg/auroc, or None. `fused-ppg` names a difference."""
    for key in path.split("/"):
        if "-" in key:
            run = next((d for d in run["differences"] if f"{d['condition']}-{d['reference']}" == key), None)
        else:
            run = run.get(key)
        if run is None:
            break
    return run


def markdown(header: list[str], rows: list[list[str]]) -> str:
    lines = [header, ["---"] * len(header), *(row + [""] * (len(header) - len(row)) for row in rows)]
    return "\n".join("|" + "|".join(cell if cell == "---" else f" {cell} " if cell else " " for cell in line) + "|"
                     for line in lines)


class Tables:
    def __init__(self, work: Path, seeds: range) -> None:
        self.seeds = seeds
        self.runs: dict[str, list[Any]] = defaultdict(list)
        for seed in seeds:
            for path in sorted(work.glob(f"*-{seed}.json")):
                self.runs[path.stem.removesuffix(f"-{seed}")].append(json.loads(path.read_text()))

    def cell(self, step: str, path: str, form: str = ".3f") -> str:
        """The range over the seeds, with their number if some are missing."""
        values = [value for run in self.runs[step] if (value := at(run, path)) is not None]
        if not values:
            return ""
        low, high = (re.sub(r"^[-+](?=[0.]+$)", "", format(value, form)) for value in (min(values), max(values)))
        text = low if low == high else f"{low} to {high}"
        return text if len(values) == len(self.seeds) else f"{text} ({len(values)} seed{'s' * (len(values) > 1)})"

    def widest(self, step: str) -> str:
        bounds = [bound for run in self.runs[step] for bound in at(run, "results/ppg/auroc_ci")]
        return f"{min(bounds):.2f} to {max(bounds):.2f}" if bounds else ""

    def by_task(self, title: str, step: str, path: str, form: str = ".3f") -> list[str]:
        return [title, *(self.cell(step.format(task), path, form) for task in TASKS)]

    def rhythm(self) -> str:
        def row(title: str, by_labels: str, by_rules: str, control: str, form: str = ".3f") -> list[str]:
            return [title, self.cell("scores-retrieval", by_labels, form),
                    self.cell("rules", f"traces/{by_rules}", form), self.cell("rules", f"traces/{control}", form)]

        def trace_row(title: str, by_labels: str, key: str, form: str) -> list[str]:
            return row(title, by_labels, f"retrieved/{key}", f"mean_beat/{key}", form)

        rows = []
        for finding in ("irregular_no_p", "hidden_beat", "ectopic", "wide_qrs"):
            evidence = f"evidence/{finding}"
            rows += [row(f"`{finding}`: AUROC", f"{finding}_auroc", f"{evidence}/auroc",
                         f"{evidence}/intervals_alone_auroc"),
                     row("Its calibration error", f"{finding}_calibration", f"{evidence}/calibration_error", "none")]
        rows += [trace_row("P height in fibrillation over that in sinus rhythm", "p_ratio", "p_height_ratio", ".2f"),
                 trace_row("Heartbeats drawn", "found", "found_beats", ".1%"),
                 trace_row("Drawn beats that are false", "false", "false_beats", ".1%"),
                 trace_row("Heartbeats under a quiet baseline", "hidden", "hidden_beats", ".1%"),
                 trace_row("Waveform r", "waveform_r_challenge", "waveform_r", ".3f")]
        return markdown(["", "By the labels", "By our rules", "Control, by our rules"], rows)

    def generator(self) -> str:
        measures = [("Waveform r, BIDMC", "waveform_r_bidmc", ".3f"),
                    ("Waveform r, Challenge 2015", "waveform_r_challenge", ".3f"),
                    ("P height in sinus rhythm, over the QRS", "p_sinus", ".3f"),
                    ("P height in fibrillation over that in sinus rhythm", "p_ratio", ".2f"),
                    ("Heartbeats drawn", "found", ".1%"), ("Drawn beats that are false", "false", ".1%"),
                    ("Heartbeats under a quiet baseline", "hidden", ".1%"),
                    ("The same, of ventricular beats", "hidden_ventricular", ".1%")]
        return markdown(["", "Retrieval", "U-Net"], [
            [title, self.cell("scores-retrieval", key, form), self.cell("scores-unet", key, form)]
            for title, key, form in measures])

    def probes(self) -> str:
        default = "controls-{}-rhythm-builtin"
        rows = [self.by_task("Scored subjects", default, "counts/scored_subjects", "d"),
                self.by_task("Scored rows", default, "counts/scored_rows", "d"),
                self.by_task("Positive rows", default, "counts/scored_positives", "d"),
                self.by_task("Signal with a pseudo-ECG", default, "pseudo_ecg_coverage", ".0%"),
                self.by_task("**PPG only**", default, "results/ppg/auroc"),
                ["Its 95% intervals lie within", *(self.widest(default.format(task)) for task in TASKS)],
                self.by_task("The alarm's type alone", default, "results/alarm_type/auroc")]
        for encoder in ENCODERS:
            rows.append([f"**ECG encoder: {ENCODER_TITLES[encoder]}**"])
            for recipe in RECIPES:
                step = f"controls-{{}}-{recipe}-{encoder}"
                rows += [self.by_task(f"`{recipe}`: fused", step, "results/fused/auroc"),
                         self.by_task(f"`{recipe}`: mean beat", step, "results/fused_mean_beat/auroc")]
            rows.append(self.by_task("True ECG", f"controls-{{}}-rhythm-{encoder}", "results/fused_true_ecg/auroc"))
        return markdown(["AUROC", *map(str.capitalize, TASKS)], rows)

    def gains(self) -> str:
        def gain(step: str, difference: str) -> str:
            found = [d for run in self.runs[step] if (d := at(run, difference))]
            clear = sum(d["p"] < 0.05 for d in found)
            return self.cell(step, f"{difference}/auroc", "+.3f") + (f" [{clear}]" if found else "")

        pairs = (("fused - PPG only", "fused-ppg"), ("fused - mean beat", "fused-fused_mean_beat"),
                 ("true ECG - PPG only", "fused_true_ecg-ppg"))
        return markdown(["`rhythm` [seeds with p < 0.05]", *map(str.capitalize, TASKS)], [
            [f"{ENCODER_TITLES[encoder]}: {title}",
             *(gain(f"controls-{task}-rhythm-{encoder}", pair) for task in TASKS)]
            for encoder in ENCODERS for title, pair in pairs])

    def controls(self) -> str:
        default = "controls-{}-rhythm-builtin"
        rows = []
        for title, step, path, paper in (
            ("PPG duplicated - PPG only", default, "ppg_duplicated-ppg/auroc", "-, -0.005, +0.004"),
            ("Wider PPG", default, "results/ppg_wide/auroc", "-, 0.67, 0.69"),
            ("Fused, shuffled at test", default, "results/fused_shuffled/auroc", "-, 0.60, 0.63"),
            ("Fused, C = 20", "candidates-{}", "results/fused_c20/auroc", ""),
            ("Fused, C = 500", "candidates-{}", "results/fused_c500/auroc", ""),
            ("REGLE", "regle-{}", "results/regle/auroc", "0.47, 0.55, 0.55"),
            ("PPG only, labels shuffled", "shuffled-{}", "results/ppg/auroc", ""),
            ("F1: PPG only", default, "results/ppg/f1", "0.78, 0.09, 0.88"),
            ("F1: fused", default, "results/fused/f1", "0.82, 0.34, 0.87"),
            ("AUPRC: PPG only", default, "results/ppg/auprc", ""),
            ("AUPRC: fused", default, "results/fused/auprc", ""),
        ):
            rows.append([*self.by_task(title, step, path, "+.3f" if "-" in path else ".2f"), paper])
        return markdown(["AUROC, unless named", *map(str.capitalize, TASKS), "The paper"], rows)

    def fidelity(self) -> str:
        rows = []
        for title, recipe, tokens in (*((f"`{recipe}`", recipe, "ppg_only") for recipe in reversed(RECIPES)),
                                      ("`paper`, R-anchored", "paper", "r_anchored")):
            step = f"fidelity-{recipe}"
            rows.append([title, *(self.cell(step, f"{tokens}/{name}/pearson")
                                  for name in ("retrieved", "shuffled", "mean_beat")),
                         self.cell(step, f"{tokens}/versus_mean_beat/pearson/subject_wilcoxon_p")])
            if tokens == "ppg_only":
                rows[-1] += [self.cell(step, f"traces/{name}/waveform_r") for name in ("retrieved", "mean_beat")]
        return markdown(["", "Pearson r: retrieved", "Shuffled", "Mean beat", "p against it, over subjects",
                         "Waveform r", "Of the mean beat"], [*rows, ["The paper, R-anchored", "0.739", "0.479"]])

    def efficiency(self) -> str:
        def row(title: str, key: str, form: str, paper: str) -> list[str]:
            ways = ("token_lookup", "exact_knn")
            return [title, *(self.cell("efficiency", f"{way}/{key}", form) for way in ways), paper]

        return markdown(["`rhythm`, for 10 s on one thread", "Token", "Exact kNN", "The paper"], [
            row("Comparisons a beat", "comparisons", ",d", "4,096; 5.6 million"),
            row("Search and average, ms", "total_ms", ".1f", "15; 200"),
            ["With means remembered, ms", self.cell("efficiency", "token_lookup_remembered/total_ms", ".2f")],
            row("Pearson r", "pearson", ".3f", "")])

    def alarm_types(self, type_of_record: dict[str, str]) -> str:
        """Every run scores the same records."""
        if not (runs := self.runs["controls-alarm-rhythm-builtin"]):
            return ""
        counts = Counter((type_of_record[row["row"].partition("@")[0]], row["label"]) for row in runs[0]["rows"])
        types = sorted({name for name, _ in counts})
        classes = [(counts[name, 1], counts[name, 0]) for name in types]
        true, false = map(sum, zip(*classes))
        unexplained = sum(yes * no / (yes + no) for yes, no in classes) / (true * false / (true + false))
        titles = [name.replace("_Fib", " or fibrillation").replace("_", " ").capitalize() for name in types]
        return markdown(["", *titles, "Variance that the type explains"],
                        [["True alarms", *(f"{yes} of {yes + no}" for yes, no in classes), f"{1 - unexplained:.0%}"]])


def rewrite(page: Path, tables: dict[str, Callable[[], str]]) -> None:
    """Replaces the table that follows each `<!-- table NAME -->`."""
    text = page.read_text()
    for name, make in tables.items():
        mark = f"<!-- table {name} -->\n"
        text, count = re.subn(re.escape(mark) + r"(\|.*\n)*", lambda _: mark + (make() + "\n").lstrip(), text)
        if count != 1:
            raise SystemExit(f"{page} needs the line {mark.strip()} once.")
    page.write_text(text)
