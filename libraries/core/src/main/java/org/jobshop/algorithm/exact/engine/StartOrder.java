package org.jobshop.algorithm.exact.engine;

import java.util.Arrays;

/** Tasks by their earliest starts, as of the last {@link #sort}. */
final class StartOrder {
    final int[] tasks;

    /** In the same order. */
    final long[] earliest;

    private final Trail trail;
    private final long[] starts;

    StartOrder(Trail trail, long[] starts) {
        this.trail = trail;
        this.starts = starts;
        tasks = new int[starts.length];
        earliest = new long[starts.length];
        Arrays.setAll(tasks, task -> task);
    }

    /** By insertion, as the order changes little between calls. */
    void sort() {
        for (int i = 0; i < tasks.length; i++) {
            int task = tasks[i];
            long start = trail.low(starts[task]);
            int place = i;
            for (; place > 0 && earliest[place - 1] > start; place--) {
                tasks[place] = tasks[place - 1];
                earliest[place] = earliest[place - 1];
            }
            tasks[place] = task;
            earliest[place] = start;
        }
    }
}
