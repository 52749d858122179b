package org.jobshop.system.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jobshop.api.CampaignRequest;
import org.jobshop.api.MethodSpec;
import org.jobshop.catalog.Catalog;
import org.jobshop.instance.Instance;
import org.jobshop.method.Execution;
import org.jobshop.method.Method;
import org.jobshop.method.Run;

/** A campaign's runs on a plain thread pool: what the machine can do with no broker, database or service. */
final class BareRuns {
    private BareRuns() {}

    static double seconds(int threads, String bundledName, CampaignRequest campaign) {
        List<Run> runs = runsOf(campaign, Catalog.load(bundledName));
        Execution alone = Execution.onThreads(1);
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            long start = System.nanoTime();
            runs.stream()
                    .map(run -> CompletableFuture.supplyAsync(() -> run.refine(run.solve(alone), alone), pool))
                    .toList()
                    .forEach(CompletableFuture::join);
            return PipelineBenchmarks.secondsSince(start);
        } finally {
            pool.shutdown();
        }
    }

    private static List<Run> runsOf(CampaignRequest campaign, Instance instance) {
        var runs = new ArrayList<Run>();
        for (int round = 1; round <= campaign.rounds(); round++) {
            for (MethodSpec spec : campaign.methods()) {
                var method = new Method(spec.solver(), spec.refinement(), spec.settings());
                runs.add(new Run(instance, method, Run.seedOf(campaign.seed(), instance, round)));
            }
        }
        return runs;
    }
}
