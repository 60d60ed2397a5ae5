package dev.redoubt.benchmarks.multiprocessor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import umontreal.ssj.rng.LFSR113;
import umontreal.ssj.rng.RandomStream;
import umontreal.ssj.simevents.Event;
import umontreal.ssj.simevents.Simulator;
import umontreal.ssj.simevents.eventlist.DoublyLinked;
import umontreal.ssj.stat.Tally;

/**
 * M/M/c written for SSJ's event scheduling, and written to be fast: with its quickest generator, the event list that
 * suits a few events, and no new event objects. It measures the response time only.
 */
final class SsjQueue {
    private final Simulator simulator = new Simulator(new DoublyLinked());
    private final RandomStream random = new LFSR113();
    private final Tally responses = new Tally();
    private final Deque<Double> waiting = new ArrayDeque<>();
    private final Deque<Departure> idle = new ArrayDeque<>();
    private final double arrivalRate;

    private SsjQueue(int servers, double load) {
        arrivalRate = load * servers;
        simulator.init();
        IntStream.range(0, servers).forEach(i -> idle.add(new Departure()));
    }

    static double meanResponse(int servers, double load, double time) {
        SsjQueue queue = new SsjQueue(servers, load);
        queue.new Arrival().schedule(queue.exponential(queue.arrivalRate));
        queue.new End().schedule(time);
        queue.simulator.start();
        return queue.responses.average();
    }

    private double exponential(double rate) {
        return -Math.log(random.nextDouble()) / rate;
    }

    private final class Arrival extends Event {
        Arrival() {
            super(simulator);
        }

        @Override
        public void actions() {
            schedule(exponential(arrivalRate));
            if (idle.isEmpty()) {
                waiting.add(simulator.time());
            } else {
                idle.pop().serve(simulator.time());
            }
        }
    }

    private final class Departure extends Event {
        private double arrival;

        Departure() {
            super(simulator);
        }

        void serve(double arrived) {
            arrival = arrived;
            schedule(exponential(1));
        }

        @Override
        public void actions() {
            responses.add(simulator.time() - arrival);
            if (waiting.isEmpty()) {
                idle.push(this);
            } else {
                serve(waiting.remove());
            }
        }
    }

    private final class End extends Event {
        End() {
            super(simulator);
        }

        @Override
        public void actions() {
            simulator.stop();
        }
    }
}
