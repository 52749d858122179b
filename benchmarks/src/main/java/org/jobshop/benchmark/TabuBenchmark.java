package org.jobshop.benchmark;

import java.util.Map;
import org.jobshop.catalog.Catalog;
import org.jobshop.instance.Instance;
import org.jobshop.method.Execution;
import org.jobshop.method.Method;
import org.jobshop.method.Outcome;
import org.jobshop.method.Run;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Evaluations of {@code tabu} a second on one thread, with its sweeps and the population's own work included. */
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 2)
public class TabuBenchmark {
    private static final int ITERATIONS = 1_000_000;
    private static final Method TABU =
            new Method("dispatch", "tabu", Map.of("target", "none", "evaluations", Integer.toString(ITERATIONS)));

    private final Instance ta21 = Catalog.load("ta21");
    private long seed;

    @Benchmark
    @OperationsPerInvocation(ITERATIONS)
    public Outcome ta21() {
        Run run = new Run(ta21, TABU, seed++);
        return run.refine(run.solve(Execution.onThreads(1)), Execution.onThreads(1));
    }
}
