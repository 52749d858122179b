package org.jobshop.broker;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.Properties;

/**
 * Where a broker keeps its log and where it listens.
 *
 * @param port the loopback port for clients
 * @param controllerPort the loopback port on which the node talks to itself
 * @param remoteAddress a further {@code HOST:PORT} to listen on, for workers on other machines
 */
public record BrokerSettings(Path folder, int port, int controllerPort, Optional<String> remoteAddress) {
    private static final int NODE_ID = 1;
    static final String CONTROLLER_LISTENER = "CONTROLLER";

    Properties toProperties() {
        var properties = new Properties();
        String controller = "127.0.0.1:" + controllerPort;
        String clients = "LOCAL://127.0.0.1:" + port
                + remoteAddress.map(address -> ",REMOTE://" + address).orElse("");
        properties.setProperty("process.roles", "broker,controller");
        properties.setProperty("node.id", Integer.toString(NODE_ID));
        properties.setProperty("log.dir", folder.toString());
        properties.setProperty("listeners", clients + "," + CONTROLLER_LISTENER + "://" + controller);
        properties.setProperty("advertised.listeners", clients);
        properties.setProperty(
                "listener.security.protocol.map", "LOCAL:PLAINTEXT,REMOTE:PLAINTEXT,CONTROLLER:PLAINTEXT");
        properties.setProperty("inter.broker.listener.name", "LOCAL");
        properties.setProperty("controller.listener.names", CONTROLLER_LISTENER);
        properties.setProperty("controller.quorum.voters", NODE_ID + "@" + controller);

        // The services create their topics, with deliberate partition counts.
        properties.setProperty("auto.create.topics.enable", "false");
        properties.setProperty("offsets.topic.replication.factor", "1");
        properties.setProperty("offsets.topic.num.partitions", "1");
        properties.setProperty("transaction.state.log.replication.factor", "1");
        properties.setProperty("transaction.state.log.min.isr", "1");

        // With no replica, only the disk can keep an acknowledged record through a power cut.
        properties.setProperty("log.flush.interval.messages", "1");

        // Trimmed records leave the disk only at this check, which by default comes every five minutes.
        properties.setProperty("log.retention.check.interval.ms", "30000");

        properties.setProperty("group.initial.rebalance.delay.ms", "0");
        // Offsets must outlive the records, or a folder left alone for a week would run its old requests again.
        properties.setProperty(
                "offsets.retention.minutes", Long.toString(Duration.ofDays(3650).toMinutes()));
        // By default an idle controller writes and flushes an empty record twice a second, for followers it does not
        // have.
        properties.setProperty("metadata.max.idle.interval.ms", "0");
        // The default of 128 MB would be half of the heap.
        properties.setProperty("log.cleaner.dedupe.buffer.size", Integer.toString(8 << 20));
        return properties;
    }
}
