package org.jobshop.algorithm.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.algorithm.graph.RandomGraphs.loaded;
import static org.jobshop.algorithm.graph.RandomGraphs.randomOrder;
import static org.jobshop.algorithm.graph.RandomGraphs.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jobshop.schedule.Schedule;
import org.jobshop.schedule.ScheduleChecker;
import org.jobshop.search.Rng;

/** Holds the incremental graph and its constant-time estimates against computing everything afresh. */
class GraphTest {

    @Property(seed = "1", tries = 300)
    void movesKeepEndsAndTailsExactAndTheScheduleFeasible(@ForAll long seed) {
        GraphSearch search = search(seed);
        Rng random = new Rng(seed);
        Graph graph = loaded(search.shop(), randomOrder(search.shop(), random));
        Neighbourhood moves = new Neighbourhood(graph);

        for (int step = 0, count; step < 40 && (count = moves.scan(random)) > 0; step++) {
            moves.apply(random.nextInt(count));

            Graph fresh = loaded(search.shop(), graph.snapshot().order);
            assertThat(graph.machineNext).isEqualTo(fresh.machineNext);
            assertThat(graph.end).isEqualTo(fresh.end);
            assertThat(graph.tail).isEqualTo(fresh.tail);
            Schedule schedule = search.solution(graph.snapshot()).schedule();
            assertThat(ScheduleChecker.violations(schedule)).isEmpty();
            assertThat(schedule.makespan()).isEqualTo(graph.makespan());
        }
    }

    @Property(seed = "2", tries = 500)
    void estimatesEqualTheTextbookOnesAndNoMoveIsListedTwice(@ForAll long seed) {
        FlatShop shop = search(seed).shop();
        Rng random = new Rng(seed);
        Graph graph = loaded(shop, randomOrder(shop, random));
        Neighbourhood moves = new Neighbourhood(graph);
        Set<List<Integer>> seen = new HashSet<>();

        for (int move = moves.scan(random) - 1; move >= 0; move--) {
            int source = moves.source(move);
            int target = moves.target(move);
            List<Integer> stretch = new ArrayList<>();
            IntStream.rangeClosed(Math.min(source, target), Math.max(source, target))
                    .forEach(i -> stretch.add(moves.operationAt(i)));
            int before = graph.machinePrevious[stretch.get(0)];
            int after = graph.machineNext[stretch.get(stretch.size() - 1)];
            Collections.rotate(stretch, source < target ? -1 : 1);

            assertThat(moves.estimate(move)).isEqualTo(longestPathThrough(graph, before, stretch, after));
            assertThat(seen.add(stretch)).isTrue();
        }
    }

    private static int longestPathThrough(Graph graph, int before, List<Integer> stretch, int after) {
        FlatShop shop = graph.shop;
        int[] heads = new int[stretch.size()];
        for (int i = 0, free = graph.end[before]; i < heads.length; i++) {
            heads[i] = Math.max(free, graph.end[shop.jobPrevious[stretch.get(i)]]);
            free = heads[i] + shop.duration[stretch.get(i)];
        }
        int longest = 0;
        for (int i = heads.length - 1, tail = graph.tail[after]; i >= 0; i--) {
            tail = Math.max(tail, graph.tail[shop.jobNext[stretch.get(i)]]) + shop.duration[stretch.get(i)];
            longest = Math.max(longest, heads[i] + tail);
        }
        return longest;
    }
}
