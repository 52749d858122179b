package org.jobshop.algorithm.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jobshop.algorithm.exact.encoding.Value;
import org.jobshop.catalog.Catalog;
import org.jobshop.instance.Instance;
import org.jobshop.instance.Job;
import org.jobshop.instance.Machine;
import org.jobshop.instance.Operation;
import org.jobshop.instance.Option;
import org.jobshop.instance.RandomMixedShops;
import org.jobshop.instance.RandomRealShops;
import org.jobshop.instance.Rule;
import org.jobshop.instance.Variant;
import org.jobshop.schedule.EverySchedule;
import org.jobshop.schedule.Schedule;
import org.jobshop.schedule.ScheduleChecker;
import org.jobshop.search.Budget;
import org.jobshop.search.Proof;
import org.jobshop.search.Search;
import org.jobshop.search.Solution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact search alone, from a start that is no schedule, in the checked mode wherever a best schedule is known. */
class ProverTest {
    private static final int SHOPS = Integer.getInteger("shops", 200);

    /** Sets of rules in which nothing is relaxed. */
    private static final Set<Rule> TIMING = EnumSet.complementOf(EnumSet.of(Rule.NEEDS, Rule.BATCH, Rule.CHANGES));

    private static final Set<Rule> HOLDING =
            EnumSet.complementOf(EnumSet.of(Rule.NEEDS, Rule.CHANGEOVER, Rule.CHANGES));

    private record Result(Solution best, Proof proof) {}

    @Test
    void itEqualsTryingEverySchedule() {
        int infeasible = 0;
        for (int seed = 0; seed < SHOPS; seed++) {
            Instance shop = seed % 3 == 0
                    ? RandomRealShops.pinned(seed, 3, 3, 2)
                    : RandomMixedShops.tiny(seed, seed % 3 == 1 ? TIMING : HOLDING);
            Optional<Schedule> best = EverySchedule.best(shop);

            Result result = prove(shop, best, 1);

            assertThat(result.proof.isInfeasible()).as(shop.name()).isEqualTo(best.isEmpty());
            assertThat(result.proof.optimal()).as(shop.name()).isEqualTo(best.isPresent());
            best.ifPresent(optimum -> assertIsAsGood(result, optimum));
            infeasible += best.isEmpty() ? 1 : 0;
        }
        assertThat(infeasible).isBetween(SHOPS / 100, SHOPS / 2);
    }

    @Test
    void withAllRulesMixedItNeverClaimsMoreThanIsTrue() {
        int settled = 0;
        for (int seed = 0; seed < SHOPS; seed++) {
            Instance shop = RandomMixedShops.tiny(seed);
            Optional<Schedule> best = EverySchedule.best(shop);

            Result result = prove(shop, best, 1);

            if (best.isEmpty()) {
                assertThat(result.proof.optimal()).as(shop.name()).isFalse();
            } else {
                assertThat(result.proof.isInfeasible()).as(shop.name()).isFalse();
                assertThat(result.proof.bound().orElseGet(best.get()::value))
                        .as(shop.name())
                        .isLessThanOrEqualTo(best.get().value());
            }
            if (result.proof.optimal()) {
                assertIsAsGood(result, best.orElseThrow());
            }
            settled += result.proof.optimal() || result.proof.isInfeasible() ? 1 : 0;
        }
        assertThat(settled).isGreaterThan(SHOPS / 3);
    }

    /** These are too large to try every schedule, and large enough for every kind of reason to be learned from. */
    @Test
    void noReasonOrClauseExcludesTheBestScheduleOfAMixedShop() {
        int checked = 0;
        for (int seed = 0; seed < SHOPS / 2; seed++) {
            Instance shop = RandomMixedShops.of(seed, 5, 3, 3);
            Result first = prove(shop, Optional.empty(), 1);
            if (first.proof.optimal()) {
                assertIsAsGood(prove(shop, Optional.of(first.best.schedule()), 2), first.best.schedule());
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(SHOPS / 8);
    }

    @Test
    void aClashNamesOnlyTheRulesThatItNeeds() {
        Instance shop = Instance.builder("late")
                .machines(List.of(Machine.of("Saw"), Machine.of("Lathe")))
                .job(due("A", "Saw", 7))
                .job(due("B", "Lathe", 9))
                .job(due("C", "Saw", 30))
                .job(due("D", "Saw", 6))
                .build();

        assertThat(prove(shop, Optional.empty(), 1).proof.clash())
                .containsExactly("job A must be complete by 7", "job D must be complete by 6");
    }

    @ParameterizedTest
    @CsvSource({"la01, NO_WAIT, 971", "la05, BLOCKING, 664"})
    void itProvesThePublishedOptimaOfTightShops(String name, Variant variant, long optimum) {
        Result result = prove(Catalog.load(name).withVariant(variant), Optional.empty(), 2);

        assertThat(result.proof.optimal()).isTrue();
        assertThat(result.best.makespan()).isEqualTo(optimum);
    }

    /** The first optimum is the work shared out evenly, and the second that of the shop without operators. */
    @ParameterizedTest
    @CsvSource({"ft06, 3, 66", "la16, 7, 945"})
    void noReasonOrClauseExcludesAnOptimalScheduleWithOperators(String name, int operators, long least) {
        Instance shop = Catalog.load(name).withOperators(operators);
        Schedule optimum = prove(shop, Optional.empty(), 1).best.schedule();

        assertIsAsGood(prove(shop, Optional.of(optimum), 2), optimum);
        assertThat(optimum.makespan()).isEqualTo(least);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ft06", "ft20", "la03", "la16", "orb10"})
    void noReasonOrClauseExcludesAnOptimalScheduleOfABenchmark(String name) {
        Instance shop = Catalog.load(name);
        Schedule optimum = prove(shop, Optional.empty(), 2).best.schedule();

        Result checked = prove(shop, Optional.of(optimum), 2);

        assertThat(optimum.makespan()).isEqualTo(Catalog.bestKnown(shop).orElseThrow());
        assertThat(checked.proof.optimal()).isTrue();
        assertIsAsGood(checked, optimum);
    }

    private static Job due(String name, String machine, int deadline) {
        return Job.of(name, Operation.of("10", Option.of(machine, 4))).withDeadline(BigDecimal.valueOf(deadline));
    }

    private static void assertIsAsGood(Result result, Schedule optimum) {
        String name = optimum.instance().name();
        assertThat(ScheduleChecker.violations(result.best.schedule())).as(name).isEmpty();
        assertThat(Value.of(result.best.schedule())).as(name).isEqualTo(Value.of(optimum));
        assertThat(result.proof.bound().orElseThrow()).as(name).isEqualByComparingTo(optimum.value());
    }

    private static Result prove(Instance shop, Optional<Schedule> known, int threads) {
        AtomicReference<Proof> proof = new AtomicReference<>(Proof.NONE);
        Budget budget = new Budget(Long.MIN_VALUE, Budget.UNLIMITED, Budget.UNLIMITED, () -> false);
        Search search =
                new Search(shop, 1, budget, threads, solution -> {}, more -> proof.accumulateAndGet(more, Proof::and));
        int[] machines =
                IntStream.range(0, shop.operationCount()).map(shop::machine).toArray();
        Schedule allAtOnce = new Schedule(shop, new long[machines.length], machines);
        Prover prover = Prover.of(Solution.of(allAtOnce), search, known).orElseThrow();
        prover.work(budget, () -> true);
        return new Result(prover.best(), proof.get());
    }
}
