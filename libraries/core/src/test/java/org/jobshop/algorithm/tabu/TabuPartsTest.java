package org.jobshop.algorithm.tabu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.algorithm.graph.RandomGraphs.assertKeepsRoutes;
import static org.jobshop.algorithm.graph.RandomGraphs.loaded;
import static org.jobshop.algorithm.graph.RandomGraphs.randomOrder;
import static org.jobshop.algorithm.graph.RandomGraphs.search;

import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jobshop.algorithm.graph.FlatShop;
import org.jobshop.algorithm.graph.Graph;
import org.jobshop.algorithm.graph.GraphSearch;
import org.jobshop.algorithm.graph.Sequence;
import org.jobshop.algorithm.graph.TimeWindow;
import org.jobshop.schedule.ScheduleChecker;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;

/** Time windows, and the two ways to a child. */
class TabuPartsTest {

    @Property(seed = "3", tries = 300)
    void aWindowsMakespanIsTheLongestPathThroughIt(@ForAll long seed) {
        FlatShop shop = search(seed).shop();
        Rng random = new Rng(seed);
        int[] order = randomOrder(shop, random);
        int from = random.nextInt(shop.size);
        int to = from + 1 + random.nextInt(shop.size - from);
        TimeWindow window = new TimeWindow(loaded(shop, order), order, from, to);

        Sequence found = new TabuSearch(window.shop(), random)
                .improve(window.order(), 50, new Budget(0, Budget.UNLIMITED, 50, () -> false));

        Graph whole = loaded(shop, window.pasted(found, order));
        assertThat(Arrays.stream(order, from, to)
                        .map(op -> whole.head(op) + whole.tail[op])
                        .max())
                .hasValue(found.makespan);
    }

    @Property(seed = "4", tries = 300)
    void pathRelinkingApproachesTheGuideThroughFeasibleSchedules(@ForAll long seed) {
        GraphSearch search = search(seed);
        FlatShop shop = search.shop();
        Rng random = new Rng(seed);
        int[] from = randomOrder(shop, random);
        int[] guide = randomOrder(shop, random);

        int[] child = PathRelinking.between(shop, from, guide, random);

        int[] goal = shop.machinePlaces(guide);
        assertThat(PathRelinking.distance(shop.machinePlaces(child), goal))
                .isLessThanOrEqualTo(PathRelinking.distance(shop.machinePlaces(from), goal) / 2);
        assertThat(ScheduleChecker.violations(
                        search.solution(new Sequence(child, 0)).schedule()))
                .isEmpty();
    }

    @Property(seed = "5", tries = 300)
    void splicingKeepsTheRoutesAndEveryOrderOnWhichTheParentsAgree(@ForAll long seed) {
        FlatShop shop = search(seed).shop();
        Rng random = new Rng(seed);
        int[] base = randomOrder(shop, random);
        int[] donor = randomOrder(shop, random);

        int[] child = Splicing.child(base, donor, random);

        assertKeepsRoutes(shop, child);
        List<Integer> inBase = Arrays.stream(base).boxed().toList();
        List<Integer> inDonor = Arrays.stream(donor).boxed().toList();
        for (int i = 0; i < child.length; i++) {
            for (int j = i + 1; j < child.length; j++) {
                assertThat(inBase.indexOf(child[i]) < inBase.indexOf(child[j])
                                || inDonor.indexOf(child[i]) < inDonor.indexOf(child[j]))
                        .isTrue();
            }
        }
    }
}
