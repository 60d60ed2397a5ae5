package dev.redoubt.model.part;

import dev.redoubt.core.tolerance.Adjudication;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.model.Arrangement;
import dev.redoubt.model.CompositePart;
import dev.redoubt.model.PartSelection;
import dev.redoubt.model.RedundantPart;
import dev.redoubt.model.RetryPart;
import dev.redoubt.model.SchemePart;
import dev.redoubt.model.SparedPart;
import dev.redoubt.model.WatchdogPart;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.tolerance.RedundancyReader;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Expansion;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Evaluates and checks one part that runs others, or one element of an array of them. */
final class CompositeReader {
    private static final int MOST_ATTEMPTS = 1000;
    private static final int MOST_COLD = 64;

    private final CompositePart part;
    private final int index;
    private final Expansion expansion;
    private final Amounts amounts;
    private final LeafReader values;
    private final Findings findings;
    private boolean sound = true;

    CompositeReader(CompositePart part, int index, Expansion expansion, Amounts amounts, Findings findings) {
        this.part = part;
        this.index = index;
        this.expansion = expansion;
        this.amounts = amounts;
        this.findings = findings;
        values = new LeafReader(amounts, findings);
    }

    /** Empty if the part is wrong, which has then been reported. */
    Optional<PartTemplate> template() {
        List<Integer> members = new ArrayList<>();
        part.getMembers().forEach(member -> members.addAll(select(member)));
        boolean single = part instanceof RetryPart || part instanceof WatchdogPart;
        if (sound && single && members.size() > 1) {
            refuse(
                    Code.ARRAY_MISMATCH,
                    part,
                    "'" + part.getName() + "' takes one part; name one element, or make it an array too");
        }
        if (part instanceof RedundantPart && members.size() > Limits.PROCESSORS) {
            refuse(Code.TOO_LARGE, part, "there are more members than the limit of " + Limits.PROCESSORS);
        }
        return sound ? read(members).filter(unused -> sound) : Optional.empty();
    }

    private Optional<PartTemplate> read(List<Integer> members) {
        if (part instanceof SchemePart scheme) {
            return scheme(scheme, members);
        }
        if (part instanceof SparedPart spared) {
            return Optional.of(spared(spared, members));
        }
        if (part instanceof RetryPart retry) {
            return Optional.of(retry(retry, members.get(0)));
        }
        if (part instanceof WatchdogPart watchdog) {
            double timeout =
                    values.positive(watchdog.getTimeout(), "the timeout").orElse(1);
            double coverage = values.share(watchdog.getCoverage(), "the coverage", 1);
            return Optional.of(new PartTemplate(
                    part, all -> new Block.Watchdog(part.getName(), all.position(members.get(0)), timeout, coverage)));
        }
        return Optional.of(new PartTemplate(
                part,
                all -> new Block.Series(
                        part.getName(), members.stream().map(all::position).toList())));
    }

    private Optional<PartTemplate> scheme(SchemePart own, List<Integer> members) {
        Optional<Scheme> found = own.getRedundancy() == null
                ? Optional.of(Scheme.majority(members.size()))
                : Optional.of(own.getRedundancy())
                        .filter(redundancy -> !redundancy.eIsProxy())
                        .flatMap(redundancy -> new RedundancyReader(redundancy, amounts, findings).scheme());
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Scheme scheme = found.get();
        if (scheme.mostReplicas() != members.size()) {
            String copies = members.size() > 1
                    ? ""
                    : "; declare an array for independent copies, or list the part once for each of its runs";
            refuse(
                    Code.CONFLICTING_OPTIONS,
                    own,
                    "'" + own.getRedundancy().getName() + "' runs up to " + scheme.mostReplicas() + " replicas, but '"
                            + own.getName() + "' has " + members.size() + (members.size() > 1 ? " members" : " member")
                            + copies);
        }
        if (scheme.vote() instanceof Vote.Acceptance) {
            findings.forbid(own.getVoter(), "this scheme has an acceptance test and no vote, so it takes no voter");
            findings.forbid(
                    own.getResultValues(), "this scheme has no vote, so it does not matter which wrong results agree");
            return Optional.of(redundant(own, members, scheme, test(own, 1)));
        }
        findings.forbid(
                own.getFalseAlarms(), "this scheme votes and has no test; an imperfect voter is a part, after 'voter'");
        findings.forbid(own.getTestTime(), "this scheme votes and has no test; give its 'voter' a time");
        double results =
                amounts.count(own.getResultValues(), "the number of values", 2).orElse(2.0);
        return Optional.of(redundant(own, members, scheme, new Adjudication(results, one(own.getVoter()), 1, 0, 0)));
    }

    private PartTemplate spared(SparedPart own, List<Integer> members) {
        int needed = amounts.whole(own.getNeeded(), "the number of members needed", 1, members.size())
                .orElse(1);
        List<Integer> phases = new ArrayList<>(List.of(members.size()));
        if (own.getArrangement() == Arrangement.STANDBY) {
            phases.set(0, needed);
            phases.addAll(Collections.nCopies(members.size() - needed, 1));
        }
        Vote test = new Vote.Acceptance(values.share(own.getCoverage(), "the coverage", 1));
        return redundant(own, members, Scheme.of(test, phases), test(own, needed));
    }

    private PartTemplate retry(RetryPart own, int member) {
        int attempts = amounts.whole(own.getAttempts(), "the number of attempts", 1, MOST_ATTEMPTS)
                .orElse(2);
        Scheme scheme = Scheme.of(
                new Vote.Acceptance(values.share(own.getCoverage(), "the coverage", 0)),
                Collections.nCopies(attempts, 1));
        double delay = values.time(own.getDelay(), "the delay");
        return new PartTemplate(
                part,
                all -> new Block.Redundant(
                        part.getName(),
                        Collections.nCopies(attempts, all.position(member)),
                        scheme,
                        Adjudication.testing(1, 0, 0),
                        0,
                        delay,
                        OptionalInt.empty()));
    }

    private Adjudication test(RedundantPart own, int needed) {
        return Adjudication.testing(
                needed,
                values.share(own.getFalseAlarms(), "the probability of a false alarm", 0),
                values.time(own.getTestTime(), "the time of the test"));
    }

    private PartTemplate redundant(RedundantPart own, List<Integer> members, Scheme scheme, Adjudication how) {
        double commonMode = values.share(own.getCommonMode(), "the probability of a common mode", 0);
        OptionalDouble timeout = values.positive(own.getTimeout(), "the timeout");
        OptionalInt switchover = one(own.getSwitchover());
        boolean cold = own instanceof SparedPart spared && spared.isCold();
        if (cold && members.size() > MOST_COLD) {
            refuse(Code.TOO_LARGE, own, "there are more members than the limit of " + MOST_COLD + " for cold spares");
        }
        if (scheme.mostPhases() == 1) {
            findings.forbid(
                    own.getSwitchover(),
                    "all members of '" + own.getName() + "' start at once, so nothing is switched");
        }
        return new PartTemplate(part, all -> {
            Map<Integer, Integer> guarded = new HashMap<>();
            List<Integer> positions = new ArrayList<>();
            for (int member : members) {
                positions.add(guarded.computeIfAbsent(
                        all.position(member),
                        position -> timeout.isEmpty()
                                ? position
                                : all.add(new Block.Watchdog(part.getName(), position, timeout.getAsDouble(), 1))));
            }
            Adjudication placed = new Adjudication(
                    how.values(), all.position(how.voter()), how.needed(), how.falseAlarms(), how.time());
            return new Block.Redundant(
                    part.getName(), positions, scheme, placed, commonMode, 0, all.position(switchover), cold);
        });
    }

    private OptionalInt one(@Nullable PartSelection selection) {
        if (selection == null) {
            return OptionalInt.empty();
        }
        List<Integer> selected = select(selection);
        if (selected.size() > 1) {
            refuse(Code.ARRAY_MISMATCH, selection, oneElement(selection));
        }
        return selected.stream().mapToInt(Integer::intValue).findFirst();
    }

    static String oneElement(PartSelection selection) {
        return "this must be one part, such as " + Expansion.elementName(selection.getPart(), 0);
    }

    private List<Integer> select(PartSelection selection) {
        List<Integer> all = expansion.select(selection.getPart(), selection).orElse(List.of());
        sound &= !all.isEmpty();
        if (!sound
                || part.getCount() == null
                || selection.getPart().getCount() == null
                || selection.getIndex() != null) {
            return all;
        }
        int size = expansion.all(part).size();
        if (all.size() != size) {
            refuse(
                    Code.ARRAY_MISMATCH,
                    selection,
                    "each of the " + size + " elements of '" + part.getName() + "' takes its own element of '"
                            + selection.getPart().getName() + "', but that has " + all.size());
            return List.of();
        }
        return List.of(all.get(index));
    }

    private void refuse(Code code, EObject element, String message) {
        findings.add(code, element, message);
        sound = false;
    }
}
