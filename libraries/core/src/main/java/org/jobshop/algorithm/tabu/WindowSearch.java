package org.jobshop.algorithm.tabu;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jobshop.algorithm.graph.Graph;
import org.jobshop.algorithm.graph.GraphSearch;
import org.jobshop.algorithm.graph.Sequence;
import org.jobshop.algorithm.graph.TimeWindow;
import org.jobshop.search.Budget;
import org.jobshop.search.Rng;

/**
 * Tabu search in time windows, for shops where one iteration on the whole schedule costs too much. A critical path
 * crosses every window, so each window can shorten the schedule. Windows widen and walks lengthen when progress stalls.
 */
final class WindowSearch {
    private static final int FIRST_WIDTH = 1000;
    private static final double ITERATIONS_PER_OPERATION = 2;
    private static final double WIDENING = 1.15;
    private static final double LENGTHENING = 1.3;

    /** Passes over the whole schedule without improvement that count as a stall. */
    private static final int PATIENCE = 2;

    /** Heads and latest starts are blended in this many steps. */
    private static final int BLENDS = 4;

    private static final int OPERATION_BITS = 28;

    private final GraphSearch search;
    private final Graph graph;
    private final int size;
    private final Rng random;
    private double width = FIRST_WIDTH;
    private double depth = ITERATIONS_PER_OPERATION;

    WindowSearch(GraphSearch search) {
        this.search = search;
        graph = new Graph(search.shop());
        size = graph.shop.size;
        random = search.random();
    }

    Sequence improve(Sequence start) {
        Sequence best = start;
        double searchedInVain = 0;
        while (!search.isSpent(best)) {
            Sequence sorted = byTime(best);
            List<TimeWindow> windows = cutWindows(sorted);
            List<Sequence> results = search.walk(
                    windows.size(),
                    (long) (depth * width),
                    (lane, rng, budget) -> new TabuSearch(windows.get(lane).shop(), rng)
                            .improve(windows.get(lane).order(), Budget.UNLIMITED, budget));
            Sequence merged = merge(sorted, windows, results);
            searchedInVain = merged.makespan < best.makespan ? 0 : searchedInVain + width * windows.size();
            best = merged;
            search.report(best);
            if (searchedInVain >= (double) PATIENCE * size) {
                searchedInVain = 0;
                width = Math.min(size, width * WIDENING);
                depth *= LENGTHENING;
            }
        }
        return best;
    }

    /** The same schedule, ordered by a random blend of earliest and latest starts, so that windows differ each time. */
    private Sequence byTime(Sequence sequence) {
        graph.load(sequence.order);
        long late = random.nextInt(BLENDS + 1);
        long[] timed = new long[size];
        for (int op = 0; op < size; op++) {
            long time = (BLENDS - late) * graph.head(op) + late * (graph.makespan() - graph.tail[op]);
            timed[op] = time << OPERATION_BITS | op;
        }
        Arrays.sort(timed);
        int[] order = Arrays.stream(timed)
                .mapToInt(entry -> (int) entry & ((1 << OPERATION_BITS) - 1))
                .toArray();
        return new Sequence(order, sequence.makespan);
    }

    /** One window per lane, each in its own part of the schedule while there is room for that. */
    private List<TimeWindow> cutWindows(Sequence sorted) {
        int length = (int) Math.min(size, width * (0.5 + random.nextDouble()));
        int parts = Math.min(search.lanes(), size / length);
        List<TimeWindow> windows = new ArrayList<>();
        for (int lane = 0; lane < search.lanes(); lane++) {
            int low = (int) ((long) (lane % parts) * size / parts);
            int high = (int) ((long) (lane % parts + 1) * size / parts);
            int centre = low + random.nextInt(high - low);
            int from = Math.max(low, Math.min(high - length, centre - length / 2));
            windows.add(new TimeWindow(graph, sorted.order, from, from + length));
        }
        return windows;
    }

    /**
     * Pastes the windows, best first. Each was searched with the others frozen, so their gains need not add up: one is
     * kept only if it does no harm, and never on top of another.
     */
    private Sequence merge(Sequence sorted, List<TimeWindow> windows, List<Sequence> results) {
        List<Integer> lanes = IntStream.range(0, windows.size())
                .boxed()
                .sorted(Comparator.comparingInt(lane -> results.get(lane).makespan))
                .toList();
        List<TimeWindow> pasted = new ArrayList<>();
        Sequence merged = sorted;
        for (int lane : lanes) {
            TimeWindow window = windows.get(lane);
            if (pasted.stream().noneMatch(window::overlaps)) {
                graph.load(window.pasted(results.get(lane), merged.order));
                if (graph.makespan() <= merged.makespan) {
                    merged = graph.snapshot();
                    pasted.add(window);
                }
            }
        }
        return merged;
    }
}
