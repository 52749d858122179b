package org.jobshop.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.system.Form.shortOrLong;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jobshop.api.RunStatus;
import org.jobshop.events.EventCodec;
import org.jobshop.events.RefinementResult;
import org.jobshop.events.StageResult;
import org.jobshop.events.Topic;
import org.jobshop.testkit.KafkaProbe;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LongRunIT {
    private static final String RUNNING = "jobshop_worker_running";
    private static final String ENDED = "jobshop_worker_runs_total";

    private static final int SECONDS = shortOrLong(20, 180);

    /** In the long form, longer than a consumer's session, so that every rebalance has played out. */
    private static final Duration VISIT = Duration.ofSeconds(shortOrLong(2, 45));

    @Test
    void aLongRunCompletesOnceOnOneWorkerWhileAnotherJoinsAndLeaves() throws Exception {
        try (Stack stack = Stack.start(Workspace.named("long run"), "--refiners", "0");
                WorkerProcess first = WorkerProcess.join(stack, "refinement")) {
            UUID id = stack.submit(SampleRequests.campaign("long", "ta41", 1, SampleRequests.lasting(SECONDS + "s")));
            Await.until("the run to start", () -> first.metric(RUNNING) == 1);

            try (WorkerProcess second = WorkerProcess.join(stack, "refinement")) {
                Thread.sleep(VISIT.toMillis());
                assertThat(second.metric(RUNNING)).isZero();
                assertThat(second.metric(ENDED)).isZero();
            }
            // The short form's run may end while the second worker comes and goes.
            if (shortOrLong(false, true)) {
                assertThat(first.metric(RUNNING)).isOne();
            }
            stack.awaitEnd(id);
            Await.until("the worker to count the run", () -> first.metric(RUNNING) == 0 && first.metric(ENDED) > 0);

            assertThat(first.metric(ENDED)).as("searches started").isOne();
            assertThat(stack.client().runs(id)).singleElement().satisfies(run -> {
                assertThat(run.status()).isEqualTo(RunStatus.DONE);
                assertThat(run.solverSeconds() + run.refinementSeconds()).isGreaterThan(SECONDS - 5);
            });
        }
    }

    @Test
    @Tag("long")
    void aWorkerThatIsToldToStopGivesItsRunBackWithoutCountingACrash() throws Exception {
        // One crash would fail the run.
        Workspace strict = Workspace.named("hand back").withPrefix(List.of("env", "JOBSHOP_WORKER_MAX_DEATHS=1"));
        try (Stack stack = Stack.start(strict, "--refiners", "0");
                WorkerProcess leaving = WorkerProcess.join(stack, "refinement")) {
            UUID id = stack.submit(SampleRequests.campaign("handed back", "ta41", 1, SampleRequests.lasting("30s")));
            Await.until("the run to start", () -> leaving.metric(RUNNING) == 1);

            try (WorkerProcess staying = WorkerProcess.join(stack, "refinement")) {
                leaving.command().close();

                assertThat(leaving.command().toString()).contains("back, for another worker to run");
                assertThat(stack.awaitEnd(id).progress().done()).isOne();
                Await.until("the other worker to count the run", () -> staying.metric(ENDED) == 1);
                assertThat(stack.client().deadLetters()).isEmpty();
            }
        }
    }

    @Test
    @Tag("long")
    void aTimedRunGoesOnFromItsBestScheduleWithTheTimeLeftWhenItsWorkerIsKilled() throws Exception {
        try (Stack stack = Stack.start(Workspace.named("resumed"));
                KafkaProbe probe = new KafkaProbe(stack.kafka())) {
            UUID id = stack.submit(SampleRequests.campaign("resumed", "ta41", 1, SampleRequests.lasting("15s")));
            Await.until("the first improvement", () -> !refinements(probe).isEmpty());
            Thread.sleep(6_000);
            stack.kill("refiner-1");
            stack.awaitEnd(id);

            Map<Integer, List<StageResult>> byAttempt = refinements(probe).stream()
                    .collect(Collectors.groupingBy(found -> found.conditions().attempts()));
            assertThat(byAttempt).containsOnlyKeys(1, 2);
            long early = byAttempt.get(1).stream()
                    .filter(found -> found.seconds() < 3)
                    .mapToLong(StageResult::makespan)
                    .min()
                    .orElseThrow();
            assertThat(byAttempt.get(2)).allMatch(found -> found.seconds() > 3 && found.makespan() <= early);
            assertThat(byAttempt.get(2)).last().matches(result -> result.seconds() > 14);
        }
    }

    private static List<StageResult> refinements(KafkaProbe probe) {
        return probe.records(Topic.REFINEMENT_RESULTS.topicName()).stream()
                .map(record -> EventCodec.decode(record.value(), RefinementResult.class)
                        .result())
                .toList();
    }
}
