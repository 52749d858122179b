package org.jobshop.algorithm.auto;

import java.util.List;
import org.jobshop.algorithm.graph.GraphSearch;
import org.jobshop.algorithm.graph.Sequence;
import org.jobshop.algorithm.opening.Opening;
import org.jobshop.algorithm.shop.ShopSearch;
import org.jobshop.algorithm.sweep.SweepRefinement;
import org.jobshop.algorithm.tabu.TabuRefinement;
import org.jobshop.search.Algorithm;
import org.jobshop.search.Refinement;
import org.jobshop.search.Scope;
import org.jobshop.search.Search;
import org.jobshop.search.Solution;

/** The {@code auto} refinement: the strongest search for the shop and the budget. */
public final class AutoRefinement implements Refinement {
    public static final Algorithm<Refinement> ALGORITHM = new Algorithm<>(
            "auto",
            "The strongest search for the shop and the budget.",
            List.of(),
            settings -> new AutoRefinement(),
            Scope.ANY);

    /** So near the lower bound, only a few gaps are left to close. Tabu search goes straight to them, and sweeps do not. */
    private static final double NEAR_BOUND = 1.005;

    @Override
    public Solution refine(Solution start, Search search) {
        return Scope.CLASSIC.includes(search.instance())
                ? Opening.then(start, search, AutoRefinement::improveClassic)
                : ShopSearch.refine(start, search);
    }

    private static Sequence improveClassic(GraphSearch search, Sequence first) {
        boolean isNearBound = first.makespan <= NEAR_BOUND * search.shop().lowerBound();
        return isNearBound || TabuRefinement.affordsPopulation(search)
                ? TabuRefinement.improve(search, first)
                : SweepRefinement.improve(search, first);
    }
}
