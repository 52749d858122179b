package org.jobshop.algorithm.sweep;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jobshop.algorithm.graph.FlatShop;
import org.jobshop.algorithm.graph.GraphSearch;
import org.jobshop.algorithm.graph.Sequence;
import org.jobshop.search.Rng;

/**
 * One schedule that several threads sweep at once, each in its own slab of time. No thread waits for another: after each
 * sweep it leaves its paths at the cut, and its neighbour takes the latest that it finds there.
 */
final class SlabbedSchedule {
    /** A thinner slab would be mostly boundary, and too short a task for a thread. */
    private static final int SMALLEST_SLAB = 2000;

    private static final int FEWEST_PER_MACHINE = 8;

    /**
     * How far a cut strays from round to round, as a share of a slab. Nothing swaps across a cut, and the paths through it
     * are a sweep old, so one that stood still would leave a seam.
     */
    private static final double STRAY = 0.3;

    private final GraphSearch search;
    private final FlatShop shop;
    private final Rng random;
    private final int[] order;
    private final List<Slab> slabs;
    private final List<Cut> cuts;
    private final int stray;

    SlabbedSchedule(GraphSearch search, Sequence start, int threads) {
        this.search = search;
        random = search.random();
        shop = search.shop();
        order = start.order.clone();
        int thinnest = Math.max(SMALLEST_SLAB, FEWEST_PER_MACHINE * shop.machineCount);
        int count = Math.max(1, Math.min(threads, shop.size / thinnest));
        stray = count == 1 ? 0 : (int) (STRAY * shop.size / count);
        slabs = IntStream.range(0, count)
                .mapToObj(i -> new Slab(shop, shop.size / count + 1 + 2 * stray))
                .toList();
        cuts = IntStream.rangeClosed(0, count)
                .mapToObj(i -> new Cut(shop, evenPlace(i)))
                .toList();
        cutAnew();
    }

    /** Does the work of sweeping the whole schedule so many times each way. A thinner slab is swept more often. */
    void sweep(int times, float noise) {
        AtomicLong left = new AtomicLong((long) times * shop.size);
        long seed = random.nextLong();
        search.inParallel(slabs.size(), lane -> {
            Slab slab = slabs.get(lane);
            Cut from = cuts.get(lane);
            Cut to = cuts.get(lane + 1);
            Rng own = new Rng(Rng.derive(seed, lane));
            slab.load(order, from, to);
            while (left.getAndAdd(from.place - to.place) > 0 && !search.budget().isInterrupted()) {
                slab.sweepBothWays(noise, own);
            }
            slab.store(order);
            return slab;
        });
        cutAnew();
    }

    /** This schedule if it is shorter than the other. */
    Sequence ifBetterThan(Sequence other) {
        int makespan = cuts.get(Math.max(1, slabs.size() - 1)).longestPath();
        return makespan < other.makespan ? new Sequence(order.clone(), makespan) : other;
    }

    private void cutAnew() {
        int last = slabs.size() - 1;
        for (int i = 1; i <= last; i++) {
            cuts.get(i).place = evenPlace(i) - stray + random.nextInt(2 * stray + 1);
        }
        for (int i = 1; i <= Math.max(1, last); i++) {
            cuts.get(i).timeFrom(cuts.get(i - 1), shop, order);
        }
        for (int i = last; i >= 1; i--) {
            cuts.get(i).timeTo(cuts.get(i + 1), shop, order);
        }
    }

    private int evenPlace(int cut) {
        return (int) ((long) shop.size * cut / slabs.size());
    }
}
