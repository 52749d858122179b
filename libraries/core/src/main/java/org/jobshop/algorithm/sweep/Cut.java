package org.jobshop.algorithm.sweep;

import java.util.Arrays;
import org.jobshop.algorithm.graph.FlatShop;

/**
 * A place in a schedule's order, with the longest paths that lead to it and on from it: first through each machine, then
 * through each job. While the slabs on either side of it are being swept, each array is its own lock.
 */
final class Cut {
    final int[] before;
    final int[] after;
    int place;

    /** With the paths that the shop's own boundaries have, which is right at both ends of the order. */
    Cut(FlatShop shop, int place) {
        this.place = place;
        before = Arrays.copyOfRange(shop.boundaryEnd, shop.size, shop.nodeCount());
        after = Arrays.copyOfRange(shop.boundaryTail, shop.size, shop.nodeCount());
    }

    /** Takes the paths that lead here from an earlier cut. */
    void timeFrom(Cut earlier, FlatShop shop, int[] order) {
        System.arraycopy(earlier.before, 0, before, 0, before.length);
        for (int i = earlier.place; i < place; i++) {
            extend(before, shop, order[i]);
        }
    }

    /** Takes the paths that lead from here to a later cut. */
    void timeTo(Cut later, FlatShop shop, int[] order) {
        System.arraycopy(later.after, 0, after, 0, after.length);
        for (int i = later.place - 1; i >= place; i--) {
            extend(after, shop, order[i]);
        }
    }

    /** Every path crosses the cut, or ends before it, or starts after it. So this is the makespan. */
    int longestPath() {
        int longest = 0;
        for (int i = 0; i < before.length; i++) {
            longest = Math.max(longest, before[i] + after[i]);
        }
        return longest;
    }

    private static void extend(int[] lengths, FlatShop shop, int op) {
        int machine = shop.machine[op];
        int job = shop.machineCount + shop.job[op];
        int length = Math.max(lengths[machine], lengths[job]) + shop.duration[op];
        lengths[machine] = length;
        lengths[job] = length;
    }
}
