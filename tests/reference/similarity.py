"""Answers from scikit-learn. A question is a line: `KIND WIDTH`, then the cells row by row."""

import sys

import numpy
from sklearn.decomposition import PCA
from sklearn.manifold import trustworthiness
from sklearn.preprocessing import scale

for line in sys.stdin:
    kind, width, *cells = line.split()
    rows = numpy.array(cells, dtype=float).reshape(-1, int(width))
    if kind == "trustworthiness":
        # The last two columns are the map.
        print(trustworthiness(rows[:, :-2], rows[:, -2:], n_neighbors=12))
    else:
        pca = PCA(2, svd_solver="full")
        scores = pca.fit_transform(scale(rows) if kind == "standardized" else rows)
        print(*pca.explained_variance_ratio_, *scores.flat)
