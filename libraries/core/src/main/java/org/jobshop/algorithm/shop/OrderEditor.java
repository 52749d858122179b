package org.jobshop.algorithm.shop;

import java.util.Arrays;
import org.jobshop.algorithm.build.Builder;
import org.jobshop.algorithm.build.Candidate;
import org.jobshop.algorithm.build.Choices;
import org.jobshop.algorithm.build.Floor;
import org.jobshop.algorithm.build.Links;
import org.jobshop.algorithm.build.Network;

/**
 * A kept schedule, with one trial change at a time. A trial is built from the first place that it changes, and is given
 * up as soon as it is clearly too costly.
 */
final class OrderEditor {
    /** The cost of a trial that was given up. */
    static final long GIVEN_UP = Long.MAX_VALUE;

    /** What a change gains shows within this many places after it. */
    private static final int REACH = 44;

    /** Sums of the same strains may differ by this. */
    private static final double ROUNDING = 0.01;

    /** It has the trial, once that is evaluated. */
    final Builder builder;

    /** These three are as tried, or as kept when nothing is being tried. */
    final int[] order;

    final int[] place;
    final Choices choices;

    /** All from here on are of the kept schedule. */
    final long[] start;

    final int[] previous;
    final int[] leader;
    final long[] end;
    final long[] counts;
    final CriticalPaths paths;
    long cost;
    long violation;

    private final Network network;
    private final long[] crews;
    private final Strain strain;
    private final int[] keptOrder;
    private final Choices keptChoices;
    private final int[] dragged;
    private final boolean[] isDragged;

    /** The trial differs only at the places from {@code low} to {@code high}. */
    private int low;

    private int high;

    /** So many of the builder's first places are those of the kept schedule. */
    private int intact;

    private long triedCost;

    OrderEditor(ShopProblem problem, Candidate first) {
        network = problem.network();
        int size = network.size;
        builder = problem.newBuilder(first.choices);
        choices = builder.choices;
        keptChoices = choices.copy();
        order = first.order.clone();
        keptOrder = order.clone();
        place = new int[size];
        start = new long[size];
        end = builder.floor.end.clone();
        previous = new int[size];
        leader = new int[size];
        crews = new long[size];
        strain = new Strain(size);
        counts = builder.counts.clone();
        paths = new CriticalPaths(network);
        dragged = new int[size];
        isDragged = new boolean[size];
        high = size - 1;
        notePlaces(0, high);
        evaluate();
        keep();
    }

    boolean isChanged() {
        return low <= high;
    }

    /** In the kept schedule. */
    boolean breaksHardRule(int node) {
        return strain.isOn(node);
    }

    /** Says that the trial changes one of the node's {@link #choices}. */
    void touch(int node) {
        low = Math.min(low, place[node]);
        high = Math.max(high, place[node]);
    }

    /** Moves a node to another place. Whatever its job needs on the far side of it goes along. */
    void move(int node, int target) {
        int source = place[node];
        int step = source < target ? 1 : -1;
        Links arcs = source < target ? network.successors : network.predecessors;
        int count = 0;
        int free = source;
        isDragged[node] = true;
        for (int i = source; i != target + step; i += step) {
            int passed = order[i];
            if (isDragged[passed]) {
                dragged[count++] = passed;
                mark(passed, arcs, true);
            } else {
                order[free] = passed;
                free += step;
            }
        }
        isDragged[node] = false;
        for (int i = 0; i < count; i++, free += step) {
            order[free] = dragged[i];
            mark(dragged[i], arcs, false);
        }
        if (source != target) {
            notePlaces(Math.min(source, target), Math.max(source, target));
        }
    }

    /** Moves a node to where the kept schedule is at this time. */
    void moveToTime(int node, long time) {
        int target = place[node];
        while (target > 0 && start[order[target - 1]] > time) {
            target--;
        }
        while (target >= place[node] && target + 1 < order.length && start[order[target + 1]] < time) {
            target++;
        }
        move(node, target);
    }

    /** Tries the kept schedule's nodes in the order of their starts, with the people that they have. */
    void sortByStart() {
        long[] keys = start.clone();
        Links arcs = network.predecessors;
        for (int node : order) {
            for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
                keys[node] = Math.max(keys[node], keys[arcs.targets[arc]]);
            }
        }
        sortNearlySorted(order, keys);
        System.arraycopy(crews, 0, choices.crews, 0, crews.length);
        notePlaces(0, order.length - 1);
    }

    /** Between trials: makes the kept schedule's misses of hard rules count for more. */
    void ageViolations() {
        if (violation > 0) {
            strain.age(order);
        }
    }

    /** A stable sort by insertion, which is quickest where few nodes are out of order. */
    static void sortNearlySorted(int[] nodes, long[] keys) {
        for (int i = 1; i < nodes.length; i++) {
            int node = nodes[i];
            int to = i;
            for (; to > 0 && keys[nodes[to - 1]] > keys[node]; to--) {
                nodes[to] = nodes[to - 1];
            }
            nodes[to] = node;
        }
    }

    /** The cost of the trial. {@link #keep} or {@link #undo} must follow. */
    long evaluate() {
        rewind();
        for (int at = builder.placed(); at < order.length; at++) {
            builder.add(order[at]);
        }
        triedCost = builder.finish();
        return triedCost;
    }

    /**
     * The same, or {@link #GIVEN_UP} once the first level or the {@link Strain} is likely to grow by more than so much.
     *
     * @param mustMatter whether also to give up a trial that has not moved a critical node soon after its change
     */
    long evaluate(double mostGrowth, double mostStrainGrowth, boolean mustMatter) {
        rewind();
        long[] ends = builder.floor.end;
        double growth = 0;
        double surcharges = strain.surchargedBefore(builder.placed());
        for (int at = builder.placed(); at < order.length; at++) {
            builder.add(order[at]);
            growth += at >= low ? paths.growth(order[at], ends, end) : 0;
            surcharges += strain.surcharge(order[at], builder.violations[order[at]]);
            double keptStrain = at > high + REACH ? strain.before(at + 1) : strain.total();
            if ((at >= high && growth > mostGrowth)
                    || (at == high + REACH && mustMatter && growth >= 0)
                    || (at == high && at + REACH < order.length && isAsKept())
                    || (double) builder.violation() + surcharges - keptStrain > mostStrainGrowth + ROUNDING) {
                return GIVEN_UP;
            }
        }
        triedCost = builder.finish();
        return triedCost;
    }

    void keep() {
        for (int at = low; at <= high; at++) {
            keptOrder[at] = order[at];
            keptChoices.adopt(choices, order[at]);
        }
        int size = order.length;
        cost = triedCost;
        violation = builder.violation();
        intact = size;
        System.arraycopy(builder.floor.start, 0, start, 0, size);
        System.arraycopy(builder.floor.end, 0, end, 0, size);
        System.arraycopy(builder.floor.previous, 0, previous, 0, size);
        System.arraycopy(builder.floor.leader, 0, leader, 0, size);
        System.arraycopy(builder.floor.crews, 0, crews, 0, size);
        System.arraycopy(builder.counts, 0, counts, 0, counts.length);
        if (violation > 0 || strain.total() > 0) {
            Arrays.setAll(start, builder::nominalStart);
            strain.keep(order, builder.violations);
        }
        paths.trace(builder);
        forgetTrial();
    }

    void undo() {
        for (int at = low; at <= high; at++) {
            order[at] = keptOrder[at];
            place[order[at]] = at;
            choices.adopt(keptChoices, order[at]);
        }
        forgetTrial();
    }

    Candidate candidate() {
        return new Candidate(keptOrder, keptChoices, cost);
    }

    private void rewind() {
        builder.rewind(Math.min(low, intact));
        intact = Math.min(low, order.length);
    }

    /** Whether the trial has put its changed places just where they were. */
    private boolean isAsKept() {
        Floor floor = builder.floor;
        for (int at = low; at <= high; at++) {
            int node = order[at];
            if (floor.end[node] != end[node]
                    || floor.previous[node] != previous[node]
                    || floor.crews[node] != crews[node]) {
                return false;
            }
        }
        return true;
    }

    private void forgetTrial() {
        low = order.length;
        high = -1;
    }

    private void notePlaces(int from, int to) {
        low = Math.min(low, from);
        high = Math.max(high, to);
        for (int at = from; at <= to; at++) {
            place[order[at]] = at;
        }
    }

    private void mark(int node, Links arcs, boolean value) {
        for (int arc = arcs.first[node]; arc < arcs.first[node + 1]; arc++) {
            isDragged[arcs.targets[arc]] = value;
        }
    }
}
