"""The data folder: who trains which model, who is tested, and what each task reads."""
import csv
import itertools
from pathlib import Path

# Twelve of BIDMC's 46 patients. Records 20 to 23 are one of them.
BIDMC_TEST = (1, 5, 12, 16, 20, 21, 22, 23, 27, 31, 35, 40, 44, 48, 52)
WESAD_WINDOWS = 8  # Of each condition.
FIBRILLATION_SPANS = 2  # Of each record.

Argument = str | int | Path


def read_rows(table: Path) -> list[dict[str, str]]:
    with open(table, newline="") as text:
        return list(csv.DictReader(text))


class Inputs:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.alarms = folder / "alarms"
        self.subject_table = self.alarms / "records.csv"
        self.labels = self.alarms / "labels"
        self.regle = folder / "encoders/regle"
        for needed in (folder / "bidmc", self.subject_table, self.labels, folder / "ppg-bp/split.csv", folder / "wesad",
                       self.regle):
            if not needed.exists():
                raise SystemExit(f"{needed} is missing. docs/results.md says what the data folder holds.")
        self.records = read_rows(self.subject_table)
        if shared := self.subjects("train") & self.subjects("test"):
            raise SystemExit(f"{self.subject_table} has {min(shared)} both in train and in test.")

    def subjects(self, split: str) -> set[str]:
        return {row["subject"] for row in self.records if row["split"] == split}

    def header(self, row: dict[str, str]) -> Path:
        return self.alarms / row["split"] / f"{row['record']}.hea"

    def bidmc(self, split: str) -> list[Path]:
        return [self.folder / f"bidmc/bidmc{n:02}.hea" for n in range(1, 54) if (n in BIDMC_TEST) == (split == "test")]

    def challenge(self, subjects: set[str]) -> list[Path]:
        return [self.header(row) for row in self.records if row["subject"] in subjects]

    def test_records(self, data_set: str) -> list[Path]:
        return self.bidmc("test") if data_set == "bidmc" else self.challenge(self.subjects("test"))

    def memory(self, name: str) -> list[Path]:
        """`whole` has every training subject. `half` leaves every second one of the Challenge's to the probes."""
        subjects = sorted(self.subjects("train"))
        return self.bidmc("train") + self.challenge(set(subjects if name == "whole" else subjects[::2]))

    def write_fibrillation_table(self, table: Path) -> None:
        """Spans of 10 s, evenly spread over those in which the ECG is clean and the labelling model is sure."""
        with open(table, "w", newline="") as text:
            writer = csv.writer(text)
            writer.writerow(["file", "subject", "label", "start_s", "end_s"])
            for row in self.records:
                beats = read_rows(self.labels / f"{row['record']}.csv")
                spans = []
                for window, group in itertools.groupby(beats, lambda beat: int(float(beat["time_s"]) // 10)):
                    (rhythm, clean), *others = {(beat["rhythm"], beat["clean"]) for beat in group}
                    if not others and clean == "1" and rhythm != "unsure":
                        spans.append([rhythm, 10 * window, 10 * window + 10])
                count = min(len(spans), FIBRILLATION_SPANS)
                for part in range(count):
                    span = spans[(2 * part + 1) * len(spans) // (2 * count)]
                    writer.writerow([self.header(row), row["subject"], *span])

    def tasks(self, fibrillation_table: Path) -> dict[str, list[Argument]]:
        """Each task's arguments to `p2evq probe MODEL`."""
        offsets = self.folder / "wesad/e4_offsets_derived.csv"
        wesad: list[Argument] = [self.folder / "wesad", "--max-windows", WESAD_WINDOWS]
        if offsets.exists():
            wesad += ["--offsets", offsets]
        return {
            "hypertension": [self.folder / "ppg-bp", "--task", "ppg-bp", "--split", self.folder / "ppg-bp/split.csv"],
            "valence": [*wesad, "--task", "wesad-valence"],
            "arousal": [*wesad, "--task", "wesad-arousal"],
            "alarm": [self.alarms, "--task", "challenge2015-alarm", "--subject-table", self.subject_table],
            "fibrillation": [fibrillation_table, "--task", "custom", "--positive", "af", "--no-invert"],
        }
