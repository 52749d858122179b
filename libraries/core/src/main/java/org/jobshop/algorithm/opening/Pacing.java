package org.jobshop.algorithm.opening;

import java.util.Arrays;
import org.jobshop.algorithm.graph.FlatShop;
import org.jobshop.algorithm.graph.Graph;
import org.jobshop.algorithm.graph.Sequence;

/**
 * Orders operations as if every job advanced at a steady pace. Unlike dispatching, this keeps a machine waiting for an
 * urgent operation, which pays where the jobs are about as long as the schedule.
 */
public final class Pacing {
    private Pacing() {}

    /** With every job spread over the whole schedule. */
    public static Sequence sequence(FlatShop shop) {
        Graph graph = new Graph(shop);
        graph.load(order(shop, new double[shop.jobCount], 1));
        return graph.snapshot();
    }

    /** With each job spread over {@code span} from its own start. Both are shares of the schedule. */
    static int[] order(FlatShop shop, double[] starts, double span) {
        int[] work = shop.workOfJobs();
        int[] done = new int[shop.jobCount];
        long[] timed = new long[shop.size];
        for (int op = 0; op < shop.size; op++) {
            int job = shop.job[op];
            double middle = starts[job] + span * (done[job] + shop.duration[op] / 2.0) / work[job];
            done[job] += shop.duration[op];
            timed[op] = (long) (middle * Integer.MAX_VALUE) << Integer.SIZE | op;
        }
        Arrays.sort(timed);
        return Arrays.stream(timed).mapToInt(entry -> (int) entry).toArray();
    }
}
