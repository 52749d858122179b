package org.jobshop.algorithm.shop;

import org.jobshop.algorithm.build.Builder;
import org.jobshop.algorithm.build.Candidate;
import org.jobshop.algorithm.build.Choices;
import org.jobshop.algorithm.build.Network;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;

/** Anneals a schedule by sweeps, and builds it after each. Its start does not count as passed, once it has moved. */
final class SweepWalk implements Walk {
    /** A pass backwards and one forwards take about as long as building this many schedules. */
    static final int EVALUATIONS = 20;

    private static final int JUDGING_EVALUATIONS = 6;

    private final Network network;
    private final Targets targets;
    private final Tuning tuning;
    private final Builder builder;

    /** Builds the whole shop. It is the builder itself, unless a simpler shop guides the walk. */
    private final Builder judge;

    private final boolean isGuided;
    private final int[] order;
    private final Sweep sweep;
    private final FrontierMoves moves;
    private final Focus focus;
    private final Chase chase;
    private final Rng random;
    private long cost;
    private Candidate best;
    private boolean moved;

    SweepWalk(ShopProblem whole, Candidate start, Focus focus, Rng random) {
        ShopProblem problem = whole.guide().orElse(whole);
        network = problem.network();
        targets = problem.targets();
        tuning = problem.tuning();
        builder = problem.newBuilder(start.choices);
        isGuided = whole.guide().isPresent();
        judge = isGuided ? whole.newBuilder(new Choices(network)) : builder;
        order = new int[network.size];
        sweep = new Sweep(problem, start.order, builder.choices.modes);
        moves = new FrontierMoves(problem, sweep, random);
        this.focus = focus;
        chase = new Chase(network);
        this.random = random;
        best = start;
    }

    @Override
    public SweepWalk cool(double hot, double cold, Budget budget) {
        while (budget.evaluationsLeft() >= EVALUATIONS
                && !budget.isSpentAfter((long) EVALUATIONS * network.size, best.cost)) {
            double noise = network.meanDuration * (hot + (cold - hot) * budget.progress());
            double width = noise * tuning.smoothing();
            sweep.smoothBy(width);
            if (!moved) {
                passForwards();
            }
            Focus left = focus.at(budget.progress());
            targets.set(sweep, builder, width, left, random);
            if (left.chasesLateJobs()) {
                targets.chase(chase, width, left);
                chase.setTargets(sweep, builder, width, random);
            }
            targets.addHardLimits(sweep, builder, width);
            moves.setNoise(noise);
            sweep.pass(moves);
            passForwards();
            if (cost < best.cost || !moved) {
                long judged = judged();
                best = judged < best.cost || !moved ? judge.candidate(judged) : best;
                budget.charge(isGuided ? Math.min(budget.evaluationsLeft() - EVALUATIONS, JUDGING_EVALUATIONS) : 0);
                moved = true;
            }
            budget.charge(EVALUATIONS);
        }
        return this;
    }

    @Override
    public Candidate best() {
        return best;
    }

    @Override
    public Candidate current() {
        return moved ? judge.candidate(judged()) : best;
    }

    /** The cost of the last pass's schedule in the whole shop. Those who start first book people first. */
    private long judged() {
        if (!isGuided) {
            return cost;
        }
        System.arraycopy(builder.choices.modes, 0, judge.choices.modes, 0, network.size);
        System.arraycopy(sweep.order, 0, order, 0, order.length);
        if (builder.violation() == 0) {
            OrderEditor.sortNearlySorted(order, builder.floor.start);
        }
        return judge.build(order);
    }

    private void passForwards() {
        sweep.pass(moves);
        cost = builder.build(sweep.order);
    }
}
