"""Prints the best time, in seconds, of one exact search by PyPI's faiss-cpu: faiss_peer.py CODES QUERIES RUNS"""
import sys
import timeit

import faiss
import numpy as np


def best_seconds(codes: int, queries: int, runs: int) -> float:
    random = np.random.default_rng(0)
    index = faiss.IndexFlatL2(64)
    index.add(random.standard_normal((codes, 64), dtype=np.float32))
    batch = random.standard_normal((queries, 64), dtype=np.float32)
    return min(timeit.repeat(lambda: index.search(batch, 1), number=1, repeat=runs))


if __name__ == "__main__":
    print(best_seconds(*map(int, sys.argv[1:])))
