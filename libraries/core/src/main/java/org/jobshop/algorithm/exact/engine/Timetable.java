package org.jobshop.algorithm.exact.engine;

import static org.jobshop.algorithm.exact.engine.Literals.atLeast;
import static org.jobshop.algorithm.exact.engine.Literals.atMost;

import java.util.Arrays;
import java.util.List;

/**
 * Uses that together never exceed a capacity. From its latest start to its earliest end, a use is <i>certain</i>. Others
 * are kept off the times at which the certain ones leave too little. Each reason is about a single point in time.
 */
final class Timetable extends Propagator {
    /** A change of the load is its time, above one bit that is set where a use begins, above the use. */
    private static final int USE_BITS = 20;

    /** Looking at so many uses takes as long as one event. */
    private static final int USES_PER_STEP = 12;

    private final Use[] uses;
    private final long capacity;
    private final long mostUnits;

    /** By use, as of the beginning of a run. An absent use has an empty window. */
    private final long[] earliestStarts;

    private final long[] latestStarts;
    private final long[] earliestEnds;
    private final long[] latestEnds;
    private final long[] changes;

    Timetable(Trail trail, Propagators propagators, List<Use> uses, long capacity) {
        super(trail, propagators.nextNumber());
        this.uses = uses.toArray(Use[]::new);
        this.capacity = capacity;
        mostUnits = uses.stream().mapToLong(Use::units).max().orElseThrow();
        earliestStarts = new long[uses.size()];
        latestStarts = new long[uses.size()];
        earliestEnds = new long[uses.size()];
        latestEnds = new long[uses.size()];
        changes = new long[2 * uses.size()];
        for (Use use : uses) {
            propagators.watch(use.present(), this, 0);
            propagators.watch(Literals.negated(use.start()), this, 0);
            propagators.watch(use.end(), this, 0);
        }
    }

    @Override
    int steps() {
        return 1 + uses.length / USES_PER_STEP;
    }

    @Override
    boolean propagate() {
        int count = findChanges();
        long load = 0;
        for (int i = 0; i < count - 1; i++) {
            long units = uses[(int) changes[i] & (1 << USE_BITS) - 1].units();
            load += (changes[i] >> USE_BITS & 1) == 1 ? units : -units;
            long from = changes[i] >> (USE_BITS + 1);
            long to = changes[i + 1] >> (USE_BITS + 1);
            if (load + mostUnits > capacity && from < to && !keepOff(from, to, capacity - load)) {
                return false;
            }
        }
        return true;
    }

    @Override
    void explain(int event, long literal, Longs reason) {
        long time = trail.firstData[event];
        int moved = (int) (trail.secondData[event] >> 1);
        boolean isLater = (trail.secondData[event] & 1) == 1;
        reason.add(uses[moved].present());
        reason.add(isLater ? atLeast(uses[moved].end(), time + 1) : atMost(uses[moved].start(), time));
        long room = capacity - uses[moved].units();
        for (int i = 0; room >= 0; i++) {
            long begun = atMost(uses[i].start(), time);
            long lasts = atLeast(uses[i].end(), time + 1);
            if (i != moved
                    && heldBefore(begun, event)
                    && heldBefore(lasts, event)
                    && heldBefore(uses[i].present(), event)) {
                reason.add(uses[i].present());
                reason.add(begun);
                reason.add(lasts);
                room -= uses[i].units();
            }
        }
    }

    /** Reads the bounds, and sorts where the certain uses begin and end. Returns the number of those changes. */
    private int findChanges() {
        int count = 0;
        for (int i = 0; i < uses.length; i++) {
            boolean isPresent = trail.holds(uses[i].present());
            earliestStarts[i] = isPresent ? trail.low(uses[i].start()) : Long.MAX_VALUE;
            latestStarts[i] = trail.high(uses[i].start());
            earliestEnds[i] = trail.low(uses[i].end());
            latestEnds[i] = trail.high(uses[i].end());
            if (isPresent && latestStarts[i] < earliestEnds[i]) {
                changes[count++] = (2 * latestStarts[i] + 1) << USE_BITS | i;
                changes[count++] = (2 * earliestEnds[i]) << USE_BITS | i;
            }
        }
        Arrays.sort(changes, 0, count);
        return count;
    }

    /** Of a stretch of time in which the certain uses leave so much room. Below 0, one of them fails to move. */
    private boolean keepOff(long from, long to, long room) {
        for (int i = 0; i < uses.length; i++) {
            if (earliestStarts[i] >= to || latestEnds[i] <= from) {
                continue;
            }
            boolean isCounted = latestStarts[i] <= from && earliestEnds[i] >= to;
            if (isCounted ? room >= 0 : room >= uses[i].units()) {
                continue;
            }
            long last = Math.min(to, earliestEnds[i]) - 1;
            long first = Math.max(from, latestStarts[i]);
            if ((last >= from && !raise(atLeast(uses[i].start(), last + 1), last, 2L * i + 1))
                    || (first < to && !raise(atMost(uses[i].end(), first), first, 2L * i))) {
                return false;
            }
        }
        return true;
    }

    private boolean raise(long literal, long time, long move) {
        return trail.holds(literal) || trail.raise(literal, number, time, move);
    }

    private boolean heldBefore(long literal, int event) {
        return trail.holds(literal) && trail.cause(literal) < event;
    }
}
