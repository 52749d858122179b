package org.jobshop.algorithm.tabu;

import org.jobshop.algorithm.graph.FlatShop;
import org.jobshop.algorithm.graph.Graph;
import org.jobshop.algorithm.graph.Incumbent;
import org.jobshop.algorithm.graph.Neighbourhood;
import org.jobshop.algorithm.graph.Sequence;
import org.jobshop.algorithm.sweep.Loosening;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;

/** One tabu walk: always take the best move that is not forbidden, and remember the best schedule passed. */
final class TabuSearch {
    private static final int SHORTEST_TENURE = 3;
    private static final int TENURE_SPREAD = 7;

    /** Iterations without improvement between two loosenings. */
    private static final int LOOSENING_INTERVAL = 25;

    private final Graph graph;
    private final Loosening loosening;
    private final Neighbourhood moves;
    private final TabuList tabu;
    private final Rng random;
    private final int shortestTenure;
    private final int tenureSpread;

    TabuSearch(FlatShop shop, Rng random) {
        this.random = random;
        graph = new Graph(shop);
        moves = new Neighbourhood(graph);
        loosening = new Loosening(shop);
        tabu = new TabuList(shop);
        // More jobs per machine make longer blocks, which take longer to leave.
        int crowding = Math.min(shop.jobCount, shop.machineLoad()) / shop.machineCount;
        shortestTenure = SHORTEST_TENURE + crowding;
        tenureSpread = TENURE_SPREAD + crowding;
    }

    /**
     * Walks from {@code start} until the budget is spent, no move is left, or {@code patience} iterations in a row have not
     * improved. An iteration is one evaluation.
     */
    Sequence improve(int[] start, long patience, Budget budget) {
        graph.load(start);
        Incumbent best = new Incumbent(graph, budget);
        long stalled = 0;
        while (stalled < patience && best.goesOn() && step(best.makespan())) {
            if (++stalled % LOOSENING_INTERVAL == 0) {
                loosening.apply(graph, random, budget);
            }
            if (best.update()) {
                stalled = 0;
            }
        }
        return best.sequence();
    }

    private boolean step(int bestMakespan) {
        int count = moves.scan(random);
        if (count == 0) {
            return false;
        }
        int move = choose(count, bestMakespan);
        tabu.tick();
        tabu.forbidUndoing(moves, move, shortestTenure + random.nextInt(tenureSpread));
        moves.apply(move);
        return true;
    }

    /** The best allowed move, ties at random. A forbidden one is allowed if it promises a new best. */
    private int choose(int count, int bestMakespan) {
        int chosen = -1;
        int lowest = Integer.MAX_VALUE;
        int ties = 0;
        for (int move = 0; move < count; move++) {
            int estimate = moves.estimate(move);
            if (estimate > lowest || (estimate >= bestMakespan && tabu.forbids(moves, move))) {
                continue;
            }
            ties = estimate < lowest ? 1 : ties + 1;
            lowest = estimate;
            if (ties == 1 || random.nextInt(ties) == 0) {
                chosen = move;
            }
        }
        return chosen >= 0 ? chosen : random.nextInt(count);
    }
}
