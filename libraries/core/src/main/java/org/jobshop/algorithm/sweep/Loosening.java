package org.jobshop.algorithm.sweep;

import org.jobshop.algorithm.graph.FlatShop;
import org.jobshop.algorithm.graph.Graph;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;

/**
 * A sweep each way without noise, for searches that move only critical operations. It never lengthens the schedule, and
 * gains slack on all the other paths, which would else be the next to turn critical.
 */
public final class Loosening {
    private final Slab slab;
    private final Cut start;
    private final Cut end;
    private final int[] order;

    public Loosening(FlatShop shop) {
        slab = new Slab(shop, shop.size);
        start = new Cut(shop, 0);
        end = new Cut(shop, shop.size);
        order = new int[shop.size];
    }

    public void apply(Graph graph, Rng random, Budget budget) {
        graph.copyOrderTo(order);
        slab.load(order, start, end);
        slab.sweepBothWays(0, random);
        slab.store(order);
        graph.load(order);
        budget.charge(Math.min(budget.evaluationsLeft(), Slab.EVALUATIONS_BOTH_WAYS));
    }
}
