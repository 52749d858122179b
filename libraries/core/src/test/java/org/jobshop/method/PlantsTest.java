package org.jobshop.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jobshop.instance.Plants.plan;
import static org.jobshop.instance.Plants.shop;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jobshop.format.ExampleShop;
import org.jobshop.format.InstanceReader;
import org.jobshop.format.ReadOptions;
import org.jobshop.instance.BadInputException;
import org.jobshop.instance.Instance;
import org.jobshop.schedule.EarlierPlan;
import org.jobshop.schedule.Schedule;
import org.jobshop.schedule.ScheduleChecker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated plants of some hundred operations, with small budgets. */
class PlantsTest {
    private static final Execution ONE_THREAD = Execution.onThreads(1);
    private static final Method DISPATCH = new Method("dispatch", "none", Map.of());

    /** Half of its operations are pinned where a tight plan had them. */
    private static final Instance PINNED = shop("pins");

    /** One of its pins holds only if a short operation of a third family shortens the changeover before it. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void pinsThatCanHoldAreKept(long seed) {
        Schedule found =
                new Run(PINNED, DISPATCH, seed).solve(ONE_THREAD).solution().schedule();

        assertThat(ScheduleChecker.violations(found)).isEmpty();
    }

    @Test
    void anEarlierPlanThatKeepsThePinsNeedsNoMending() {
        Schedule old = plan(PINNED);
        EarlierPlan earlier = new EarlierPlan(IntStream.range(0, PINNED.operationCount())
                .mapToObj(op -> Optional.of(new EarlierPlan.Placement(old.machine(op), old.start(op))))
                .toList());
        Execution cancelled = new Execution(1, () -> true, improvement -> {});

        Schedule found =
                new Run(PINNED, DISPATCH, 1).from(earlier, cancelled).solution().schedule();

        assertThat(ScheduleChecker.violations(found)).isEmpty();
        assertThat(found.cost()).isLessThanOrEqualTo(old.cost());
    }

    @Test
    void mendingStopsWhenItIsCancelledAndSaysSo() {
        Execution cancelled = new Execution(1, () -> true, improvement -> {});

        assertThatThrownBy(() -> new Run(PINNED, DISPATCH, 1).solve(cancelled))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("in the time given", "is pinned at");
    }

    @Test
    void aPlantWithPeopleGetsAThirdOfThePlainDispatchsTardiness() {
        Instance shop = shop("staffed-40");
        Run run = new Run(shop, new Method("dispatch", "auto", Map.of("evaluations", "40000")), 1);

        Outcome outcome = run.refine(run.solve(ONE_THREAD), ONE_THREAD);

        assertThat(ScheduleChecker.violations(outcome.solution().schedule())).isEmpty();
        assertThat(outcome.value().multiply(BigDecimal.valueOf(3)))
                .isLessThan(plan(shop).value());
    }

    /** Exact moves alone end at several times this value. */
    @Test
    void peopleAToolAndAFurnaceThatAreNotScarceLeaveTheSearchToSweeps() throws IOException {
        var workbook = new ByteArrayOutputStream();
        ExampleShop.write(workbook);
        Instance shop = InstanceReader.read(workbook.toByteArray(), "shop.xlsx", ReadOptions.DEFAULT)
                .only();
        Run run = new Run(shop, new Method("dispatch", "auto", Map.of("evaluations", "1500000")), 1);

        Outcome outcome = run.refine(run.solve(ONE_THREAD), Execution.onThreads(2));

        assertThat(ScheduleChecker.violations(outcome.solution().schedule())).isEmpty();
        assertThat(outcome.value()).isLessThan(BigDecimal.valueOf(4000));
    }

    @Test
    void theDissertationsMethodKeepsMaximumWaitsDeadlinesAndPins() {
        Run run = new Run(shop("promised-80"), Method.DISSERTATION.with("evaluations", "200"), 1);

        Outcome outcome = run.refine(run.solve(ONE_THREAD), ONE_THREAD);

        assertThat(ScheduleChecker.violations(outcome.solution().schedule())).isEmpty();
    }
}
