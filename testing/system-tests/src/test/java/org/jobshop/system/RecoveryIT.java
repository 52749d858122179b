package org.jobshop.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.jobshop.system.Form.shortOrLong;

import java.net.URI;
import java.nio.file.Files;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.commons.io.file.PathUtils;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.jobshop.api.CampaignRequest;
import org.jobshop.api.client.JobshopClient;
import org.jobshop.events.Events;
import org.jobshop.events.Topic;
import org.jobshop.events.Vacancy;
import org.jobshop.testkit.KafkaProbe;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** An unfinished campaign ends with the usual runs, whatever became of its records in Kafka. */
class RecoveryIT {
    private static final CampaignRequest CAMPAIGN = SampleRequests.campaign(
            "unfinished", "la03", shortOrLong(4, 30), SampleRequests.refining(shortOrLong(20_000, 400_000)));

    @Test
    void aRetrySendsTheRunsAgainWhenKafkasDataIsLost() throws Exception {
        Workspace workspace = Workspace.named("lost kafka");
        UUID id;
        try (Stack stack = Stack.start(workspace, "--refiners", "0")) {
            id = stack.submit(CAMPAIGN);
            Await.until("a solved run", () -> stack.client().runs(id).get(0).initialMakespan() != null);
        }
        PathUtils.deleteDirectory(workspace.resolve("data/kafka"));

        try (Stack stack = Stack.start(workspace)) {
            workspace.run("campaign", "retry", "unfinished", "--data", "data");

            assertEndsAsUsual(stack, id);
        }
    }

    @Test
    @Tag("long")
    void theHandoversThatTheFirstReleaseLeftAreRun() throws Exception {
        Workspace workspace = Workspace.named("released handovers");
        UUID id;
        List<String> handedOver;
        try (Command up = Release.V1_0_0.start(
                workspace, "up", "--data", "data", "--port", "0", "--threads", "1", "--refiners", "2")) {
            up.awaitOutput("Press Ctrl-C");
            var client = new JobshopClient(
                    URI.create(
                            Files.readString(workspace.resolve("data/address")).strip()),
                    null);
            id = client.submit(CAMPAIGN).campaign().id();
            String kafka = Pattern.compile("Kafka: +(\\S+)")
                    .matcher(up.out())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            try (KafkaProbe probe = new KafkaProbe(kafka)) {
                handedOver = Await.value(() -> "handovers", () -> provokeHandovers(probe), runs -> runs.size() > 10);
            }
        }

        try (Stack idle = Stack.start(workspace, "--solvers", "0", "--refiners", "0")) {
            assertThat(idle.client().runs(id))
                    .as("runs that wait on the handovers topic")
                    .anyMatch(run -> !run.status().hasEnded()
                            && handedOver.contains(run.id().toString()));
        }
        try (Stack stack = Stack.start(workspace)) {
            assertEndsAsUsual(stack, id);
        }
    }

    /** In the first release a busy worker answers a vacancy on any other worker's partition with half of its queue. */
    private static List<String> provokeHandovers(KafkaProbe probe) throws Exception {
        for (int partition = 0; partition < 32; partition += 5) {
            probe.send(Events.toRecord(new Vacancy("refinement", partition), "test"));
        }
        return probe.records(Topic.HANDOVERS.topicName()).stream()
                .map(ConsumerRecord::key)
                .distinct()
                .toList();
    }

    private static void assertEndsAsUsual(Stack stack, UUID id) throws Exception {
        assertThat(RunOutcomes.of(stack.client(), id))
                .isEqualTo(RunOutcomes.of(stack.client(), stack.submit(CAMPAIGN)));
        assertThat(stack.client().deadLetters()).isEmpty();
    }
}
