package org.jobshop.algorithm.opening;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jobshop.algorithm.graph.FlatShop;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;

/**
 * Decides which jobs go early and which late. Where routes resemble each other this settles much of the makespan, and a
 * search that moves single operations takes very long to change it.
 *
 * <p>It judges a rough model, in which all machines take the jobs in one order. A path there runs along a machine up to
 * some job, follows that job's route for a while, and runs along another machine to the end. The cost is the sum of
 * exp(length / softness) over all such paths, so that every long one counts. It takes one pass over the shop.
 */
public final class Staggering {
    /** In mean durations. */
    private static final double SOFTNESS = 1.5;

    /** Keeps the exponentials within a double. */
    private static final double LARGEST_EXPONENT = 150;

    /** A job also waits along its route, so it takes this much longer than its work. */
    private static final double ROUTE_STRETCH = 1.2;

    private static final int TRIALS_PER_PAIR = 5;

    /** The most that the trials may take of the budget. */
    private static final double SHARE = 0.25;

    /** The share of the schedule that each job is spread over. */
    private static final double SPAN = 0.4;

    private final FlatShop shop;

    /** By operation, exp(duration / softness) and its kin. Multiplying these adds lengths. */
    private final double[] weight;

    private final double[] inverseWeight;
    private final double[] routeWeight;

    /** By machine, the product of all its weights. */
    private final double[] load;

    public Staggering(FlatShop shop) {
        this.shop = shop;
        double softness = Math.max(SOFTNESS * shop.meanDuration(), shop.lowerBound() / LARGEST_EXPONENT);
        weight = Arrays.stream(shop.duration, 0, shop.size)
                .mapToDouble(duration -> StrictMath.exp(duration / softness))
                .toArray();
        inverseWeight = Arrays.stream(weight).map(w -> 1 / w).toArray();
        routeWeight =
                Arrays.stream(weight).map(w -> StrictMath.pow(w, ROUTE_STRETCH)).toArray();
        load = new double[shop.machineCount];
        Arrays.fill(load, 1);
        for (int op = 0; op < shop.size; op++) {
            load[shop.machine[op]] *= weight[op];
        }
    }

    /** An order of all operations. It descends from a random order of jobs, so each call gives another. */
    public int[] order(Rng random, Budget budget) {
        int[] jobs = IntStream.range(0, shop.jobCount).toArray();
        for (int i = 1; i < jobs.length; i++) {
            move(jobs, i, random.nextInt(i + 1));
        }
        double cost = cost(jobs);
        double trials = Math.min(SHARE * budget.evaluationsLeft(), TRIALS_PER_PAIR * Math.pow(jobs.length, 2));
        for (int i = 1; i <= trials && !budget.isSpentAfter(shop.size, Long.MAX_VALUE); i++) {
            int[] changed = changed(jobs, random);
            double changedCost = cost(changed);
            budget.charge(1);
            if (changedCost < cost) {
                jobs = changed;
                cost = changedCost;
            }
        }
        double[] starts = new double[jobs.length];
        for (int place = 0; place < jobs.length; place++) {
            starts[jobs[place]] = (1 - SPAN) * place / jobs.length;
        }
        return Pacing.order(shop, starts, SPAN);
    }

    private double cost(int[] jobs) {
        double[] upTo = new double[load.length];
        Arrays.fill(upTo, 1);
        double[] beyond = load.clone();
        double cost = 0;
        for (int job : jobs) {
            int boundary = shop.size + shop.machineCount + job;
            double arriving = 0;
            for (int op = shop.jobNext[boundary]; op != boundary; op = shop.jobNext[op]) {
                int machine = shop.machine[op];
                upTo[machine] *= weight[op];
                beyond[machine] *= inverseWeight[op];
                arriving = arriving * routeWeight[op] + upTo[machine];
                cost += arriving * beyond[machine];
            }
        }
        return cost;
    }

    /** A copy with two jobs exchanged, or one moved. */
    private static int[] changed(int[] jobs, Rng random) {
        int[] changed = jobs.clone();
        int from = random.nextInt(jobs.length);
        int to = random.nextInt(jobs.length);
        if (random.nextBoolean()) {
            changed[from] = jobs[to];
            changed[to] = jobs[from];
        } else {
            move(changed, from, to);
        }
        return changed;
    }

    private static void move(int[] jobs, int from, int to) {
        int job = jobs[from];
        if (from < to) {
            System.arraycopy(jobs, from + 1, jobs, from, to - from);
        } else {
            System.arraycopy(jobs, to, jobs, to + 1, from - to);
        }
        jobs[to] = job;
    }
}
