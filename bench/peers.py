"""Times another library's PageRank on the graph that children/kernel.ts left, and holds its scores against ours.

    python3 peers.py networkit|igraph FOLDER

Both scale their scores to a sum of 1, so they are compared in proportion. igraph takes no number of iterations: its
solver runs until the scores have settled.
"""
import sys
from pathlib import Path

import numpy as np

from ranking import DAMPING, ITERATIONS, Phases

TOP, TOLERANCE = 1000, 1e-5


def networkit(size, starts, ends, phases):
    import networkit as nk

    graph = nk.Graph(size, directed=True)
    graph.addEdges((starts.astype(np.uint64), ends.astype(np.uint64)))
    phases.end("Building the graph")
    ranking = nk.centrality.PageRank(graph, damp=DAMPING, tol=0)
    ranking.maxIterations = ITERATIONS
    ranking.run()
    phases.end("PageRank")
    return ranking.scores()


def igraph(size, starts, ends, phases):
    import igraph as ig

    graph = ig.Graph(size, np.column_stack([starts, ends]), directed=True)
    phases.end("Building the graph")
    scores = graph.pagerank(damping=DAMPING)
    phases.end("PageRank")
    return scores


def main(peer, folder):
    starts, ends = np.fromfile(Path(folder, "links"), np.int32).reshape(-1, 2).T
    ours = np.fromfile(Path(folder, "scores"))
    phases = Phases()
    theirs = np.array({"networkit": networkit, "igraph": igraph}[peer](len(ours), starts, ends, phases))
    top = np.argsort(ours)[-TOP:]
    gap = np.abs(theirs[top] / theirs.sum() / (ours[top] / ours.sum()) - 1).max()
    if not gap < TOLERANCE:
        sys.exit(f"The top scores of {peer} differ from ours by {gap:.0e} of their size.")
    phases.print()


main(*sys.argv[1:])
