package dev.redoubt.report.internal.html;

import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Result.Status;
import dev.redoubt.core.result.Run;
import java.util.ArrayList;
import java.util.List;

/** What a reviewer reads first. It shows success only if every requirement is met and every analysis finished. */
final class VerdictSection {
    private VerdictSection() {}

    static void write(Run run, Markup html) {
        html.open("section", "id", "verdicts", "aria-label", "Verdicts");
        banner(run, html);
        html.open("ul.verdicts");
        for (Judgement requirement : run.requirements()) {
            Tone tone = switch (requirement.verdict()) {
                case MET -> Tone.GOOD;
                case UNMET -> Tone.BAD;
                case UNDECIDED -> Tone.OPEN;
            };
            tone.badge(requirement.verdict().label(), html.open("li"));
            html.open("div").leaf("code", requirement.text()).optional("p.description", requirement.description());
            html.close().open("div.evidence");
            requirement.facts().forEach(fact -> html.leaf("p", fact));
            html.close().close();
        }
        for (Run.NotRun requirement : run.notRun()) {
            Tone.NEUTRAL.badge("not run", html.open("li"));
            html.open("div").leaf("code", requirement.text()).optional("p.description", requirement.description());
            html.close()
                    .open("div.evidence")
                    .leaf("p", requirement.reason())
                    .close()
                    .close();
        }
        for (int i = 0; i < run.analyses().size(); i++) {
            Result result = run.analyses().get(i);
            if (result.status() != Status.FINISHED) {
                badge(result.status(), html.open("li"));
                html.open("div").text("Analysis ").leaf("a", result.name(), "href", "#" + Page.anchor(i));
                html.close().open("div.evidence");
                result.notes().stream().limit(1).forEach(reason -> html.leaf("p", reason));
                html.close().close();
            }
        }
        html.close().close();
    }

    static void badge(Status status, Markup html) {
        (status == Status.CANCELLED ? Tone.OPEN : Tone.BAD).badge(status.label(), html);
    }

    private static void banner(Run run, Markup html) {
        int all = run.requirements().size() + run.notRun().size();
        long unmet = count(run, Verdict.UNMET);
        long undecided = count(run, Verdict.UNDECIDED);
        long unreachable = count(run, Status.UNREACHABLE);
        long failed = count(run, Status.FAILED) + count(run, Status.INVALID);
        String ofAll = " of " + all + (all == 1 ? " requirement" : " requirements");
        List<String> findings = new ArrayList<>();
        add(findings, unmet, ofAll + " is not met", ofAll + " are not met");
        add(findings, undecided, ofAll + " is undecided", ofAll + " are undecided");
        add(findings, run.notRun().size(), ofAll + " was not run", ofAll + " were not run");
        add(findings, unreachable, " analysis cannot reach its objective", " analyses cannot reach their objectives");
        add(findings, failed + count(run, Status.CANCELLED), " analysis did not finish", " analyses did not finish");
        Tone tone = unmet + unreachable + failed > 0 ? Tone.BAD : Tone.OPEN;
        if (findings.isEmpty() && all == 0) {
            tone = Tone.NEUTRAL;
            findings.add("No requirements were judged");
        } else if (findings.isEmpty()) {
            tone = Tone.GOOD;
            findings.add(all == 1 ? "The requirement is met" : "All " + all + " requirements are met");
            long excluding = run.requirements().stream()
                    .filter(each -> !each.exclusions().isEmpty())
                    .count();
            if (excluding > 0) {
                findings.add(
                        all == 1
                                ? "It excludes something on purpose"
                                : excluding + " of them " + (excluding == 1 ? "excludes" : "exclude")
                                        + " something on purpose");
            }
        }
        html.open("div.banner." + tone.style).leaf("span.sign", tone.sign, "aria-hidden", "true");
        html.leaf("p", String.join(".\n", findings) + ".").close();
    }

    private static void add(List<String> findings, long count, String one, String many) {
        if (count > 0) {
            findings.add(count + (count == 1 ? one : many));
        }
    }

    private static long count(Run run, Verdict verdict) {
        return run.requirements().stream()
                .filter(requirement -> requirement.verdict() == verdict)
                .count();
    }

    private static long count(Run run, Status status) {
        return run.analyses().stream()
                .filter(result -> result.status() == status)
                .count();
    }

    /** A colour, and a sign for those who cannot see it. */
    private enum Tone {
        GOOD("good", "✓"),
        BAD("bad", "✕"),
        OPEN("open", "?"),
        NEUTRAL("neutral", "–");

        private final String style;
        private final String sign;

        Tone(String style, String sign) {
            this.style = style;
            this.sign = sign;
        }

        void badge(String word, Markup html) {
            html.open("span.badge." + style).leaf("span", sign, "aria-hidden", "true");
            html.text(" " + word).close();
        }
    }
}
