package org.jobshop.algorithm.exact.encoding;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jobshop.instance.Instance;
import org.jobshop.schedule.Schedule;

/**
 * The schedules that differ from one only in some freed operations. Each operation has a range of that schedule's times.
 * Two on a machine keep their order unless their ranges meet. One that is not freed also keeps its machine.
 */
public final class Neighbourhood {
    private static final int ANY_MACHINE = -1;

    private final long[] from;
    private final long[] to;
    private final int[] machines;
    private boolean isEverything;

    /** With nothing freed yet. */
    public Neighbourhood(Schedule schedule) {
        from = schedule.starts();
        to = schedule.starts();
        machines = schedule.machines();
    }

    private Neighbourhood(int operations) {
        from = new long[operations];
        to = new long[operations];
        machines = new int[operations];
        Arrays.fill(machines, ANY_MACHINE);
    }

    /** Each machine takes the jobs in one order, that of their starts. No job then waits for another in mid-route. */
    public static Neighbourhood jobAfterJob(Schedule schedule) {
        Instance shop = schedule.instance();
        Neighbourhood neighbourhood = new Neighbourhood(shop.operationCount());
        Map<Integer, Integer> ranks = new HashMap<>();
        for (int op : schedule.operationsByStart()) {
            neighbourhood.from[op] = ranks.computeIfAbsent(shop.job(op), job -> ranks.size());
            neighbourhood.to[op] = neighbourhood.from[op];
        }
        return neighbourhood;
    }

    static Neighbourhood everything(Instance shop) {
        Neighbourhood neighbourhood = new Neighbourhood(shop.operationCount());
        neighbourhood.isEverything = true;
        return neighbourhood;
    }

    boolean isEverything() {
        return isEverything;
    }

    /** Lets the operation change its machine, and pass those that start between two times. */
    public void free(int operation, long earliest, long latest) {
        from[operation] = Math.min(from[operation], earliest);
        to[operation] = Math.max(to[operation], latest);
        machines[operation] = ANY_MACHINE;
    }

    boolean allows(int operation, int machine) {
        return machines[operation] == ANY_MACHINE || machines[operation] == machine;
    }

    long from(int operation) {
        return from[operation];
    }

    long to(int operation) {
        return to[operation];
    }
}
