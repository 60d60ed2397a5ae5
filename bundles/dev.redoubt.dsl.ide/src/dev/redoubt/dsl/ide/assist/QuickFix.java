package dev.redoubt.dsl.ide.assist;

import dev.redoubt.core.diagnostic.Lines;
import dev.redoubt.dsl.ide.Edit;
import dev.redoubt.dsl.ide.Problem;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.ide.Span;
import dev.redoubt.dsl.syntax.Quoting;
import dev.redoubt.model.Application;
import dev.redoubt.model.Component;
import dev.redoubt.model.Declaration;
import dev.redoubt.model.Flow;
import dev.redoubt.model.Model;
import dev.redoubt.model.ParameterReference;
import dev.redoubt.model.Placement;
import dev.redoubt.model.Platform;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.ProviderSelection;
import dev.redoubt.model.Task;
import dev.redoubt.model.TaskSelection;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.file.Imports;
import dev.redoubt.model.system.Subjects;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** An edit that mends a problem. */
public record QuickFix(String label, Edit edit) {
    /** The fixes for one problem of a source, the likeliest first. */
    public static List<QuickFix> of(Source source, Problem problem) {
        return new Finder(source, problem).find();
    }

    private static final class Finder {
        private static final Pattern MEANT = Pattern.compile("did you mean (the unit )?'(.*)'\\?", Pattern.DOTALL);
        private static final Pattern TO_TYPE = Pattern.compile("; type '([^']+)'$");
        private static final Pattern UNIT_TO_ADD = Pattern.compile("add one, such as '([^']+)'");

        private final Source source;
        private final Problem problem;
        private final String newline;
        private final List<QuickFix> fixes = new ArrayList<>();

        Finder(Source source, Problem problem) {
            this.source = source;
            this.problem = problem;
            this.newline = new Lines("", source.text()).separator();
        }

        List<QuickFix> find() {
            Optional<ILeafNode> token = source.tokenAt(problem.span().offset());
            token.ifPresent(this::respell);
            if (source.resource().model().isPresent()) {
                token.map(NodeModelUtils::findActualSemanticObjectFor).ifPresent(this::mend);
            }
            return fixes;
        }

        /** Does what the message itself advises. */
        private void respell(ILeafNode token) {
            Matcher meant = MEANT.matcher(problem.message());
            if (meant.find()) {
                String word = is(Code.UNKNOWN_NAME) && meant.group(1) == null
                        ? Quoting.write(meant.group(2))
                        : meant.group(2);
                add("Change to '" + meant.group(2) + "'", new Edit(Span.of(token), word));
            }
            Matcher toType = TO_TYPE.matcher(problem.message());
            if (toType.find() && is(Code.SYNTAX)) {
                add("Change to '" + toType.group(1) + "'", new Edit(problem.span(), toType.group(1)));
            } else if (is(Code.SYNTAX) && problem.span().in(source.text()).equals(";")) {
                add("Remove the semicolon", new Edit(problem.span(), ""));
            }
            Matcher unit = UNIT_TO_ADD.matcher(problem.message());
            if (unit.find()
                    && Span.of(token).equals(problem.span())
                    && token.getText().matches("[\\d.].*")) {
                add(
                        "Add the unit '" + unit.group(1) + "'",
                        Edit.insert(problem.span().end(), " " + unit.group(1)));
            }
        }

        private void mend(EObject element) {
            boolean units = source.diagnosis()
                    .elaboration()
                    .filter(Elaboration::usesUnits)
                    .isPresent();
            String wcet = units ? " wcet 1 ms" : " wcet 1";
            if (is(Code.UNKNOWN_NAME)) {
                declare(element, problem.span().in(source.text()), wcet);
            } else if (is(Code.NO_FAILURE_RATE) && element instanceof Component) {
                add("State that it never fails", Edit.insert(span(element).end(), " failure rate 0"));
            } else if ((is(Code.BAD_PLACEMENT) || is(Code.DUPLICATE_ENTRY))
                    && element.eContainer() instanceof Placement placement) {
                add("Remove this placement", removal(span(placement)));
            } else if (is(Code.NO_PROCESSOR)
                    && element instanceof Task task
                    && task.getExecutionTimes().isEmpty()) {
                add("Add a wcet", Edit.insert(span(task).end(), wcet));
            } else if ((is(Code.CYCLE) || is(Code.DUPLICATE_ENTRY)) && element instanceof Flow) {
                add("Remove this flow", removal(span(element)));
            } else if (is(Code.DISCONNECTED_PLATFORM) && element.eContainer() instanceof Platform platform) {
                String all = platform.getProcessors().stream()
                        .map(each -> Quoting.write(each.getName()))
                        .collect(Collectors.joining(", "));
                List<? extends EObject> members =
                        platform.getLinks().isEmpty() ? platform.getProcessors() : platform.getLinks();
                add(
                        "Connect all with a bus",
                        lineAfter(members.get(members.size() - 1), "bus backbone connects " + all));
            }
        }

        private void declare(EObject use, String name, String wcet) {
            Declaration top = EcoreUtil2.getContainerOfType(use, Declaration.class);
            if (use instanceof ParameterReference) {
                // After the element before, so that a documentation comment stays with what it documents.
                int offset = NodeModelUtils.getNode(top).getTotalOffset();
                add("Declare parameter " + name, Edit.insert(endOfLine(offset), newline + "param " + name + " = 1"));
            } else if (use instanceof TaskSelection
                    && top instanceof Application application
                    && !application.getTasks().isEmpty()) {
                add(
                        "Declare task " + name,
                        lineAfter(
                                application
                                        .getTasks()
                                        .get(application.getTasks().size() - 1),
                                "task " + name + wcet));
            } else if (use instanceof ProcessorSelection
                    && top instanceof Platform platform
                    && !platform.getProcessors().isEmpty()) {
                add(
                        "Declare processor " + name,
                        lineAfter(
                                platform.getProcessors()
                                        .get(platform.getProcessors().size() - 1),
                                "processor " + name));
            } else if (use instanceof ProviderSelection) {
                home(top).ifPresent(member -> add("Declare device " + name, lineAfter(member, "device " + name)));
            }
        }

        /**
         * The last device, or else processor, of the platform that a declaration's needs are met by, if that is in this
         * file.
         */
        private Optional<EObject> home(Declaration top) {
            List<Platform> own = Imports.declarations(List.of((Model) top.eContainer()), Platform.class);
            return Subjects.platform(top)
                    .filter(own::contains)
                    .or(() -> own.size() == 1 ? Optional.of(own.get(0)) : Optional.empty())
                    .<List<? extends EObject>>map(platform ->
                            platform.getDevices().isEmpty() ? platform.getProcessors() : platform.getDevices())
                    .filter(members -> !members.isEmpty())
                    .map(members -> members.get(members.size() - 1));
        }

        private Edit lineAfter(EObject member, String statement) {
            return Edit.insert(endOfLine(span(member).end()), newline + "    " + statement);
        }

        /** The end of the line if only a comment follows the offset; otherwise the offset. */
        private int endOfLine(int offset) {
            Matcher rest = Pattern.compile("\\h*(//[^\\r\\n]*)?(?=[\\r\\n])")
                    .matcher(source.text())
                    .region(offset, source.text().length());
            return rest.lookingAt() ? rest.end() : offset;
        }

        /** Takes the line too, if nothing else is on it. */
        private Edit removal(Span span) {
            String before = source.text().substring(0, span.offset());
            int lineStart = before.lastIndexOf(newline);
            boolean alone = lineStart >= 0
                    && before.substring(lineStart).isBlank()
                    && source.text().startsWith(newline, span.end());
            return new Edit(alone ? new Span(lineStart, span.end() - lineStart) : span, "");
        }

        private static Span span(EObject element) {
            return Span.of(NodeModelUtils.findActualNodeFor(element));
        }

        private boolean is(Code code) {
            return problem.code().equals(code.id());
        }

        private void add(String label, Edit edit) {
            fixes.add(new QuickFix(label, edit));
        }
    }
}
