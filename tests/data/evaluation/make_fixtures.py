"""Writes reference.json, with scikit-learn's and SciPy's answers on seeded numbers, and tiny files in the data sets' layouts."""

import json
import zipfile
from pathlib import Path
from typing import Any

import numpy as np
import openpyxl
import vitaldb
from scipy import stats
from sklearn import metrics
from sklearn.linear_model import LogisticRegression
from sklearn.pipeline import make_pipeline
from sklearn.preprocessing import StandardScaler

HERE = Path(__file__).parent
RANDOM = np.random.default_rng(5)


def logistic_case(rows: int, columns: int) -> dict[str, Any]:
    """Correlated features on different scales, one of them constant. The last ten rows are not fitted."""
    hidden = RANDOM.normal(size=(rows, 3))
    mixed = hidden @ RANDOM.normal(size=(3, columns)) + 0.5 * RANDOM.normal(size=(rows, columns))
    x = np.round(mixed * RANDOM.uniform(1, 30, columns) + 20)
    x[:, 1] = 7
    y = (hidden[:, 0] + RANDOM.normal(size=rows) > 0.4).astype(int)
    fits = []
    for c in (0.001, 0.1, 10.0):
        probe = make_pipeline(StandardScaler(), LogisticRegression(C=c, tol=1e-12, max_iter=100000))
        fits.append({"c": c, "probabilities": probe.fit(x[:-10], y[:-10]).predict_proba(x)[:, 1].round(7).tolist()})
    return {"x": x.astype(int).ravel().tolist(), "y": y.tolist(), "fits": fits}


def metrics_case(decimals: int) -> dict[str, Any]:
    y = RANDOM.integers(0, 2, 60)
    scores = np.round(0.3 * y + 0.7 * RANDOM.uniform(size=60), decimals)
    weights = RANDOM.integers(0, 4, 60)

    def figures(weight: Any) -> list[float]:
        return [
            metrics.roc_auc_score(y, scores, sample_weight=weight),
            metrics.f1_score(y, scores > 0.5, sample_weight=weight),
            metrics.average_precision_score(y, scores, sample_weight=weight),
        ]

    false_rate, true_rate, _ = metrics.roc_curve(y, scores, drop_intermediate=False)
    return {
        "y": y.tolist(),
        "scores": scores.tolist(),
        "weights": weights.tolist(),
        "plain": figures(None),
        "weighted": figures(weights),
        "roc": np.column_stack([false_rate, true_rate]).ravel().round(9).tolist(),
    }


def paired_case(count: int, decimals: int, method: str) -> dict[str, Any]:
    a = np.round(RANDOM.normal(1, 2, count), decimals)
    b = np.round(RANDOM.normal(0, 2, count), decimals)
    # For samples of equal size, Cohen's d is Student's t times the root of 2 / n.
    d = stats.ttest_ind(a, b).statistic * np.sqrt(2 / count)
    return {"a": a.tolist(), "b": b.tolist(), "p": stats.wilcoxon(a, b, method=method).pvalue, "d": d}


def write_ecsmp_workbook() -> None:
    book = openpyxl.Workbook()
    book.active.title = "ERQ"
    book.active.append(["ID", "reappraisal"])
    sheet = book.create_sheet("POMS")
    sheet.append(["ID", "tension", "TMD"])
    for subject, score in enumerate([100, 140, 120, None, 90, 130, 125], start=1):
        sheet.append([subject, 3, score])
    book.save(HERE / "scale.xlsx")


def write_recordings() -> None:
    sawtooth = 100 + np.arange(640) % 50
    with zipfile.ZipFile(HERE / "S2_E4_Data.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("BVP.csv", "1495437325.000000\n64.000000\n" + "".join(f"{value}\n" for value in sawtooth))
    case = vitaldb.VitalFile()
    case.add_track("SNUADC/ECG_II", [{"dt": 1e9, "val": -sawtooth.astype(np.float32)}], srate=500)
    case.add_track("SNUADC/PLETH", [{"dt": 1e9, "val": sawtooth.astype(np.float32)}], srate=500)
    case.to_vital(str(HERE / "case.vital"))


def main() -> None:
    reference = {
        "logistic": [logistic_case(80, 6), logistic_case(40, 80)],
        "metrics": [metrics_case(4), metrics_case(1)],
        "paired": [paired_case(12, 4, "exact"), paired_case(40, 0, "approx"), paired_case(90, 3, "approx")],
    }
    (HERE / "reference.json").write_text(json.dumps(reference, separators=(",", ":")) + "\n")
    write_ecsmp_workbook()
    write_recordings()


if __name__ == "__main__":
    main()
