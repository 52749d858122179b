package org.jobshop.algorithm.shop;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jobshop.algorithm.sweep.Exponentials;
import org.jobshop.instance.Instance;
import org.jobshop.instance.MachineCalendar;
import org.jobshop.schedule.EarlierPlan;
import org.jobshop.schedule.Schedule;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;
import org.jobshop.search.Solution;

/** Carries an earlier plan over to today's shop, and leads a better schedule back towards it where that costs nothing. */
public final class WarmStart {
    /** How many changes a step may add, on average, when the walk back begins. */
    private static final double FIRST_TOLERANCE = 1;

    private final ShopProblem problem;
    private final Network network;

    /** By node; {@link Network#NONE} where the operation is new, or cannot use its old machine any more. */
    private final int[] oldModes;

    private final long[] oldStarts;
    private final Candidate carriedOver;
    private final int[] oldPlaces;
    private final int[] oldPrevious;

    /** {@code fresh} is any schedule of today's shop. New operations take their machines and turns from it. */
    public WarmStart(EarlierPlan earlier, Schedule fresh) {
        problem = ShopProblem.of(fresh, Timing.Observer.NONE);
        network = problem.network();
        Timing timing = problem.newTiming();
        oldModes = new int[network.size];
        oldStarts = new long[network.size];
        int[] modes = timing.candidate(fresh).modes.clone();
        double[] times = new double[network.size];
        for (int node = 0; node < network.size; node++) {
            int op = network.operation[node];
            Optional<EarlierPlan.Placement> old = earlier.placements().get(op);
            oldModes[node] = old.isPresent() ? network.modeOn(node, old.get().machine()) : Network.NONE;
            oldStarts[node] = old.map(EarlierPlan.Placement::start).orElse(fresh.start(op));
            modes[node] = oldModes[node] == Network.NONE ? modes[node] : oldModes[node];
            times[node] = (double) network.instance.pin(op).orElse(oldStarts[node]);
        }
        carriedOver = timing.candidate(network.orderBy(times), modes);
        oldPrevious = timing.previous.clone();
        oldPlaces = new int[network.size];
        IntStream.range(0, network.size).forEach(place -> oldPlaces[carriedOver.order[place]] = place);
    }

    /** The earlier plan's machines and order in today's shop. It may miss new pins. */
    public Solution carriedOver() {
        return problem.newTiming().solution(carriedOver);
    }

    /** A solution that is at least as good as this one, with as few changes to the earlier plan as the budget finds. */
    public Solution steadied(Solution good, Rng random, Budget budget) {
        Timing timing = problem.newTiming();
        Candidate best = carriedOver.orBetter(timing.candidate(good.schedule()));
        if (network.size > 0 && best.cost < carriedOver.cost) {
            best = walkBack(best, random, budget);
        }
        timing.evaluate(best.order, best.modes);
        keepOldStarts(best, timing);
        return Solution.of(network.schedule(timing.start, best.modes));
    }

    /** Anneals the number of changes among the schedules that cost no more than the first. */
    private Candidate walkBack(Candidate start, Rng random, Budget budget) {
        OrderEditor editor = new OrderEditor(problem, start);
        ExactMoves moves = new ExactMoves(problem, editor, random);
        Candidate best = start;
        int changes = changes(editor.kept, editor.modes);
        int fewest = changes;
        while (fewest > 0 && !budget.isSpentAfter(network.size, best.cost)) {
            budget.charge(1);
            if (random.nextInt(4) == 0) {
                moves.tryOne();
            } else {
                tryToRestore(editor, random);
            }
            double tolerance = FIRST_TOLERANCE * (1 - budget.progress()) * Exponentials.of(random.nextLong());
            int tried = editor.evaluate() > best.cost ? Integer.MAX_VALUE : changes(editor.tried, editor.modes);
            if (tried - changes > tolerance) {
                editor.undo();
                continue;
            }
            editor.keep();
            changes = tried;
            if (changes < fewest || editor.cost < best.cost) {
                fewest = changes;
                best = editor.candidate();
            }
        }
        return best;
    }

    /** Puts a node back on its old machine, after the node that it followed or at its old place in the order. */
    private void tryToRestore(OrderEditor editor, Rng random) {
        int node = random.nextInt(network.size);
        if (oldModes[node] != Network.NONE) {
            editor.modes[node] = oldModes[node];
        }
        int target = oldPlaces[node];
        if (oldPrevious[node] < network.size && random.nextBoolean()) {
            int before = editor.place[oldPrevious[node]];
            target = before < editor.place[node] ? before + 1 : before;
        }
        editor.move(node, target);
    }

    /** Another machine counts twice. Another neighbour, or a start that can no longer be kept, counts once. */
    private int changes(Timing timing, int[] modes) {
        int changes = 0;
        for (int node = 0; node < network.size; node++) {
            if (oldModes[node] != Network.NONE) {
                changes += modes[node] != oldModes[node] ? 2 : 0;
                changes += timing.previous[node] != oldPrevious[node] ? 1 : 0;
                changes += timing.start[node] > oldStarts[node] ? 1 : 0;
            }
        }
        return changes;
    }

    /** Last to first, lets each node wait for its old start where that holds up nothing and costs nothing. */
    private void keepOldStarts(Candidate candidate, Timing timing) {
        Instance instance = network.instance;
        int[] nextOnMachine = new int[network.machineCount];
        Arrays.fill(nextOnMachine, Network.NONE);
        for (int place = network.size - 1; place >= 0; place--) {
            int node = candidate.order[place];
            int op = network.operation[node];
            int mode = candidate.modes[node];
            int machine = network.modeMachine[mode];
            int option = instance.optionOn(op, machine);
            int next = network.modeDuration[mode] == 0 ? Network.NONE : nextOnMachine[machine];
            long start = oldStarts[node];
            if (mode == oldModes[node]
                    && start > timing.start[node]
                    && instance.pin(op).isEmpty()
                    && instance.earliestStart(op, option, start) == start) {
                long end = instance.end(op, option, start);
                MachineCalendar calendar = network.calendars[machine];
                boolean machineAllows = next == Network.NONE
                        || calendar.end(end, network.setup(machine, node, next)) <= timing.start[next];
                if (machineAllows && jobAllows(node, end + network.wait[node], timing, candidate.cost)) {
                    timing.start[node] = start;
                }
            }
            if (network.modeDuration[mode] > 0) {
                nextOnMachine[machine] = node;
            }
        }
    }

    /** Whether the node may hand its job on as late as this. If so, and it completes the job, that is noted. */
    private boolean jobAllows(int node, long time, Timing timing, long cost) {
        Network.Arcs arcs = network.successors;
        if (IntStream.range(arcs.first[node], arcs.first[node + 1])
                .anyMatch(arc -> timing.start[arcs.targets[arc]] < time)) {
            return false;
        }
        int job = network.completes[node];
        if (job == Network.NONE) {
            return true;
        }
        long completion = timing.completions[job];
        timing.completions[job] = time;
        boolean free = timing.costOfCompletions() <= cost;
        timing.completions[job] = free ? time : completion;
        return free;
    }
}
