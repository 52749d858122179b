package org.jobshop.algorithm.shop;

import java.util.List;
import org.jobshop.algorithm.sweep.Exponentials;
import org.jobshop.instance.CostScale;
import org.jobshop.instance.Objective;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;

/**
 * Simulated annealing in which every move is timed exactly. It is slow, but sees all that sweeps only approximate:
 * pins, the edges of shifts, a job that is just late, and the later levels of an objective.
 */
final class ExactWalk {
    private static final int STEPS_PER_HEAT = 32;

    private final Network network;
    private final CostScale costs;
    private final OrderEditor editor;
    private final ExactMoves moves;
    private final Rng random;

    /** By level, what delaying one job by a mean duration costs. Heats are shares of it. */
    private final double[] units;

    ExactWalk(ShopProblem problem, Candidate start, Rng random) {
        network = problem.network();
        costs = network.instance.costs();
        editor = new OrderEditor(problem, start);
        moves = new ExactMoves(problem, editor, random);
        this.random = random;
        List<Objective.Level> levels = network.instance.objective().levels();
        units = new double[levels.size()];
        for (int level = 0; level < units.length; level++) {
            for (Objective.Term term : levels.get(level).terms()) {
                units[level] += network.meanDuration * problem.deadlines().typicalCost(level, term.indicator());
            }
        }
    }

    /** Walks while the heat falls evenly to 0 over the budget, and returns the best schedule passed. */
    Candidate cool(double hot, Budget budget) {
        Candidate best = editor.candidate();
        double heat = hot;
        for (long step = 1; !budget.isSpentAfter(network.size, best.cost); step++) {
            budget.charge(1);
            if (step % STEPS_PER_HEAT == 0) {
                heat = hot * (1 - budget.progress());
            }
            moves.tryOne();
            if (editor.evaluate() <= editor.cost || worsening() < heat * Exponentials.of(random.nextLong())) {
                editor.keep();
                best = editor.cost < best.cost ? editor.candidate() : best;
            } else {
                editor.undo();
            }
        }
        return best;
    }

    /** How much worse the trial is, on the most important level on which it differs. Pins come before all. */
    private double worsening() {
        if (editor.tried.pinsMissedBy != editor.kept.pinsMissedBy) {
            return (double) (editor.tried.pinsMissedBy - editor.kept.pinsMissedBy) / network.meanDuration;
        }
        for (int level = 0; level < units.length; level++) {
            long difference = costs.level(level, editor.tried.counts) - costs.level(level, editor.kept.counts);
            if (difference != 0) {
                return (double) difference / units[level];
            }
        }
        return 0;
    }
}
