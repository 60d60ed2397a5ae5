package dev.redoubt.report.internal.data;

import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import dev.redoubt.report.internal.EscapedText;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes a run in JUnit's format, for build servers: a test case for each requirement and for each analysis. */
public final class VerdictsXml {
    private VerdictsXml() {}

    public static String of(Run run) {
        List<Case> cases = new ArrayList<>();
        run.requirements().forEach(requirement -> cases.add(Case.of(requirement)));
        run.notRun().forEach(requirement -> cases.add(Case.of(requirement)));
        run.analyses().forEach(result -> cases.add(Case.of(result)));
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter out = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            out.writeStartDocument("UTF-8", "1.0");
            out.writeCharacters("\n");
            suite(out, EscapedText.line(run.model()), cases);
            out.close();
        } catch (XMLStreamException e) {
            throw new IllegalStateException("cannot write the verdicts as XML", e);
        }
        return text + "\n";
    }

    private static void suite(XMLStreamWriter out, String model, List<Case> cases) throws XMLStreamException {
        out.writeStartElement("testsuite");
        out.writeAttribute("name", model);
        out.writeAttribute("tests", Integer.toString(cases.size()));
        out.writeAttribute("failures", count(cases, Outcome.FAILURE));
        out.writeAttribute("errors", count(cases, Outcome.ERROR));
        out.writeAttribute("skipped", count(cases, Outcome.SKIPPED));
        for (Case each : cases) {
            out.writeCharacters("\n  ");
            out.writeStartElement("testcase");
            out.writeAttribute("classname", model + "." + each.group());
            out.writeAttribute("name", EscapedText.line(each.name()));
            outcome(out, each);
            out.writeEndElement();
        }
        out.writeCharacters("\n");
        out.writeEndElement();
    }

    private static void outcome(XMLStreamWriter out, Case each) throws XMLStreamException {
        out.writeCharacters("\n    ");
        out.writeStartElement(each.outcome().element);
        if (each.outcome() != Outcome.PASS) {
            String reason = each.facts().isEmpty() ? "" : ": " + each.facts().get(0);
            if (each.outcome() != Outcome.SKIPPED) {
                out.writeAttribute("type", each.verdict());
            }
            out.writeAttribute("message", EscapedText.line(each.verdict() + reason));
        }
        out.writeCharacters(EscapedText.lines(String.join("\n", each.facts())));
        out.writeEndElement();
        out.writeCharacters("\n  ");
    }

    private static String count(List<Case> cases, Outcome outcome) {
        return Long.toString(
                cases.stream().filter(each -> each.outcome() == outcome).count());
    }

    private enum Outcome {
        PASS("system-out"),
        SKIPPED("skipped"),
        FAILURE("failure"),
        ERROR("error");

        private final String element;

        Outcome(String element) {
            this.element = element;
        }
    }

    private record Case(String group, String name, Outcome outcome, String verdict, List<String> facts) {
        static Case of(Judgement requirement) {
            List<String> facts = new ArrayList<>(requirement.facts());
            if (!requirement.description().isEmpty()) {
                facts.add(requirement.description());
            }
            Judgement.Verdict verdict = requirement.verdict();
            Outcome outcome = verdict == Judgement.Verdict.MET ? Outcome.PASS : Outcome.FAILURE;
            return new Case("requirements", requirement.text(), outcome, verdict.label(), facts);
        }

        static Case of(Run.NotRun requirement) {
            return new Case(
                    "requirements", requirement.text(), Outcome.SKIPPED, "not run", List.of(requirement.reason()));
        }

        static Case of(Result result) {
            Outcome outcome = switch (result.status()) {
                case FINISHED -> Outcome.PASS;
                case UNREACHABLE -> Outcome.FAILURE;
                case INVALID, CANCELLED, FAILED -> Outcome.ERROR;
            };
            return new Case("analyses", result.name(), outcome, result.status().label(), result.notes());
        }
    }
}
