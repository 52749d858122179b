package org.jobshop.algorithm.exact.engine;

import static org.jobshop.algorithm.exact.engine.Literals.atLeast;

/**
 * Of tasks that run one at a time, each starts no earlier than any set of its known predecessors can be done. Sets of
 * tasks are bit masks.
 */
final class Precedences extends Propagator {
    static final int MAX_TASKS = Long.SIZE;

    private final long[] starts;
    private final long[] lengths;
    private final long[][] before;

    /** The trail's cells from here on hold each task's known predecessors. */
    private final int firstCell;

    private final StartOrder order;
    private long moved = -1;
    private long gainedPredecessor;

    Precedences(Trail trail, Propagators propagators, long[] starts, long[] lengths, long[][] before) {
        super(trail, propagators.nextNumber());
        this.starts = starts;
        this.lengths = lengths;
        this.before = before;
        firstCell = trail.cells.size;
        order = new StartOrder(trail, starts);
        for (int task = 0; task < starts.length; task++) {
            propagators.watch(starts[task], this, ~task);
            long known = 0;
            for (int other = 0; other < starts.length; other++) {
                if (trail.holds(before[other][task])) {
                    known |= 1L << other;
                } else if (!trail.holds(Literals.not(before[other][task]))) {
                    propagators.watch(before[other][task], this, task * MAX_TASKS + other);
                }
            }
            trail.cells.add(known);
        }
    }

    @Override
    void notice(int tag) {
        if (tag < 0) {
            moved |= 1L << ~tag;
        } else {
            int task = tag / MAX_TASKS;
            trail.setCell(firstCell + task, trail.cells.items[firstCell + task] | 1L << tag % MAX_TASKS);
            gainedPredecessor |= 1L << task;
        }
    }

    @Override
    boolean propagate() {
        long changed = moved;
        long gained = gainedPredecessor;
        moved = 0;
        gainedPredecessor = 0;
        order.sort();
        long[] cells = trail.cells.items;
        for (int place = 0; place < starts.length; place++) {
            int task = order.tasks[place];
            long known = cells[firstCell + task];
            boolean isStale = ((known & changed) | (gained & (1L << task))) != 0;
            if (isStale && (known & known - 1) != 0 && !push(place, known)) {
                return false;
            }
        }
        return true;
    }

    @Override
    void explain(int event, long literal, Longs reason) {
        int task = (int) trail.secondData[event];
        long set = trail.firstData[event];
        long release = literal - starts[task];
        for (long rest = set; rest != 0; rest &= rest - 1) {
            release -= lengths[Long.numberOfTrailingZeros(rest)];
        }
        for (long rest = set; rest != 0; rest &= rest - 1) {
            int other = Long.numberOfTrailingZeros(rest);
            reason.add(before[other][task]);
            reason.add(atLeast(starts[other], release));
        }
    }

    /** The arcs have settled, so the task's predecessors come before it in the order. */
    private boolean push(int place, long known) {
        long[] earliest = order.earliest;
        long best = earliest[place];
        long bestSet = 0;
        long work = 0;
        long rest = known;
        for (int i = place - 1; i >= 0; i--) {
            int other = order.tasks[i];
            long member = rest >>> other & 1;
            work += lengths[other] & -member;
            rest &= ~(1L << other);
            if (earliest[i] + work > best && member != 0) {
                best = earliest[i] + work;
                bestSet = known & ~rest;
            }
        }
        int task = order.tasks[place];
        return bestSet == 0
                || trail.holds(atLeast(starts[task], best))
                || trail.raise(atLeast(starts[task], best), number, bestSet, task);
    }
}
