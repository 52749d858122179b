package org.jobshop.algorithm.sweep;

import java.util.Arrays;

/** A counting sort for an order that is nearly sorted by time. It is coarse but stable, so it breaks no precedence. */
final class TimeSort {
    private static final int NODES_PER_BUCKET = 4;

    /** The caller writes the key of each place in the order here. */
    final int[] keys;

    private final int[] starts;

    TimeSort(int capacity) {
        keys = new int[capacity];
        starts = new int[capacity / NODES_PER_BUCKET + 2];
    }

    void sort(int[] order, int count, int[] sorted) {
        int last = count / NODES_PER_BUCKET;
        int low = keys[0];
        int span = Math.max(0, keys[count - 1] - low);
        int shift = Integer.SIZE - Integer.numberOfLeadingZeros(span / (last + 1));
        int buckets = (span >> shift) + 1;
        Arrays.fill(starts, 0, buckets + 1, 0);
        for (int i = 0; i < count; i++) {
            int bucket = Math.min(span, Math.max(0, keys[i] - low)) >> shift;
            keys[i] = bucket;
            starts[bucket + 1]++;
        }
        int sum = 0;
        for (int bucket = 1; bucket < buckets; bucket++) {
            sum += starts[bucket];
            starts[bucket] = sum;
        }
        for (int i = 0; i < count; i++) {
            sorted[starts[keys[i]]++] = order[i];
        }
    }
}
