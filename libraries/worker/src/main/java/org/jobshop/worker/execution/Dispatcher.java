package org.jobshop.worker.execution;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import org.jobshop.events.Priority;
import org.jobshop.worker.Stage;
import org.jobshop.worker.Task;
import org.jobshop.worker.execution.Cores.Demand;
import org.jobshop.worker.execution.Cores.Lease;
import org.jobshop.worker.inbox.Delivery;
import org.jobshop.worker.inbox.Handovers;
import org.jobshop.worker.inbox.Inbox;

/** Starts the inbox's records in order, as cores become free. */
final class Dispatcher {

    /** After this many crashes a run has the worker to itself, so that the next crash is surely its own. */
    private static final int CRASHES_TO_RUN_ALONE = 2;

    /** How long to wait for cores before looking again: the record may have been handed over or cancelled. */
    private static final Duration RECHECK = Duration.ofSeconds(2);

    private static final Demand ANY_ROOM = new Demand.Elastic(0);

    private final Stage stage;
    private final Inbox inbox;
    private final Searches searches;
    private final Settlement settlement;
    private final Cancellations cancellations;
    private final Handovers handovers;
    private final Cores cores;
    private final int maxCrashes;

    Dispatcher(
            Stage stage,
            Inbox inbox,
            Searches searches,
            Settlement settlement,
            Cancellations cancellations,
            Handovers handovers,
            Cores cores,
            int maxCrashes) {
        this.stage = stage;
        this.inbox = inbox;
        this.searches = searches;
        this.settlement = settlement;
        this.cancellations = cancellations;
        this.handovers = handovers;
        this.cores = cores;
        this.maxCrashes = maxCrashes;
    }

    /** Dispatches until the thread is interrupted or the inbox closes. Calls {@code afterEach} after each record. */
    void run(Runnable afterEach) throws InterruptedException {
        while (true) {
            if (cores.await(ANY_ROOM, RECHECK) || mustSqueezePlanIn()) {
                Optional<Delivery> next = inbox.take();
                if (next.isEmpty()) {
                    return;
                }
                dispatch(next.get());
                afterEach.run();
            }
        }
    }

    /** Where no run can make room without losing its work, a plan runs beside the others. */
    private boolean mustSqueezePlanIn() {
        return inbox.isPlanWaiting() && !searches.makeRoom();
    }

    private void dispatch(Delivery delivery) throws InterruptedException {
        if (delivery.isAbandoned()) {
            return;
        }
        int crashes = delivery.history().crashes();
        if (crashes >= maxCrashes) {
            settlement.fail(
                    delivery,
                    (crashes == 1 ? "1 worker" : crashes + " workers")
                            + " died while running this run. It may need more memory than a worker has.");
            return;
        }
        try {
            Optional<Task> wanted = Retries.of(
                            () -> stage.read(delivery.record().value()))
                    .filter(task -> !cancellations.covers(task.request().run()));
            if (wanted.isPresent()) {
                start(delivery, wanted.get());
            } else {
                settlement.skip(delivery);
            }
        } catch (Retries.GivenUpException e) {
            settlement.fail(delivery, e.reason());
        }
    }

    private void start(Delivery delivery, Task task) throws InterruptedException {
        OptionalInt asked = task.run().method().threads();
        boolean timed = task.run().method().timeLimit().isPresent();
        // A timed run's threads depend on its method and campaign, never on how busy the worker happens to be.
        int threads = asked.orElse(
                Math.max(1, cores.total() / Math.max(1, task.request().campaignRuns())));
        if (timed && threads > cores.total()) {
            String cause = "The method asks for " + threads + " threads, but this worker has " + cores.total()
                    + ", and no other has enough. Ask for fewer, or start a worker with more.";
            handovers.passToWorkerWith(threads, delivery, () -> settlement.fail(delivery, cause));
            return;
        }
        Demand demand;
        if (delivery.history().crashes() >= CRASHES_TO_RUN_ALONE) {
            demand = new Demand.Reserved(cores.total());
        } else if (delivery.priority() == Priority.PLAN) {
            demand = new Demand.Urgent(threads);
        } else if (timed || asked.isPresent()) {
            demand = new Demand.Reserved(Math.min(threads, cores.total()));
        } else {
            demand = new Demand.Elastic(inbox.waitingCount());
        }
        Optional<Lease> granted = cores.tryAcquire(demand);
        if (granted.isPresent()) {
            Lease lease = granted.get();
            int used = timed || asked.isPresent() ? Math.min(threads, lease.threads()) : lease.threads();
            searches.start(delivery, task, used, () -> cores.release(lease));
        } else {
            inbox.putBack(delivery);
            cores.await(demand, RECHECK);
        }
    }
}
