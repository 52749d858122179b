package org.jobshop.algorithm.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.algorithm.graph.RandomGraphs.assertKeepsRoutes;
import static org.jobshop.algorithm.graph.RandomGraphs.loaded;
import static org.jobshop.algorithm.graph.RandomGraphs.randomOrder;
import static org.jobshop.algorithm.graph.RandomGraphs.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jobshop.algorithm.graph.FlatShop;
import org.jobshop.algorithm.graph.Graph;
import org.jobshop.algorithm.graph.GraphSearch;
import org.jobshop.algorithm.graph.Sequence;
import org.jobshop.algorithm.graph.TimeWindow;
import org.jobshop.instance.Instance;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;

/** Sweeps on a classic shop, checked against the graph's own timing. */
class SlabTest {

    @Property(seed = "1", tries = 500)
    void aNoisySlabKeepsTheRoutesAndLeavesExactPathsAtItsCut(@ForAll long seed) {
        FlatShop shop = search(seed).shop();
        Rng random = new Rng(seed);
        int[] order = randomOrder(shop, random);
        Cut from = new Cut(shop, random.nextInt(shop.size));
        Cut to = new Cut(shop, from.place + 1 + random.nextInt(shop.size - from.place));
        from.timeFrom(new Cut(shop, 0), shop, order);
        to.timeTo(new Cut(shop, shop.size), shop, order);
        Slab slab = new Slab(shop, shop.size);

        slab.load(order, from, to);
        slab.sweepBothWays(3, random);
        slab.sweepBothWays(3, random);
        slab.store(order);

        assertKeepsRoutes(shop, order);
        assertThat(from.longestPath()).isEqualTo(loaded(shop, order).makespan());
    }

    @Property(seed = "2", tries = 500)
    void looseningNeverLengthensAScheduleOrAWindow(@ForAll long seed) {
        FlatShop shop = search(seed).shop();
        Rng random = new Rng(seed);
        int[] order = randomOrder(shop, random);
        int from = random.nextInt(shop.size);
        TimeWindow window =
                new TimeWindow(loaded(shop, order), order, from, from + 1 + random.nextInt(shop.size - from));

        for (Graph graph : new Graph[] {loaded(shop, order), loaded(window.shop(), window.order())}) {
            Loosening loosening = new Loosening(graph.shop);
            for (int i = 0; i < 5; i++) {
                int before = graph.makespan();
                loosening.apply(graph, random, new Budget(0, Budget.UNLIMITED, 100, () -> false));

                assertKeepsRoutes(graph.shop, graph.snapshot().order);
                assertThat(graph.makespan()).isLessThanOrEqualTo(before);
            }
        }
    }

    @Property(seed = "3", tries = 4)
    void threadsThatSweepOneScheduleShortenItAndKnowItsMakespan(@ForAll long seed) {
        Rng random = new Rng(seed);
        int[][] routes = new int[91][];
        Arrays.setAll(
                routes,
                job -> IntStream.range(0, 2 * 91)
                        .map(i -> i % 2 == 0 ? random.nextInt(80) : 1 + random.nextInt(99))
                        .toArray());
        GraphSearch search = search(Instance.ofRoutes("large", routes), 3);
        Sequence start =
                loaded(search.shop(), randomOrder(search.shop(), random)).snapshot();
        SlabbedSchedule schedule = new SlabbedSchedule(search, start, 3);

        for (int round = 0; round < 12; round++) {
            schedule.sweep(6, 2);
        }

        Sequence swept = schedule.ifBetterThan(start);
        assertKeepsRoutes(search.shop(), swept.order);
        assertThat(swept.makespan)
                .isEqualTo(loaded(search.shop(), swept.order).makespan())
                .isLessThan(start.makespan * 9 / 10);
    }
}
