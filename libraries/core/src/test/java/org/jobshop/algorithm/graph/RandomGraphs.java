package org.jobshop.algorithm.graph;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.jobshop.instance.Instance;
import org.jobshop.instance.RandomShops;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;
import org.jobshop.search.Search;

/** Graphs of seeded, awkward shops. */
public final class RandomGraphs {
    private RandomGraphs() {}

    public static Graph loaded(FlatShop shop, int[] order) {
        Graph graph = new Graph(shop);
        graph.load(order);
        return graph;
    }

    public static GraphSearch search(long seed) {
        Instance instance = LongStream.iterate(seed, next -> next + 1)
                .mapToObj(next -> RandomShops.awkward(next, 9, 5, 7))
                .filter(shop -> shop.totalDuration() > 0)
                .findFirst()
                .orElseThrow();
        return search(instance, 1);
    }

    public static GraphSearch search(Instance instance, int threads) {
        return new GraphSearch(
                new Search(instance, 1, new Budget(0, Budget.UNLIMITED, 0, () -> false), threads, found -> {}));
    }

    /** A random order of all operations that respects the routes. */
    public static int[] randomOrder(FlatShop shop, Rng random) {
        int[] fronts = Arrays.copyOfRange(shop.jobNext, shop.size + shop.machineCount, shop.nodeCount());
        int open = fronts.length;
        int[] order = new int[shop.size];
        for (int place = 0; place < shop.size; place++) {
            int pick = random.nextInt(open);
            order[place] = fronts[pick];
            int next = shop.jobNext[fronts[pick]];
            fronts[pick] = next < shop.size ? next : fronts[--open];
        }
        return order;
    }

    /** The order has every operation once, and each after its job's previous one. */
    public static void assertKeepsRoutes(FlatShop shop, int[] order) {
        int[] fronts = Arrays.copyOfRange(shop.jobNext, shop.size + shop.machineCount, shop.nodeCount());
        assertThat(order).hasSize(shop.size);
        for (int op : order) {
            assertThat(op).isEqualTo(fronts[shop.job[op]]);
            fronts[shop.job[op]] = shop.jobNext[op];
        }
    }
}
