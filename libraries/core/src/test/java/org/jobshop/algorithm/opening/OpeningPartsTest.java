package org.jobshop.algorithm.opening;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.algorithm.graph.RandomGraphs.assertKeepsRoutes;
import static org.jobshop.algorithm.graph.RandomGraphs.loaded;
import static org.jobshop.algorithm.graph.RandomGraphs.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jobshop.algorithm.graph.FlatShop;
import org.jobshop.algorithm.graph.Sequence;
import org.jobshop.instance.Instance;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;

/** The ways to a first schedule. */
class OpeningPartsTest {
    private static final long EVALUATIONS = 10_000;

    @Property(seed = "1", tries = 500)
    void whatBacktrackingFindsMeetsTheLowerBound(@ForAll long seed) {
        FlatShop shop = search(seed).shop();

        new Backtracking(shop).search(EVALUATIONS, budget()).ifPresent(found -> assertOptimal(shop, found));
    }

    @Property(seed = "2", tries = 30)
    void backtrackingFindsAScheduleThatHasNoRoomForAMistake(@ForAll long seed) {
        FlatShop shop = search(withoutIdleTime(seed), 1).shop();

        Optional<Sequence> found = new Backtracking(shop).search(EVALUATIONS, budget());

        assertThat(found).hasValueSatisfying(sequence -> assertOptimal(shop, sequence));
    }

    @Property(seed = "3", tries = 300)
    void pacedAndStaggeredOrdersKeepTheRoutes(@ForAll long seed) {
        FlatShop shop = search(seed).shop();

        assertKeepsRoutes(shop, Pacing.sequence(shop).order);
        assertKeepsRoutes(shop, new Staggering(shop).order(new Rng(seed), budget()));
    }

    @Example
    void staggeringAgreesWithJohnsonsRuleOnTwoMachines() {
        int[][] routes = {{0, 9, 1, 1}, {0, 4, 1, 9}, {0, 9, 1, 4}, {0, 1, 1, 9}, {0, 9, 1, 9}};
        FlatShop shop = search(Instance.ofRoutes("flow", routes), 1).shop();

        int[] order = new Staggering(shop).order(new Rng(1), budget());

        assertThat(Arrays.stream(order).filter(op -> shop.machine[op] == 0).map(op -> shop.job[op]))
                .containsExactly(3, 1, 4, 2, 0);
    }

    private static void assertOptimal(FlatShop shop, Sequence found) {
        assertKeepsRoutes(shop, found.order);
        assertThat(loaded(shop, found.order).makespan())
                .isEqualTo(found.makespan)
                .isEqualTo(shop.lowerBound());
    }

    /** Ten busy machines and eleven jobs: whenever a machine is done, it hands its job back and takes the spare one. */
    private static Instance withoutIdleTime(long seed) {
        Random random = new Random(seed);
        int end = 100_000;
        List<List<Integer>> routes = IntStream.range(0, 11)
                .<List<Integer>>mapToObj(job -> new ArrayList<>())
                .toList();
        List<Integer> jobAt = new ArrayList<>(IntStream.range(0, 11).boxed().toList());
        List<Integer> free = new ArrayList<>(Collections.nCopies(10, 0));
        for (int now = 0; now < end; now = Collections.min(free)) {
            int machine = free.indexOf(now);
            int duration = Math.min(end - now, 1 + random.nextInt(5000));
            if (now > 0) {
                Collections.swap(jobAt, machine, 10);
            }
            routes.get(jobAt.get(machine)).addAll(List.of(machine, duration));
            free.set(machine, now + duration);
        }
        return Instance.ofRoutes(
                "tight",
                routes.stream()
                        .map(route -> route.stream().mapToInt(Integer::intValue).toArray())
                        .toArray(int[][]::new));
    }

    private static Budget budget() {
        return new Budget(0, Budget.UNLIMITED, EVALUATIONS, () -> false);
    }
}
