package org.jobshop.algorithm.shop;

import java.util.List;
import org.jobshop.algorithm.build.Builder;
import org.jobshop.algorithm.build.Candidate;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;
import org.jobshop.search.Search;
import org.jobshop.search.Solution;

/**
 * The search for any shop. A few operations get exact annealing alone. Any more are dispatched by urgency, made to keep
 * their hard rules, and annealed: in a population where the budget pays for one, and else in one long walk. Exact moves
 * finish.
 */
public final class ShopSearch {
    private static final int FEW_OPERATIONS = 30;

    /** The mean temperature at which an exact walk begins: on a few operations, and on broken hard rules. */
    private static final double EXACT_TEMPERATURE = 1.5;

    private static final double REPAIR_TEMPERATURE = 0.3;
    private static final long FIRST_EXACT_ROUND_PER_NODE = 20;

    /** Batches count as scarce where the objective would be worse by this share without them. */
    private static final double BATCH_GAIN = 0.15;

    /** Of what is left of the budget, the shares of sweeps that ignore people, tools and batches: on trial, and after it. */
    private static final double TRIAL_SHARE = 0.08;

    private static final double GUIDED_SHARE = 0.92;

    /** Exact moves then have more to mend than after other sweeps, and are warmer by this factor. */
    private static final double GUIDED_POLISH = 6;

    private final Search search;
    private final ShopProblem problem;
    private final Lanes lanes;
    private final int size;
    private int parts;

    private ShopSearch(Search search, ShopProblem problem, Candidate start) {
        this.search = search;
        this.problem = problem;
        size = problem.network().size;
        lanes = new Lanes(search, problem, start, better -> search.report(problem.solution(better)));
    }

    /** The result breaks hard rules only if the start does, and the budget found no way to keep them. */
    public static Solution refine(Solution start, Search search) {
        return refine(start, search, CheckedMode.ifAskedFor(), FEW_OPERATIONS);
    }

    static Solution refine(Solution start, Search search, Builder.Observer observer, int fewOperations) {
        search.budget().limitByDefault(search.instance());
        ShopProblem problem = ShopProblem.of(start.schedule(), observer);
        if (problem.network().size == 0) {
            return start;
        }
        ShopSearch shopSearch = new ShopSearch(search, problem, problem.candidate(start.schedule()));
        shopSearch.run(fewOperations);
        return start.orBetter(problem.solution(shopSearch.lanes.best()));
    }

    /** A single short walk near a schedule, for the sake of what the problem's observer sees on the way. */
    static void explore(ShopProblem problem, Candidate start, Rng random, Budget budget) {
        if (problem.network().size == 0) {
            return;
        }
        boolean few = problem.network().size <= FEW_OPERATIONS;
        double coldest = problem.tuning().longWalks().lastTemperature();
        double warmth = 2 * problem.tuning().population().breeding().firstTemperature() * random.nextDouble();
        Budget first = budget.slice(few ? 0 : budget.evaluationsLeft() * 3 / 4);
        Candidate cooled = problem.newWalk(start, Focus.NONE, random)
                .cool(coldest + warmth, coldest, first)
                .best();
        Budget exact = budget.slice(budget.evaluationsLeft() - first.evaluations());
        new ExactWalk(problem, cooled, random)
                .cool(few ? EXACT_TEMPERATURE : problem.tuning().exact().polishTemperature(), 0, exact);
        budget.charge(first.evaluations() + exact.evaluations());
    }

    private void run(int fewOperations) {
        Tuning.Dispatch dispatch = problem.tuning().dispatch();
        PriceSearch.run(lanes, size <= fewOperations ? new Tuning.Dispatch(dispatch.share(), 1) : dispatch);
        if (size <= fewOperations) {
            annealExactly(EXACT_TEMPERATURE, false);
            return;
        }
        annealExactly(REPAIR_TEMPERATURE, true);
        double polish = problem.tuning().exact().polishTemperature();
        if (annealedByMachinesAlone()) {
            annealExactly(GUIDED_POLISH * polish, false);
        } else {
            anneal(lanes);
            annealExactly(polish, false);
        }
    }

    private static void anneal(Lanes lanes) {
        if (!lanes.goOnUntil(Lanes.LEAST_EXACT_SHARE)) {
            return;
        }
        Tuning.Population population = lanes.problem.tuning().population();
        if (lanes.expectedEvaluations() < population.threshold() * lanes.network.size) {
            new LongWalk(lanes).run();
        } else if (population.breeding().chasesLateJobs()) {
            Restarts.run(lanes);
        } else {
            new Evolution(lanes, population, 1).run(lanes.best(), List.of());
        }
    }

    /**
     * Where people, tools and batches are not scarce, sweeps that ignore them still find the best schedules, and far
     * sooner than exact moves. A trial shows it: they must gain more than those rules then take back. Returns
     * whether they have passed it, and so have had most of the budget.
     */
    private boolean annealedByMachinesAlone() {
        if (problem.canSweep() || lanes.isSpent()) {
            return false;
        }
        ShopProblem simpler = problem.ofMachinesAlone();
        Candidate before = lanes.best();
        if (!simpler.canSweep()
                || !problem.areClose(before, simpler.candidate(before.order, before.choices), BATCH_GAIN)) {
            return false;
        }
        annealGuidedBy(simpler, before, TRIAL_SHARE);
        Candidate after = lanes.best();
        long unhindered = simpler.candidate(after.order, after.choices).cost;
        if (after.cost - unhindered > before.cost - after.cost) {
            return false;
        }
        // From the trial's result, every population would end where the trial did.
        annealGuidedBy(simpler, before, GUIDED_SHARE);
        return true;
    }

    private void annealGuidedBy(ShopProblem simpler, Candidate start, double share) {
        Budget part = search.budget().share(share);
        anneal(new Lanes(
                search.part(Rng.derive(search.seed(), parts++), part, search.threads()),
                problem.guidedBy(simpler),
                start,
                better -> lanes.offer(List.of(better))));
        search.budget().charge(part.evaluations());
    }

    /** Walks side by side from the best schedule so far, in rounds that grow longer, until the budget is spent. */
    private void annealExactly(double temperature, boolean onlyUntilFeasible) {
        long length = FIRST_EXACT_ROUND_PER_NODE * size;
        for (; !lanes.isSpent() && !(onlyUntilFeasible && lanes.best().isFeasible()); length += length / 16) {
            Candidate from = lanes.best();
            lanes.offer(lanes.walk(lanes.count(), length, (lane, random, budget) -> {
                double hot = 2 * temperature * random.nextDouble();
                return onlyUntilFeasible
                        ? ExactWalk.repair(problem, from, hot, random, budget)
                        : new ExactWalk(problem, from, random)
                                .cool(hot, 0, budget)
                                .best();
            }));
        }
    }
}
