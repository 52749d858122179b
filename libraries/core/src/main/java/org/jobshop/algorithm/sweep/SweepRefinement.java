package org.jobshop.algorithm.sweep;

import java.util.List;
import org.jobshop.algorithm.graph.FlatShop;
import org.jobshop.algorithm.graph.GraphSearch;
import org.jobshop.algorithm.graph.Sequence;
import org.jobshop.algorithm.opening.Opening;
import org.jobshop.algorithm.opening.Pacing;
import org.jobshop.search.Algorithm;
import org.jobshop.search.Budget;
import org.jobshop.search.Refinement;
import org.jobshop.search.Search;
import org.jobshop.search.Solution;

/** The {@code sweep} refinement: anneals one schedule on all threads, in rounds of sweeps with less and less noise. */
public final class SweepRefinement implements Refinement {
    public static final Algorithm<Refinement> ALGORITHM = new Algorithm<>(
            "sweep",
            "Anneals a large shop in passes that try a swap at every operation.",
            List.of(),
            settings -> new SweepRefinement());

    /** In mean durations. */
    private static final double FIRST_NOISE = 0.3;

    private static final double LAST_NOISE = 0.01;

    /** Sweeps set out from {@link Pacing} where the mean job is at least this share of the lower bound. */
    private static final double LONG_JOBS = 0.7;

    /** Sweeps each way. With fewer, cutting the schedule anew between rounds takes much of the time. */
    private static final int LONGEST_ROUND = 32;

    private static final int FEWEST_ROUNDS = 200;

    /** Improvements come in every round near the end, and each report copies the whole schedule. */
    private static final double REPORTS = 50;

    @Override
    public Solution refine(Solution start, Search search) {
        return Opening.then(start, search, SweepRefinement::improve);
    }

    public static Sequence improve(GraphSearch search, Sequence start) {
        FlatShop shop = search.shop();
        Budget budget = search.budget();
        // What threads find at their cuts depends on their speed, so a search that must be repeatable has only one.
        int threads = budget.isTimed() ? search.lanes() : 1;
        SlabbedSchedule schedule =
                new SlabbedSchedule(search, hasLongJobs(shop) ? Pacing.sequence(shop) : start, threads);
        long affordable = search.expectedEvaluations() / Slab.EVALUATIONS_BOTH_WAYS / FEWEST_ROUNDS;
        int times = (int) Math.max(1, Math.min(LONGEST_ROUND, affordable));
        double meanDuration = shop.meanDuration();
        double begun = budget.progress();
        double nextReport = 0;
        Sequence best = start;
        while (!search.isSpent(best)) {
            double done = (budget.progress() - begun) / (1 - begun);
            schedule.sweep(times, (float) (meanDuration * (FIRST_NOISE + (LAST_NOISE - FIRST_NOISE) * done)));
            budget.charge(Math.min(budget.evaluationsLeft(), (long) times * Slab.EVALUATIONS_BOTH_WAYS));
            best = schedule.ifBetterThan(best);
            if (done >= nextReport) {
                search.report(best);
                nextReport = done + 1 / REPORTS;
            }
        }
        return best;
    }

    private static boolean hasLongJobs(FlatShop shop) {
        return shop.meanDuration() * shop.size / shop.jobCount >= LONG_JOBS * shop.lowerBound();
    }
}
