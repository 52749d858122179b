package org.jobshop.algorithm.exact.engine;

import static org.jobshop.algorithm.exact.engine.Literals.atLeast;
import static org.jobshop.algorithm.exact.engine.Literals.atMost;

import java.util.Arrays;

/**
 * Of tasks that all run, one at a time: where a set is due by some time, and could not be done by then together with one
 * more task, that task comes after the whole set. Sets of tasks are bit masks.
 *
 * <p>A run takes quadratic time, and finds something only on a machine that is nearly full. So it runs ever less often while
 * it finds nothing.
 */
final class EdgeFinding extends Propagator {
    /** In wakings: the longest rest between two runs, and by how much a run that finds something shortens it. */
    private static final int LONGEST_REST = 80;

    private static final int RELIEF = 20;

    /** An event's second datum is the due time, above so many bits of the task. */
    private static final int TASK_BITS = 6;

    private final long[] starts;
    private final long[] lengths;
    private final StartOrder order;

    /** By place in the order: the latest end, and the work from there on that is due by the time in question. */
    private final long[] latestEnds;

    private final long[] work;
    private int rest;
    private int rested;

    EdgeFinding(Trail trail, Propagators propagators, long[] starts, long[] lengths) {
        super(trail, propagators.nextNumber());
        this.starts = starts;
        this.lengths = lengths;
        order = new StartOrder(trail, starts);
        latestEnds = new long[starts.length];
        work = new long[starts.length];
        Arrays.stream(starts).forEach(start -> propagators.watch(start, this, 0));
    }

    @Override
    boolean propagate() {
        if (rested++ < rest) {
            return true;
        }
        rested = 0;
        order.sort();
        for (int place = 0; place < work.length; place++) {
            latestEnds[place] = trail.high(starts[order.tasks[place]]) + lengths[order.tasks[place]];
        }
        int events = trail.size;
        boolean holds = true;
        for (int place = 0; holds && place < work.length; place++) {
            holds = pushPast(latestEnds[place]);
        }
        rest = holds && trail.size == events ? Math.min(LONGEST_REST, rest + 1) : Math.max(0, rest - RELIEF);
        return holds;
    }

    @Override
    void explain(int event, long literal, Longs reason) {
        int task = (int) trail.secondData[event] & (1 << TASK_BITS) - 1;
        long due = trail.secondData[event] >> TASK_BITS;
        long set = trail.firstData[event];
        long start = Math.max(literal - starts[task], due - lengths[task] + 1);
        long release = start;
        for (long left = set; left != 0; left &= left - 1) {
            release -= lengths[Long.numberOfTrailingZeros(left)];
        }
        reason.add(atLeast(starts[task], release));
        for (long left = set; left != 0; left &= left - 1) {
            int other = Long.numberOfTrailingZeros(left);
            reason.add(atLeast(starts[other], release));
            reason.add(atMost(starts[other], start + lengths[task] - 1 - lengths[other]));
        }
    }

    /** Pushes the tasks that do not fit beside those that are due by this time. */
    private boolean pushPast(long due) {
        long sum = 0;
        for (int place = work.length - 1; place >= 0; place--) {
            sum += latestEnds[place] <= due ? lengths[order.tasks[place]] : 0;
            work[place] = sum;
            if (latestEnds[place] <= due && order.earliest[place] + sum > due) {
                return push(place, place, due);
            }
        }
        int tightest = 0;
        for (int place = 0; place < work.length && work[place] > 0; place++) {
            if (done(place) > done(tightest)) {
                tightest = place;
            }
            if (latestEnds[place] > due
                    && done(tightest) + lengths[order.tasks[place]] > due
                    && !push(place, tightest, due)) {
                return false;
            }
        }
        return true;
    }

    private long done(int from) {
        return order.earliest[from] + work[from];
    }

    /** Puts the task at a place after the others that are due, from a place on. */
    private boolean push(int place, int from, long due) {
        long set = 0;
        long start = order.earliest[from];
        for (int other = from; other < work.length; other++) {
            if (other != place && latestEnds[other] <= due) {
                set |= 1L << order.tasks[other];
                start += lengths[order.tasks[other]];
            }
        }
        int task = order.tasks[place];
        return trail.holds(atLeast(starts[task], start))
                || trail.raise(atLeast(starts[task], start), number, set, due << TASK_BITS | task);
    }
}
