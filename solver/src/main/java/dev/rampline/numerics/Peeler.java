package dev.rampline.numerics;

import java.util.function.BooleanSupplier;

/**
 * Chooses the nodes of the {@link Fringe}, so that what is left of each unit is a chain or nothing.
 * A cost curve's segments and their row go, and so does a reserve between two outputs.
 *
 * <p>A node has at most two links when it goes, so no other node gains any. It hands its spokes to
 * its neighbours, so it never goes if that would carry them along a chain.
 */
final class Peeler {
  /** The most that a node hands on. Those with fewer go first. */
  private static final int MOST_SPOKES_MOVED = 2;

  final Fringe fringe;
  final ChainFinder chains;

  private final NodeGraph graph;
  private final boolean[] waiting;
  private final BooleanSupplier timeIsUp;
  private final int[] neighbours = new int[2 + ChainFinder.MOST_SPOKES];
  private final int[] edges = new int[neighbours.length];
  private final int[] pending;

  /**
   * Removes the fringe from the graph.
   *
   * @param waiting nodes that make a poor pivot until a neighbour has been eliminated; kept current
   */
  Peeler(NodeGraph graph, boolean[] waiting, boolean[] isRow, BooleanSupplier timeIsUp) {
    this.graph = graph;
    this.waiting = waiting;
    this.timeIsUp = timeIsUp;
    fringe = new Fringe(graph, isRow);
    pending = new int[waiting.length + 1];
    sweep(1, 0, new boolean[waiting.length]);
    // A chain keeps its rows. Eliminated in its own order, stiff ones cancel no digits.
    chains = new ChainFinder(graph);
    for (int spokes = 0; spokes <= MOST_SPOKES_MOVED; spokes++) {
      sweep(2, spokes, chains.isMember);
    }
    chains.extend();
  }

  private void sweep(int mostLinks, int mostSpokes, boolean[] spared) {
    OutOfTime.throwIf(timeIsUp.getAsBoolean());
    for (int first = 0; first < waiting.length; first++) {
      int count = 0;
      pending[count++] = first;
      while (count > 0) {
        int node = pending[--count];
        if (!spared[node] && canGo(node, mostLinks, mostSpokes)) {
          peel(node);
          // Later neighbours get their turn anyway.
          for (int k = 0; k < graph.links[node]; k++) {
            pending[count] = neighbours[k];
            count += neighbours[k] < first ? 1 : 0;
          }
        }
      }
    }
  }

  /** If so, its neighbours and edges have been listed. */
  private boolean canGo(int node, int mostLinks, int mostSpokes) {
    int links = graph.links[node];
    int spokes = graph.spokes[node];
    if (graph.isGone[node]
        || graph.isHub[node]
        || waiting[node]
        || links > mostLinks
        || spokes > (links == 0 ? ChainFinder.MOST_SPOKES : mostSpokes)) {
      return false;
    }
    graph.around(node, neighbours, edges);
    if (links == 0 || spokes == 0) {
      return true;
    }
    // A twig on a fork, or the tip of a triangle.
    return links == 1
        ? graph.links[neighbours[0]] > 2
        : graph.find(neighbours[0], neighbours[1]) != NodeGraph.NONE;
  }

  private void peel(int node) {
    int degree = graph.links[node] + graph.spokes[node];
    graph.remove(node, neighbours);
    fringe.add(node, degree, neighbours, edges);
    for (int k = 0; k < degree; k++) {
      waiting[neighbours[k]] = false;
    }
  }
}
