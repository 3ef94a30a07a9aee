"""Times scikit-learn's t-SNE: tsne.py ROWS.json PERPLEXITY ITERATIONS."""

import json
import sys
import time

import numpy
from sklearn.manifold import TSNE
from threadpoolctl import threadpool_limits

with open(sys.argv[1]) as file:
    rows = numpy.array(json.load(file), dtype=numpy.float32)
iterations = int(sys.argv[3])
tsne = TSNE(
    perplexity=float(sys.argv[2]),
    max_iter=iterations,
    method="barnes_hut",
    init="pca",
    n_jobs=1,
    random_state=0,
)
with threadpool_limits(1):
    start = time.process_time()
    positions = tsne.fit_transform(rows)
    seconds = time.process_time() - start
if tsne.n_iter_ + 1 != iterations:
    sys.exit(f"scikit-learn stopped after {tsne.n_iter_ + 1} of {iterations} iterations")
json.dump([seconds, positions.tolist()], sys.stdout)
