package org.jobshop.algorithm.tabu;

import org.jobshop.search.Rng;

/** Crosses two schedules in time. The child keeps whole stretches of each, which a schedule halfway between them does not. */
final class Splicing {
    /** The stretch, as a share of the schedule. */
    private static final double SHORTEST = 0.25;

    private static final double LONGEST = 0.75;

    private Splicing() {}

    /** Gives a stretch of {@code base}, often its beginning or its end, the order that it has in {@code donor}. */
    static int[] child(int[] base, int[] donor, Rng random) {
        int length = (int) (base.length * (SHORTEST + (LONGEST - SHORTEST) * random.nextDouble()));
        int from = Math.max(0, Math.min(base.length - length, random.nextInt(base.length) - length / 2));
        boolean[] inStretch = new boolean[base.length];
        for (int i = from; i < from + length; i++) {
            inStretch[base[i]] = true;
        }
        int[] child = base.clone();
        int place = from;
        for (int op : donor) {
            if (inStretch[op]) {
                child[place++] = op;
            }
        }
        return child;
    }
}
