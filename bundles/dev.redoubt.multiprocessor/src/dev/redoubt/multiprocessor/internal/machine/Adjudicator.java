package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Votes on a task's results (section 4.3).
 *
 * <p>It also works out the chances of failure that the vote had before the wrong values were drawn. Their sum over all
 * votes has the same mean as the count of failures, but needs no luck to see two wrong integers agree.
 */
final class Adjudicator {
    /** No result is delivered. */
    static final int NONE = -1;

    /** Beyond this many new wrong results, their ways to agree are too many to list. */
    private static final int MOST_LISTED = 6;

    private final Scheme scheme;
    private final UniformRandomProvider random;
    /** How many results have each value; the correct one is at 0. */
    private final int[] votes;

    private int wrongValues;
    private double chanceOfNone;
    private double chanceOfWrong;

    Adjudicator(Scheme scheme, int processors, UniformRandomProvider random) {
        this.scheme = scheme;
        this.random = random;
        votes = new int[processors + 2];
    }

    /** The most wrong results that the first phase outvotes, whatever their values. */
    static int masked(Scheme scheme) {
        int minority = (scheme.firstPhase() - 1) / 2;
        if (scheme.vote() instanceof Vote.AtMostWrong bound) {
            return Math.min(minority, scheme.firstPhase() - bound.wrong() - 1);
        }
        return scheme.vote() instanceof Vote.Acceptance ? 0 : minority;
    }

    /** The value delivered, or {@link #NONE}. Wrong results get their values, out of a type of the given size. */
    int decide(Task task, double values) {
        chanceOfNone = 0;
        chanceOfWrong = 0;
        if (scheme.vote() instanceof Vote.Acceptance test) {
            return accept(task, test.coverage());
        }
        int undrawn = count(task);
        if (undrawn <= MOST_LISTED) {
            weigh(undrawn, 1, values - 1, task.planned);
        }
        for (int i = 0; i < task.size; i++) {
            if (task.results[i] == Task.WRONG) {
                double draw = random.nextDouble() * (values - 1);
                task.results[i] = draw < wrongValues ? 1 + (int) draw : newValue();
                votes[task.results[i]]++;
            }
        }
        int winner = winner(task.planned);
        if (undrawn > MOST_LISTED) {
            credit(winner, 1);
        }
        return winner;
    }

    /** Works out the chances of a vote whose latent results are not drawn yet; false if there are too many to list. */
    boolean foresee(Task task, double values) {
        chanceOfNone = 0;
        chanceOfWrong = 0;
        int open = task.count(Task.LATENT) + task.count(Task.WRONG);
        if (open <= MOST_LISTED) {
            foresee(task, 0, 1, values - 1);
        }
        return open <= MOST_LISTED;
    }

    /** The chance that the last vote had of delivering nothing. */
    double chanceOfNone() {
        return chanceOfNone;
    }

    /** The chance that it had of delivering a wrong value. */
    double chanceOfWrong() {
        return chanceOfWrong;
    }

    /** The replicas of the phase after a vote that delivered nothing; 0 if the task must give up. */
    int nextPhase(Task task) {
        return isLast(task) ? 0 : scheme.nextPhase(task.phase, task.planned, votes[leader()]);
    }

    /** Whether no phase can follow the present one. */
    boolean isLast(Task task) {
        return task.phase >= scheme.mostPhases() || task.planned >= scheme.mostReplicas();
    }

    /** Goes through every way in which the latent results from a position on can turn out. */
    private void foresee(Task task, int from, double chance, double others) {
        int i = from;
        while (i < task.size && task.results[i] != Task.LATENT) {
            i++;
        }
        if (i < task.size) {
            task.results[i] = Task.CORRECT;
            foresee(task, i + 1, chance * (1 - task.chances[i]), others);
            task.results[i] = Task.WRONG;
            foresee(task, i + 1, chance * task.chances[i] * (1 - task.silences[i]), others);
            if (task.silences[i] > 0) {
                task.results[i] = Task.MISSING;
                foresee(task, i + 1, chance * task.chances[i] * task.silences[i], others);
            }
            task.results[i] = Task.LATENT;
        } else if (scheme.vote() instanceof Vote.Acceptance test) {
            weighTests(task, chance, test.coverage());
        } else if (task.phase > 1 || task.planned - task.count(Task.CORRECT) > masked(scheme)) {
            weigh(count(task), chance, others, task.planned);
        }
    }

    private void weighTests(Task task, double chance, double coverage) {
        double reached = chance;
        for (int i = 0; i < task.size; i++) {
            if (task.results[i] == Task.CORRECT) {
                return;
            } else if (task.results[i] == Task.WRONG) {
                chanceOfWrong += reached * (1 - coverage);
                reached *= coverage;
            }
        }
        chanceOfNone += reached;
    }

    private int accept(Task task, double coverage) {
        weighTests(task, 1, coverage);
        int winner = NONE;
        for (int i = 0; i < task.size; i++) {
            if (task.results[i] == Task.CORRECT) {
                winner = winner == NONE ? Task.CORRECT : winner;
            } else if (task.results[i] == Task.WRONG) {
                boolean passes = random.nextDouble() >= coverage;
                task.results[i] = passes ? 1 : Task.MISSING;
                winner = winner == NONE && passes ? 1 : winner;
            }
        }
        return winner;
    }

    /** Counts the values that are known, and returns the number of those that are not. */
    private int count(Task task) {
        Arrays.fill(votes, 0, task.size + 1, 0);
        wrongValues = 0;
        int undrawn = 0;
        for (int i = 0; i < task.size; i++) {
            int result = task.results[i];
            if (result >= 0) {
                votes[result]++;
                wrongValues = Math.max(wrongValues, result);
            } else if (result == Task.WRONG) {
                undrawn++;
            }
        }
        return undrawn;
    }

    /** Goes through every way in which the undrawn results can agree with one another and with earlier ones. */
    private void weigh(int undrawn, double chance, double others, int planned) {
        if (undrawn == 0) {
            credit(winner(planned), chance);
            return;
        }
        for (int value = 1; value <= wrongValues; value++) {
            votes[value]++;
            weigh(undrawn - 1, chance / others, others, planned);
            votes[value]--;
        }
        if (wrongValues < others) {
            double fresh = (others - wrongValues) / others;
            votes[newValue()] = 1;
            weigh(undrawn - 1, chance * fresh, others, planned);
            votes[wrongValues--] = 0;
        }
    }

    private int newValue() {
        return ++wrongValues;
    }

    private void credit(int winner, double chance) {
        if (winner == NONE) {
            chanceOfNone += chance;
        } else if (winner != Task.CORRECT) {
            chanceOfWrong += chance;
        }
    }

    private int leader() {
        int leader = 0;
        for (int value = 1; value <= wrongValues; value++) {
            leader = votes[value] > votes[leader] ? value : leader;
        }
        return leader;
    }

    private int winner(int planned) {
        int leader = leader();
        for (int value = leader + 1; value <= wrongValues; value++) {
            if (votes[value] == votes[leader]) {
                return NONE;
            }
        }
        return votes[leader] >= scheme.vote().quorum(planned) ? leader : NONE;
    }
}
