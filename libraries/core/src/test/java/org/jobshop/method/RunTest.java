package org.jobshop.method;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jobshop.algorithm.decode.Decoder;
import org.jobshop.catalog.Catalog;
import org.jobshop.instance.Instance;
import org.jobshop.instance.Labels;
import org.jobshop.instance.RandomShops;
import org.jobshop.schedule.ScheduleChecker;
import org.jobshop.search.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What every method promises, whichever algorithms it pairs. */
class RunTest {

    static Stream<Method> methods() {
        return Stream.concat(
                Algorithms.solvers().stream().map(solver -> new Method(solver.name(), "none", Map.of())),
                Algorithms.refinements().stream().map(refinement -> new Method("rkga", refinement.name(), Map.of())));
    }

    @ParameterizedTest
    @MethodSource("methods")
    void schedulesOfAwkwardShopsAreFeasibleAndStayWithinTheBudget(Method method) {
        for (long seed = 0; seed < 150; seed++) {
            Run run = new Run(RandomShops.awkward(seed, 8, 5, 7), method.with("evaluations", "600"), seed);

            Outcome solved = run.solve(Execution.onThreads(1));
            Outcome refined = run.refine(solved, Execution.onThreads(2));

            assertThat(ScheduleChecker.violations(refined.solution().schedule()))
                    .isEmpty();
            assertThat(refined.makespan()).isBetween(run.lowerBound(), solved.makespan());
            assertThat(solved.evaluations() + refined.evaluations()).isLessThanOrEqualTo(600);
        }
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theNumberOfThreadsDoesNotChangeTheResult(Method method) {
        assertSameOnAnyThreads(new Run(Catalog.load("la16"), method.with("evaluations", "40001"), 7));
    }

    @Test
    void norDoesItInTimeWindows() {
        Run run = new Run(randomSquare(45), tabu("20000"), 7);

        assertThat(assertSameOnAnyThreads(run).makespan())
                .isLessThan(run.solve(Execution.onThreads(1)).makespan() * 95 / 100);
    }

    @Test
    void norDoesItInSweepsOfALargeShop() {
        Run run = new Run(randomSquare(92), new Method("dispatch", "sweep", Map.of("evaluations", "4000")), 7);

        Outcome swept = assertSameOnAnyThreads(run);

        assertThat(ScheduleChecker.violations(swept.solution().schedule())).isEmpty();
        assertThat(swept.makespan())
                .isLessThan(run.solve(Execution.onThreads(1)).makespan());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aRunThatIsCancelledFromTheStartStillGivesASchedule(Method method) {
        Run run = new Run(Catalog.load("ta41"), method.with("time-limit", "1h"), 1);
        Execution cancelled = new Execution(2, () -> true, improvement -> {});

        Outcome refined = run.refine(run.solve(cancelled), cancelled);

        assertThat(ScheduleChecker.violations(refined.solution().schedule())).isEmpty();
        assertThat(refined.evaluations()).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"delay", "exact-delay", "tabu", "sweep", "auto", "ils", "annealing"})
    void improvementsAreStrictAndCancellingKeepsTheLast(String refinement) {
        Run run = new Run(Catalog.load("ft10"), new Method("dispatch", refinement, Map.of("time-limit", "1h")), 1);
        List<Long> seen = Collections.synchronizedList(new ArrayList<>());
        Outcome solved = run.solve(Execution.onThreads(1));

        Outcome refined =
                run.refine(solved, new Execution(2, () -> !seen.isEmpty(), found -> seen.add(found.makespan())));

        assertThat(seen)
                .isSortedAccordingTo(Comparator.reverseOrder())
                .doesNotHaveDuplicates()
                .endsWith(refined.makespan());
        assertThat(seen.get(0)).isLessThan(solved.makespan());
    }

    @ParameterizedTest
    @ValueSource(strings = {"exact-delay", "tabu", "annealing"})
    void findsTheOptimumOfTinyAwkwardShops(String refinement) {
        for (long seed = 0; seed < 150; seed++) {
            Instance instance = RandomShops.awkward(seed, 3, 3, 4);
            Method method = new Method("dispatch", refinement, Map.of("evaluations", "5000"));

            assertThat(finish(new Run(instance, method, seed), 1).makespan())
                    .as("seed %d", seed)
                    .isEqualTo(RandomShops.optimum(instance));
        }
    }

    @Test
    void noNonDelayScheduleOfFt06Beats57ButDelaysReach55() {
        List<Long> refined = new ArrayList<>();
        for (long seed = 0; seed < 20; seed++) {
            Run run = new Run(Catalog.load("ft06"), Method.DISSERTATION, seed);
            Outcome solved = run.solve(Execution.onThreads(1));
            assertThat(solved.makespan()).isGreaterThanOrEqualTo(57);
            refined.add(run.refine(solved, Execution.onThreads(2)).makespan());
        }
        assertThat(Collections.frequency(refined, 55L)).isGreaterThanOrEqualTo(18);
    }

    @ParameterizedTest
    @ValueSource(strings = {"delay", "delay-fixed-keys", "exact-delay"})
    void aDelaySearchsKeysAndDelaysDecodeToItsSchedule(String refinement) {
        Instance instance = Catalog.load("la04");
        Solution solution = finish(
                        new Run(instance, new Method("dispatch", refinement, Map.of("evaluations", "50000")), 1), 2)
                .solution();
        Decoder decoder = Decoder.of(Decoder.Kind.NON_DELAY, instance);
        decoder.hold(solution.delays());

        assertThat(decoder.solution(solution.keys()).schedule()).isEqualTo(solution.schedule());
    }

    @Test
    void aResultAtItsTargetIsNotRefined() {
        Run run = new Run(Catalog.load("la01"), Method.DISSERTATION, 1);
        Outcome solved = run.solve(Execution.onThreads(1));

        assertThat(solved.makespan()).isEqualTo(666);
        assertThat(run.needsRefinement(solved)).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"best-known, 597", "none, 588", "610.9, 610", "1, 588"})
    void theTargetIsNeverBelowTheLowerBound(String target, long expected) {
        assertThat(new Run(Catalog.load("la03"), Method.DISSERTATION.with("target", target), 1).target())
                .isEqualTo(expected);
    }

    @Test
    void tabuStaysExactWhenTimesExceedAnInt() {
        Instance ft06 = Catalog.load("ft06");
        long[] durations = IntStream.range(0, 36)
                .mapToLong(op -> ft06.duration(op) * 1_000_000_007L)
                .toArray();
        int[] machines = IntStream.range(0, 36).map(ft06::machine).toArray();
        Instance scaled = Instance.of("scaled", 6, new int[] {6, 6, 6, 6, 6, 6}, machines, durations, Labels.NONE);

        assertThat(finish(new Run(scaled, tabu("20000"), 1), 2).makespan()).isEqualTo(55 * 1_000_000_007L);
    }

    @Test
    void aRunsSeedFollowsContentAndRoundButNotTheName() {
        Instance la03 = Catalog.load("la03");
        long seed = Run.seedOf(1, la03, 1);

        assertThat(Run.seedOf(1, la03.named("mine"), 1)).isEqualTo(seed);
        assertThat(List.of(
                        seed, Run.seedOf(2, la03, 1), Run.seedOf(1, la03, 2), Run.seedOf(1, Catalog.load("la04"), 1)))
                .doesNotHaveDuplicates()
                .allSatisfy(value -> assertThat(value).isBetween(0L, 999_999_999_999_999L));
    }

    private static Outcome assertSameOnAnyThreads(Run run) {
        Outcome alone = finish(run, 1);
        Outcome shared = finish(run, 3);
        assertThat(shared.solution().schedule()).isEqualTo(alone.solution().schedule());
        assertThat(shared.evaluations()).isEqualTo(alone.evaluations());
        return alone;
    }

    private static Outcome finish(Run run, int threads) {
        return run.refine(run.solve(Execution.onThreads(threads)), Execution.onThreads(threads));
    }

    private static Method tabu(String evaluations) {
        return new Method("dispatch", "tabu", Map.of("evaluations", evaluations));
    }

    private static Instance randomSquare(int size) {
        Random random = new Random(1);
        int[][] routes = new int[size][];
        Arrays.setAll(
                routes,
                job -> IntStream.range(0, 2 * size)
                        .map(i -> i % 2 == 0 ? i / 2 * (job + 1) % 47 : 1 + random.nextInt(99))
                        .toArray());
        return Instance.ofRoutes("square", routes);
    }
}
