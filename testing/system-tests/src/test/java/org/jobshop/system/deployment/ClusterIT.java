package org.jobshop.system.deployment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.apache.kafka.clients.admin.Admin;
import org.jobshop.api.CampaignRequest;
import org.jobshop.api.RunRow;
import org.jobshop.api.client.JobshopClient;
import org.jobshop.catalog.Catalog;
import org.jobshop.local.Application;
import org.jobshop.local.process.Ports;
import org.jobshop.system.Replay;
import org.jobshop.system.RunOutcomes;
import org.jobshop.system.SampleRequests;
import org.jobshop.system.Workspace;
import org.jobshop.testkit.TestKafka;
import org.jobshop.testkit.TestPostgres;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The services as a cluster runs them, with no supervisor. */
@Tag("long")
class ClusterIT {
    private static final CampaignRequest CAMPAIGN =
            SampleRequests.campaign("cluster", "la03", 200, SampleRequests.refining(60_000));

    @Test
    void onASecuredKafkaACampaignOutlivesTheReplicaThatAcceptedIt() throws Exception {
        Workspace workspace = Workspace.named("cluster");
        try (var kafka = new SecureKafka(workspace.folder());
                TestPostgres postgres = TestPostgres.start();
                Replica first = Replica.start(Application.RESULTS, workspace, kafka.clientVariables(), postgres);
                Replica second = Replica.start(Application.RESULTS, workspace, kafka.clientVariables(), postgres);
                Replica solver = Replica.start(Application.SOLVER, workspace, kafka.clientVariables(), postgres);
                Replica refiner = Replica.start(Application.REFINEMENT, workspace, kafka.clientVariables(), postgres)) {
            awaitReady(first, second, solver, refiner);
            assertThatThrownBy(new JobshopClient(second.address(), null)::campaigns)
                    .hasMessageContaining("token");

            CampaignRequest keyed = CAMPAIGN.withKey("cluster");
            UUID id = first.client().submit(keyed).campaign().id();
            assertThat(second.client().submit(keyed).campaign().id()).isEqualTo(id);
            assertThat(second.awaitEnded(id, 20).ended()).isLessThan(CAMPAIGN.rounds());
            first.command().kill();

            assertThat(second.awaitEnded(id, CAMPAIGN.rounds()).done()).isEqualTo(CAMPAIGN.rounds());
            assertThat(second.client().runs(id))
                    .allSatisfy(
                            row -> assertThat(row.finalMakespan().longValue()).isEqualTo(replay(row)));
            assertThat(second.client().deadLetters()).isEmpty();
        }
    }

    /** The broker that dies leads a third of the partitions, and coordinates every consumer group. */
    @Test
    void theRunsAreTheSameWhenOneOfThreeBrokersIsKilled() throws Exception {
        Workspace workspace = Workspace.named("three brokers");
        try (var kafka = new KafkaCluster(workspace.folder());
                Admin admin = Admin.create(Map.<String, Object>of("bootstrap.servers", kafka.bootstrapServers()));
                TestPostgres postgres = TestPostgres.start()) {
            Map<String, String> address = Map.of("KAFKA_BOOTSTRAP_SERVERS", kafka.bootstrapServers());
            try (Replica results = Replica.start(Application.RESULTS, workspace, address, postgres);
                    Replica solver = Replica.start(Application.SOLVER, workspace, address, postgres);
                    Replica refiner = Replica.start(Application.REFINEMENT, workspace, address, postgres)) {
                awaitReady(results, solver, refiner);
                JobshopClient client = results.client();
                var undisturbed = RunOutcomes.of(
                        client, client.submit(CAMPAIGN).campaign().id());
                int coordinator = admin.describeConsumerGroups(List.of("jobshop-refinement"))
                        .all()
                        .get()
                        .get("jobshop-refinement")
                        .coordinator()
                        .id();

                UUID id = client.submit(CAMPAIGN).campaign().id();
                assertThat(results.awaitEnded(id, 40).ended()).isLessThan(CAMPAIGN.rounds());
                kafka.kill(coordinator);

                assertThat(RunOutcomes.of(client, id)).isEqualTo(undisturbed);
                assertThat(client.deadLetters()).isEmpty();
            }
        }
    }

    /** The services look names up in a file of the test's, and ask no name server. */
    @Test
    void theServicesWaitUntilTheBrokersNameResolves() throws Exception {
        Workspace workspace = Workspace.named("late name");
        Path hosts = workspace.write("hosts", Ports.LOOPBACK + " localhost\n");
        try (TestKafka kafka = TestKafka.start();
                TestPostgres postgres = TestPostgres.start()) {
            Map<String, String> variables = Map.of(
                    "KAFKA_BOOTSTRAP_SERVERS",
                    kafka.bootstrapServers().replace(Ports.LOOPBACK, "broker.test"),
                    "JAVA_TOOL_OPTIONS",
                    "-Djdk.net.hosts.file=hosts -Dsun.net.inetaddr.negative.ttl=0");
            try (Replica results = Replica.start(Application.RESULTS, workspace, variables, postgres);
                    Replica solver = Replica.start(Application.SOLVER, workspace, variables, postgres)) {
                results.command().awaitOutput("Waiting for the name in broker.test");
                solver.command().awaitOutput("Waiting for the name in broker.test");
                Files.writeString(hosts, Ports.LOOPBACK + " broker.test\n", StandardOpenOption.APPEND);
                awaitReady(results, solver);

                CampaignRequest one = SampleRequests.campaign("late", "ft06", 1, SampleRequests.solving(5));
                UUID id = results.client().submit(one).campaign().id();
                assertThat(results.awaitEnded(id, 1).done()).isOne();
            }
        }
    }

    private static void awaitReady(Replica... replicas) throws InterruptedException {
        for (Replica replica : replicas) {
            replica.awaitReady();
        }
    }

    private static long replay(RunRow row) {
        return Replay.of(Catalog.load(row.instance()), CAMPAIGN.methods().get(0), row.seed())
                .makespan();
    }
}
