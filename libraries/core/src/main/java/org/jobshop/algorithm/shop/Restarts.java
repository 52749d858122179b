package org.jobshop.algorithm.shop;

import java.util.ArrayList;
import java.util.List;
import org.jobshop.algorithm.build.Candidate;

/**
 * Chooses the populations for tardiness with shifts. One that is spaced by its starts settles early on which jobs lose a
 * night, and a larger one does not settle it better. So several run in turn, and the last takes in the others' winners.
 *
 * <p>Where many jobs are late, cool walks that chase them do best. Where few are, one broad population can try all likely
 * sets of them. With a large budget, warm walks are tried too, which let one job go so that others can be on time.
 */
final class Restarts {
    /** The evaluations for each node that one population needs. */
    private static final double PER_POPULATION = 1500;

    private static final int MOST_POPULATIONS = 4;

    /** Warm walks vary more from try to try. They get two, and go on unless their best is then worse by this share. */
    private static final double CLEARLY_WORSE = 0.15;

    /** After dispatching. */
    private static final int FEW_LATE_JOBS = 25;

    private Restarts() {}

    static void run(Lanes lanes) {
        double perNode = (double) lanes.expectedEvaluations() / lanes.network.size;
        Candidate start = lanes.best();
        boolean affordsWarm = perNode >= Tuning.WARM.threshold();
        boolean fewAreLate = new Member(start, lanes.problem).lateJobs() <= FEW_LATE_JOBS;
        Tuning.Population cool = fewAreLate ? Tuning.BROAD : Tuning.COOL;
        int count = fewAreLate && !affordsWarm
                ? 1
                : (int) Math.max(1, Math.min(MOST_POPULATIONS, perNode / PER_POPULATION));
        List<Candidate> winners = new ArrayList<>();
        for (int turn = 0; turn < count && lanes.goOnUntil(Lanes.LEAST_EXACT_SHARE); turn++) {
            boolean isWarm = affordsWarm && isWarmsTurn(winners, lanes.problem);
            Evolution evolution = new Evolution(lanes, isWarm ? Tuning.WARM : cool, 1.0 / (count - turn));
            winners.add(evolution.run(start, turn == count - 1 ? List.copyOf(winners) : List.of()));
        }
    }

    private static boolean isWarmsTurn(List<Candidate> winners, ShopProblem problem) {
        return switch (winners.size()) {
            case 0 -> false;
            case 1, 2 -> true;
            default -> problem.areClose(winners.get(0), winners.get(1).orBetter(winners.get(2)), CLEARLY_WORSE);
        };
    }
}
