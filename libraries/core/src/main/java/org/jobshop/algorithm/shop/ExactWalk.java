package org.jobshop.algorithm.shop;

import java.util.List;
import org.jobshop.algorithm.build.Candidate;
import org.jobshop.algorithm.build.Network;
import org.jobshop.algorithm.sweep.Exponentials;
import org.jobshop.instance.CostScale;
import org.jobshop.instance.Objective;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;

/**
 * Simulated annealing in which the builder times every move. It is slower than sweeps, and takes every rule. It goes
 * through the order again and again, so that each trial is built from near where the last one began.
 *
 * <p>Until the hard rules hold, it anneals their {@link Strain}. From then on it keeps them.
 */
final class ExactWalk implements Walk {
    private static final double OFF_PATH_WHILE_INFEASIBLE = 0.05;

    /** In placings of a plain node: a trial's own work, and the placing of a node in a shop with needs. */
    private static final int WORK_PER_TRIAL = 8;

    private static final int WORK_WITH_NEEDS = 16;

    private final Network network;
    private final Tuning.Exact tuning;
    private final CostScale costs;
    private final OrderEditor editor;
    private final ExactMoves moves;
    private final Rng random;

    /** By level, what delaying one job by a mean duration costs. Temperatures are shares of it. */
    private final double[] units;

    private Candidate best;
    private int cursor;
    private long placingsCharged;
    private long unchargedWork;

    ExactWalk(ShopProblem problem, Candidate start, Rng random) {
        network = problem.network();
        tuning = problem.tuning().exact();
        costs = network.instance.costs();
        editor = new OrderEditor(problem, start);
        moves = new ExactMoves(network, editor, random);
        this.random = random;
        List<Objective.Level> levels = network.instance.objective().levels();
        units = new double[levels.size()];
        for (int level = 0; level < units.length; level++) {
            for (Objective.Term term : levels.get(level).terms()) {
                units[level] += network.meanDuration * problem.targets().typicalCost(level, term.indicator());
            }
        }
        best = editor.candidate();
        editor.sortByStart();
        judge(0);
        cursor = random.nextInt(network.size);
    }

    /** Cools until the hard rules hold, and returns the schedule that is nearest to that. */
    static Candidate repair(ShopProblem problem, Candidate start, double hot, Rng random, Budget budget) {
        if (start.isFeasible()) {
            return start;
        }
        Budget untilFeasible = budget.downTo(CostScale.LIMIT - 1);
        Candidate best = new ExactWalk(problem, start, random)
                .cool(hot, 0, untilFeasible)
                .best();
        budget.charge(untilFeasible.evaluations());
        return best;
    }

    @Override
    public ExactWalk cool(double hot, double cold, Budget budget) {
        double temperature = hot;
        for (long work = 0; !budget.isSpentAfter(work, best.cost); ) {
            if (cursor == network.size) {
                cursor = 0;
                editor.ageViolations();
                editor.sortByStart();
            } else {
                tryNextNode();
            }
            if (editor.isChanged()) {
                judge(temperature * Exponentials.of(random.nextLong()));
            }
            work = work();
            unchargedWork += work;
            if (unchargedWork >= network.size) {
                budget.charge(Math.min(budget.evaluationsLeft(), unchargedWork / network.size));
                unchargedWork %= network.size;
                temperature = hot + (cold - hot) * budget.progress();
            }
        }
        return this;
    }

    @Override
    public Candidate best() {
        return best;
    }

    @Override
    public Candidate current() {
        return editor.candidate();
    }

    private void tryNextNode() {
        double offPath = editor.violation > 0 ? OFF_PATH_WHILE_INFEASIBLE : tuning.offPathShare();
        while (cursor < network.size) {
            int node = editor.order[cursor++];
            if (editor.paths.isCritical[node] || random.nextFloat() < offPath) {
                moves.tryOn(node);
                return;
            }
        }
    }

    private void judge(double tolerance) {
        boolean isFeasible = editor.violation == 0;
        boolean estimates = isFeasible && editor.paths.estimates;
        long cost = editor.evaluate(
                estimates ? (tolerance + tuning.margin()) * units[0] : Double.POSITIVE_INFINITY,
                isFeasible ? 0 : tolerance * network.meanDuration,
                estimates && random.nextInt(network.size) > tuning.nodesForNeutralMoves());
        if (cost <= editor.cost || (cost != OrderEditor.GIVEN_UP && (!isFeasible || worsening() < tolerance))) {
            editor.keep();
            unchargedWork += network.size / 2;
            best = cost < best.cost ? editor.candidate() : best;
        } else {
            editor.undo();
        }
    }

    /** How much worse the trial is, on the most important level on which it differs. */
    private double worsening() {
        for (int level = 0; level < units.length; level++) {
            long difference = costs.level(level, editor.builder.counts) - costs.level(level, editor.counts);
            if (difference != 0) {
                return (double) difference / units[level];
            }
        }
        return 0;
    }

    private long work() {
        long placings = editor.builder.placings - placingsCharged;
        placingsCharged = editor.builder.placings;
        return WORK_PER_TRIAL + placings * (network.modes.hasNeeds ? WORK_WITH_NEEDS : 1);
    }
}
