package org.jobshop.algorithm.exact.engine;

/** A constraint that raises bounds, and gives the reason only when asked. */
abstract class Propagator {
    final Trail trail;

    /** The reason of its events. */
    final int number;

    boolean isQueued;

    Propagator(Trail trail, int number) {
        this.trail = trail;
        this.number = number;
    }

    /** Told when a side has risen that it watches under this tag. */
    void notice(int tag) {}

    /** What a run adds to the engine's measure of its work. */
    int steps() {
        return 1;
    }

    /** Returns false on a conflict. */
    abstract boolean propagate();

    /** Adds literals that held before one of its events and imply this literal, which is the event's or a weaker one. */
    abstract void explain(int event, long literal, Longs reason);
}
