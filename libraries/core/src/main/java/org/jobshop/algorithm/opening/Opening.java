package org.jobshop.algorithm.opening;

import java.util.function.BiFunction;
import org.jobshop.algorithm.graph.GraphSearch;
import org.jobshop.algorithm.graph.Sequence;
import org.jobshop.search.Search;
import org.jobshop.search.Solution;

/** The first steps of a long search: the best of {@link Mirroring}, {@link Backtracking} and {@link Pacing}. */
public final class Opening {
    private static final double MIRRORING_SHARE = 0.1;
    private static final double BACKTRACKING_SHARE = 0.05;

    private Opening() {}

    /** Improves a solution quickly, and then, unless that was enough, by the long search. */
    public static Solution then(Solution start, Search search, BiFunction<GraphSearch, Sequence, Sequence> longSearch) {
        search.budget().limitByDefault(search.instance());
        Solution dispatched = Mirroring.improve(start, search, MIRRORING_SHARE);
        if (search.budget().isSpent(dispatched)) {
            return dispatched;
        }
        GraphSearch graphSearch = new GraphSearch(search);
        Sequence first = first(graphSearch, dispatched);
        Sequence best = graphSearch.isSpent(first) ? first : longSearch.apply(graphSearch, first);
        return dispatched.orBetter(graphSearch.solution(best));
    }

    private static Sequence first(GraphSearch search, Solution dispatched) {
        long evaluations = (long) (BACKTRACKING_SHARE * search.expectedEvaluations());
        return new Backtracking(search.shop())
                .search(evaluations, search.budget())
                .orElseGet(
                        () -> search.graph(dispatched.schedule()).snapshot().orBetter(Pacing.sequence(search.shop())));
    }
}
