package org.jobshop.algorithm.auto;

import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jobshop.algorithm.exact.Effort;
import org.jobshop.algorithm.exact.Prover;
import org.jobshop.algorithm.exact.encoding.Encoder;
import org.jobshop.instance.Demand;
import org.jobshop.instance.Instance;
import org.jobshop.search.Budget;
import org.jobshop.search.Refinement;
import org.jobshop.search.Rng;
import org.jobshop.search.Search;
import org.jobshop.search.Solution;

/** Alternates a local search, which supplies schedules, with the exact search, in turns that grow longer. */
final class Turns {
    /** The first turn takes this long, or this share of a time limit if that is less. */
    private static final double FIRST_TURN_NANOS = 1e8;

    private static final double FIRST_TURN_SHARE = 0.015;
    private static final double GROWTH = 1.6;

    /** The local search's turn as a share of the exact one's: halved whenever it finds nothing, down to the least. */
    private static final double LEAST_LOCAL_SHARE = 0.125;

    /** Annealing packs scarce people best, and the exact search does better where machines hold things up as much. */
    private static final double LOCAL_SHARE_WITH_NEEDS = 0.4;

    /** A resource that is busy for more of the time is scarce. */
    private static final double SPARE_LOAD = 0.94;

    private final Search search;
    private final Prover prover;
    private final Refinement local;
    private double nanos;
    private double localShare = 1;
    private long parts;

    Turns(Search search, Prover prover, Refinement local) {
        this.search = search;
        this.prover = prover;
        this.local = local;
        nanos = Math.min(
                FIRST_TURN_NANOS, FIRST_TURN_SHARE * (double) search.budget().nanosLeft());
    }

    /**
     * Takes turns while they can prove more and are wanted. What is left of the budget then goes to the local search, but
     * for the end of it in a shop with plain needs and resources to spare.
     */
    Solution takeWhile(BooleanSupplier areWanted) {
        Budget budget = search.budget();
        while (prover.canGoOn() && !budget.isSpent(prover.best()) && areWanted.getAsBoolean()) {
            Solution before = prover.best();
            improve(slice(localShare * nanos));
            localShare = prover.best().cost() < before.cost() ? 1 : Math.max(LEAST_LOCAL_SHARE, localShare / 2);
            Budget turn = slice(nanos);
            prover.work(turn, areWanted);
            budget.charge(turn.evaluations());
            nanos *= GROWTH;
        }
        if (prover.canGoOn() && !budget.isSpent(prover.best()) && hasSpareResources()) {
            improve(budget.share(LOCAL_SHARE_WITH_NEEDS));
            Budget rest = budget.slice(budget.evaluationsLeft());
            prover.improve(rest);
            budget.charge(rest.evaluations());
        }
        if (!prover.hasSettled() && !budget.isSpent(prover.best())) {
            improve(budget.downTo(prover.leastCost()));
        }
        return prover.best();
    }

    private boolean hasSpareResources() {
        Instance shop = search.instance();
        if (!Encoder.takesAllNeeds(shop)) {
            return false;
        }
        double[] work = new double[shop.resourceCount()];
        for (int op = 0; op < shop.operationCount(); op++) {
            for (Demand need : shop.needs(op, 0)) {
                for (int resource : need.any()) {
                    work[resource] += (double) need.units()
                            * (double) shop.shortestDuration(op)
                            / need.any().size();
                }
            }
        }
        double time = SPARE_LOAD * (double) prover.best().makespan();
        return IntStream.range(0, work.length)
                .allMatch(resource -> work[resource] <= time * (double) shop.capacity(resource));
    }

    private void improve(Budget part) {
        prover.offer(
                local.refine(prover.best(), search.part(Rng.derive(search.seed(), parts++), part, search.threads())));
        search.budget().charge(part.evaluations());
    }

    private Budget slice(double length) {
        Budget budget = search.budget();
        return Effort.isCounted(budget)
                ? budget.slice(
                        Math.min(budget.evaluationsLeft(), Effort.evaluationsIn((long) length, search.instance())))
                : budget.slice(budget.evaluationsLeft(), (long) length, () -> false);
    }
}
