package org.jobshop.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class NetworkIT {
    private static final String KAFKA = Network.HUB_ADDRESS + ":9092";
    private static final String WORKER_PORT = "9000";
    private static final int SOLVER = 2;
    private static final int STEADY_REFINER = 3;
    private static final int UNLUCKY_REFINER = 4;

    /** Longer than a consumer's session, so that the broker gives the worker's runs to another. */
    private static final Duration OUTAGE = Duration.ofSeconds(25);

    @Test
    void workersThatReachOnlyKafkaDoACampaign() throws Exception {
        Workspace workspace = Workspace.named("two hosts");
        workspace.write("few.yaml", "instances: [la03]\nrounds: 4\nmethods: [{evaluations: 20000, target: none}]");

        try (Network network = networkOrSkip()) {
            Workspace hub = workspace.withPrefix(network.onHub());
            Workspace solverHost = workspace.withPrefix(network.addHost(SOLVER));
            Workspace refinerHost = workspace.withPrefix(network.addHost(STEADY_REFINER));
            try (Stack stack = Stack.start(hub, "--solvers", "0", "--refiners", "0", "--kafka-listen", KAFKA);
                    Command solver = worker(solverHost, "solver");
                    Command refiner = worker(refinerHost, "refinement")) {
                hub.run(
                        "run",
                        "few.yaml",
                        "--out",
                        "few",
                        "--server",
                        stack.address().toString());

                assertThat(finishedOn(solverHost)).as("%s", solver).isPositive();
                assertThat(finishedOn(refinerHost)).as("%s", refiner).isPositive();
            }
        }
        assertThat(RunsFile.rows(workspace.resolve("few/runs.csv")))
                .hasSize(4)
                .allSatisfy(row -> assertThat(row).containsEntry("status", "done"));
    }

    @Test
    @Tag("long")
    void workersOnOtherHostsGiveTheLocalResultsAlthoughOneIsCutOffForAWhile() throws Exception {
        Workspace workspace = Workspace.named("network");
        workspace.write("spread.yaml", """
                instances: [la02-la04]
                rounds: 40
                methods: [{evaluations: 1000000, target: none, delay-step: 1}]
                """);

        try (Network network = networkOrSkip()) {
            runAcross(network, workspace);
        }
        workspace.run("run", "spread.yaml", "--out", "local");

        assertThat(RunsFile.outcomes(workspace.resolve("spread/runs.csv")))
                .hasSize(120)
                .isEqualTo(RunsFile.outcomes(workspace.resolve("local/runs.csv")));
    }

    private static void runAcross(Network network, Workspace workspace) throws Exception {
        Workspace hub = workspace.withPrefix(network.onHub());
        Workspace solverHost = workspace.withPrefix(network.addHost(SOLVER));
        Workspace steadyHost = workspace.withPrefix(network.addHost(STEADY_REFINER));
        Workspace unluckyHost = workspace.withPrefix(network.addHost(UNLUCKY_REFINER));
        try (Stack stack = Stack.start(hub, "--solvers", "0", "--refiners", "0", "--kafka-listen", KAFKA);
                Command solver = worker(solverHost, "solver");
                Command steady = worker(steadyHost, "refinement");
                Command unlucky = worker(unluckyHost, "refinement");
                Command run = hub.start(
                        "run",
                        "spread.yaml",
                        "--out",
                        "spread",
                        "--server",
                        stack.address().toString())) {
            assertThat(Network.output(network.onHub(), "ss", "-Hltn").lines())
                    .as("what a worker can reach")
                    .filteredOn(socket -> !socket.contains("127.0.0.1"))
                    .singleElement()
                    .asString()
                    .containsPattern("192\\.0\\.2\\.1]?:9092");
            Await.until("a run on the unlucky worker", () -> finishedOn(unluckyHost) > 0);

            network.cutOff(UNLUCKY_REFINER);
            Thread.sleep(OUTAGE.toMillis());
            double beforeReturn = finishedOn(unluckyHost);
            network.restore(UNLUCKY_REFINER);
            assertThat(run.handle().isAlive())
                    .as("the campaign outlasts the outage")
                    .isTrue();

            run.awaitSuccess();
            assertThat(finishedOn(unluckyHost)).as("the worker works again").isGreaterThan(beforeReturn + 1);
            assertThat(List.of(solver, steady, unlucky))
                    .allMatch(worker -> worker.handle().isAlive());
        }
    }

    private static Command worker(Workspace host, String stage) throws IOException {
        return host.start("worker", stage, "--kafka", KAFKA, "--threads", "1", "--port", WORKER_PORT);
    }

    private static double finishedOn(Workspace host) throws IOException {
        String url = "http://127.0.0.1:" + WORKER_PORT + "/q/metrics";
        return WorkerProcess.sum(
                Network.output(host.prefix(), "curl", "--silent", "--fail", "--noproxy", "*", url),
                "jobshop_worker_runs_total{outcome=\"done\"");
    }

    private static Network networkOrSkip() throws IOException {
        try {
            Network.output(List.of(), "curl", "--version");
            return new Network();
        } catch (IOException e) {
            if (Boolean.getBoolean("jobshop.require-tools")) {
                throw e;
            }
            return abort("Needs Linux, root, iproute2 and curl: " + e.getMessage());
        }
    }
}
