"""Every measurement as a step that leaves one file, named for the step, in the work folder."""
import json
import os
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from inputs import Argument, Inputs

ROOT = Path(__file__).resolve().parents[2]
RECIPES = ("paper", "matched", "rhythm")
ENCODERS = ("builtin", "openecg")
PAPERS_TASKS = ("hypertension", "valence", "arousal")
EPOCHS = 10
DRAWS = 2000
TIMED_SEGMENTS = 50

Step = tuple[str, Callable[[Path], None]]


class Steps:
    def __init__(self, inputs: Inputs, work: Path, program: Path, threads: int) -> None:
        self.inputs = inputs
        self.work = work
        self.program = program
        self.threads = threads
        self.tasks = inputs.tasks(work / "fibrillation.csv")

    def need(self, name: str, make: Callable[[Path], None]) -> Path:
        """Runs a step unless its file exists. The file appears only once it is whole."""
        done = self.work / name
        if not done.exists():
            unfinished = self.work / "unfinished" / name
            unfinished.parent.mkdir(parents=True, exist_ok=True)
            start = time.monotonic()
            make(unfinished)
            unfinished.rename(done)
            print(f"{name}: {time.monotonic() - start:.0f} s", flush=True)
        return done

    def call(self, *arguments: Argument) -> None:
        places = {"P2EVQ_HOME": str(self.work / "home"), "P2EVQ_CACHE": str(self.work / "cache")}
        result = subprocess.run(list(map(str, arguments)), env=os.environ | places, capture_output=True, text=True)
        if result.returncode != 0:
            raise SystemExit(f"{arguments[0]} {arguments[1]} failed:\n{result.stderr}")

    def p2evq(self, *arguments: Argument) -> None:
        self.call(self.program, *arguments, "--threads", self.threads, "--quiet")

    def model(self, memory: str, recipe: str, encoder: str, seed: int) -> Path:
        def train(output: Path) -> None:
            flags: list[Argument] = ["--recipe", recipe, "--seed", seed, "--subject-table", self.inputs.subject_table]
            if memory == "half":
                flags += ["--epochs", EPOCHS]
            if encoder == "openecg":
                flags += ["--ecg-encoder", "torchscript", "--ecg-weights", self.openecg()]
            self.p2evq("train", *self.inputs.memory(memory), *flags, "-o", output)

        return self.need(f"model-{memory}-{recipe}-{encoder}-{seed}.h5", train)

    def openecg(self) -> Path:
        scripts = ROOT / "packaging/torchscript"
        return self.need("openecg.pt", lambda output: self.call(
            sys.executable, scripts / "export_encoder.py", scripts / "openecg_backbone.py", "--signal", "ecg",
            "--rate-hz", 500, "--samples", 5000, "--preprocessing", "rank", "-o", output))

    def probe(self, command: str, task: str, recipe: str, encoder: str, seed: int, flags: list[Argument],
              output: Path) -> None:
        self.need("fibrillation.csv", self.inputs.write_fibrillation_table)
        self.p2evq(command, self.model("half", recipe, encoder, seed), *self.tasks[task], *flags, "--seed", seed,
                   "--draws", DRAWS, "--no-history", "-o", output)

    def paired(self, command: str, memory: str, recipe: str, data_set: str, seed: int, output: Path) -> None:
        flags: list[Argument] = ["--segments", TIMED_SEGMENTS] if command == "efficiency" else []
        self.p2evq(command, self.model(memory, recipe, "builtin", seed), *self.inputs.test_records(data_set), *flags,
                   "--seed", seed, "--no-history", "-o", output)

    def traces(self, method: str, seed: int) -> Path:
        """A folder with the pseudo-ECG of each test record."""
        model = self.model("whole", "rhythm", "builtin", seed)
        records = self.inputs.test_records("bidmc") + self.inputs.test_records("challenge")

        def draw(output: Path) -> None:
            if method == "retrieval":
                self.p2evq("batch", model, *records, "-o", output)
            else:
                self.call(sys.executable, ROOT / "tests/bench/unet/unet.py", model, *records, "--seed", seed,
                          "--threads", self.threads, "-o", output)

        return self.need(f"traces-{method}-{seed}", draw)

    def score(self, method: str, seed: int, output: Path) -> None:
        import trace_scores  # Only these steps need SciPy, h5py and wfdb.

        traces = self.traces(method, seed)
        scores = trace_scores.against_labels(traces, self.inputs.test_records("challenge"), self.inputs.labels)
        for data_set in ("bidmc", "challenge"):
            scores[f"waveform_r_{data_set}"] = trace_scores.mean_waveform_r(traces, self.inputs.test_records(data_set))
        output.write_text(json.dumps(scores, indent=1))

    def of_seed(self, seed: int) -> Iterator[Step]:
        for encoder in ENCODERS:
            for recipe in RECIPES:
                # The true ECG owes nothing to the recipe, and nor do the controls without any ECG.
                controls = ["fused_mean_beat", "fused_true_ecg"] if recipe == "rhythm" else ["fused_mean_beat"]
                flags: list[Argument] = [word for name in controls for word in ("--control", name)]
                if (recipe, encoder) == ("rhythm", "builtin"):
                    flags = []
                for task in self.tasks:
                    yield (f"controls-{task}-{recipe}-{encoder}-{seed}.json",
                           partial(self.probe, "controls", task, recipe, encoder, seed, flags))
        extras: list[tuple[str, str, tuple[str, ...], list[Argument]]] = [
            ("shuffled", "probe", tuple(self.tasks), ["--no-baselines", "--shuffle-labels"]),
            ("regle", "probe", PAPERS_TASKS, ["--baseline", "regle", "--find-weights", self.inputs.regle]),
            ("candidates", "candidates", PAPERS_TASKS, ["--counts", 20, "--counts", 500]),
        ]
        for name, command, tasks, flags in extras:
            for task in tasks:
                yield f"{name}-{task}-{seed}.json", partial(self.probe, command, task, "rhythm", "builtin", seed, flags)
        for recipe in RECIPES:
            yield f"fidelity-{recipe}-{seed}.json", partial(self.paired, "fidelity", "half", recipe, "bidmc", seed)
        yield f"efficiency-{seed}.json", partial(self.paired, "efficiency", "half", "rhythm", "bidmc", seed)
        yield f"rules-{seed}.json", partial(self.paired, "fidelity", "whole", "rhythm", "challenge", seed)
        for method in ("retrieval", "unet"):
            yield f"scores-{method}-{seed}.json", partial(self.score, method, seed)
