package org.jobshop.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jobshop.api.MethodSpec;
import org.jobshop.events.Topic;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Ten minutes of campaigns at a small limit. The results service's {@code KafkaFaultTest} is the short form. */
@Tag("long")
class TrimmingIT {
    private static final String TOPIC = Topic.SOLVER_RESULTS.topicName();
    private static final long LIMIT = 12_000_000;
    private static final long SEGMENT = 1 << 20;
    private static final Duration TURN = Duration.ofSeconds(10);
    private static final int TURNS = 60;

    /** The outside group reads once in so many turns, in which more than the limit is written. */
    private static final int TURNS_PER_READING = 20;

    private static final int RUNS_PER_TURN = 70;
    private static final MethodSpec QUICK = new MethodSpec("quick", "dispatch", "none", Map.of());

    @Test
    void aTopicKeepsAboutItsLimitAndASlowOutsideGroupMissesNothing() throws Exception {
        Workspace workspace =
                Workspace.named("trimming").withPrefix(List.of("env", "JOBSHOP_TOPIC_MEGABYTES=" + LIMIT / 1_000_000));
        try (Stack stack = Stack.start(workspace);
                Admin admin = Admin.create(Map.<String, Object>of("bootstrap.servers", stack.kafka()));
                Consumer<byte[], byte[]> outsider = outsider(stack)) {
            useSmallSegments(admin);
            Collection<TopicPartition> partitions = outsider.assignment();
            long read = 0;
            long bytesRead = 0;
            for (int turn = 1; turn <= TURNS; turn++) {
                stack.awaitEnd(stack.submit(SampleRequests.campaign("turn " + turn, "ta71", RUNS_PER_TURN, QUICK)));
                Thread.sleep(TURN.toMillis());
                if (turn % TURNS_PER_READING == 0) {
                    Map<TopicPartition, Long> ends = outsider.endOffsets(partitions);
                    while (partitions.stream().anyMatch(part -> outsider.position(part) < ends.get(part))) {
                        for (ConsumerRecord<byte[], byte[]> record : outsider.poll(Duration.ofSeconds(1))) {
                            read++;
                            bytesRead += record.value().length;
                        }
                    }
                    outsider.commitSync();
                }
            }

            long most = LIMIT + 2 * SEGMENT * partitions.size();
            long onDisk = Await.value(() -> "the topic to shrink", () -> bytesOnDisk(admin), bytes -> bytes <= most);
            long deleted = outsider.beginningOffsets(partitions).values().stream()
                    .mapToLong(Long::longValue)
                    .sum();
            long kept = (read - deleted) * bytesRead / read;
            System.out.printf("Of %,d bytes, %,d can be read and %,d are on disk.%n", bytesRead, kept, onDisk);
            assertThat(read).isEqualTo(TURNS * RUNS_PER_TURN);
            assertThat(bytesRead).isGreaterThan(3 * LIMIT);
            assertThat(kept).isBetween(LIMIT * 9 / 10, most);
            assertThat(stack.metric("results", "jobshop_trimmed_unread_total")).isZero();
        }
    }

    /** It fails, instead of skipping, where a record has gone. */
    private static Consumer<byte[], byte[]> outsider(Stack stack) {
        var consumer = new KafkaConsumer<>(
                Map.<String, Object>of(
                        "bootstrap.servers",
                        stack.kafka(),
                        "group.id",
                        "analytics",
                        "enable.auto.commit",
                        false,
                        "auto.offset.reset",
                        "none"),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        Map<TopicPartition, OffsetAndMetadata> beginning = consumer.partitionsFor(TOPIC).stream()
                .collect(Collectors.toMap(
                        info -> new TopicPartition(TOPIC, info.partition()), info -> new OffsetAndMetadata(0)));
        consumer.assign(beginning.keySet());
        consumer.commitSync(beginning);
        return consumer;
    }

    private static void useSmallSegments(Admin admin) throws InterruptedException, ExecutionException {
        var setting = new ConfigEntry("segment.bytes", Long.toString(SEGMENT));
        admin.incrementalAlterConfigs(Map.of(
                        new ConfigResource(ConfigResource.Type.TOPIC, TOPIC),
                        List.of(new AlterConfigOp(setting, AlterConfigOp.OpType.SET))))
                .all()
                .get();
    }

    private static long bytesOnDisk(Admin admin) throws InterruptedException, ExecutionException {
        List<Integer> brokers =
                admin.describeCluster().nodes().get().stream().map(Node::id).toList();
        return admin.describeLogDirs(brokers).allDescriptions().get().values().stream()
                .flatMap(folders -> folders.values().stream())
                .flatMap(folder -> folder.replicaInfos().entrySet().stream())
                .filter(replica -> replica.getKey().topic().equals(TOPIC))
                .mapToLong(replica -> replica.getValue().size())
                .sum();
    }
}
