package org.jobshop.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jobshop.api.DeadLetterRow;
import org.jobshop.api.RunRow;
import org.jobshop.api.RunStatus;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A run that exhausts its worker's heap, from the first crash to the operator's remedy. */
@Tag("long")
class DeadlyRunIT {
    /** The greedy method's population is 320 MB of keys on ta71. */
    private static final String CAMPAIGN = """
            instances: [ta71]
            methods:
              - {name: before, refinement: none, generations: 20, target: none}
              - {name: greedy, refinement: none, population: 40000, generations: 0, target: none}
              - {name: after, refinement: none, generations: 30, target: none}
            """;

    @Test
    void onlyThatRunFailsAndARetryWithMoreMemoryCompletesIt() throws Exception {
        Workspace workspace = Workspace.named("deadly run");
        workspace.write("deadly.yaml", CAMPAIGN);

        try (Stack small = Stack.start(withHeap(workspace, "256m"));
                Command run = workspace.start(
                        "run", "deadly.yaml", "--server", small.address().toString())) {
            assertThat(run.awaitExit()).isEqualTo(1);
            assertThat(run.err()).contains("Failed: ta71, greedy, round 1: 5 workers died", "jobshop campaign retry");
            Map<String, RunRow> runs = runsByMethod(small);
            assertThat(List.of(runs.get("before"), runs.get("after")))
                    .extracting(RunRow::status)
                    .containsOnly(RunStatus.DONE);
            List<DeadLetterRow> letters =
                    Await.value(() -> "the dead letter", small.client()::deadLetters, found -> !found.isEmpty());
            assertThat(letters)
                    .extracting(DeadLetterRow::run)
                    .containsExactly(runs.get("greedy").id());
        }

        try (Stack large = Stack.start(withHeap(workspace, "1g"))) {
            workspace.run("campaign", "retry", "deadly", "--data", "data");

            Map<String, RunRow> runs = runsByMethod(large);
            assertThat(runs.values()).extracting(RunRow::status).containsOnly(RunStatus.DONE);
            assertThat(runs.get("greedy").attempt()).isEqualTo(2);
            assertThat(runs.get("before").attempt()).isOne();
        }
    }

    private static Workspace withHeap(Workspace workspace, String size) {
        return workspace.withPrefix(List.of("env", "JAVA_TOOL_OPTIONS=-Xmx" + size));
    }

    private static Map<String, RunRow> runsByMethod(Stack stack) throws Exception {
        return stack.client().runs(stack.client().campaigns().get(0).id()).stream()
                .collect(Collectors.toMap(RunRow::method, Function.identity()));
    }
}
