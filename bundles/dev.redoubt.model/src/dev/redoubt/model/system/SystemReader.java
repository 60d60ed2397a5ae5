package dev.redoubt.model.system;

import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.core.system.Condition;
import dev.redoubt.core.system.FunctionInstance;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Provider;
import dev.redoubt.model.ProviderSelection;
import dev.redoubt.model.SystemDefinition;
import dev.redoubt.model.Task;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Names;
import dev.redoubt.model.value.Amounts;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Puts an application and a platform together as a system, and checks that they fit. */
public final class SystemReader {
    private final Optional<ApplicationReader> application;
    private final PlatformReader platform;
    private final Findings findings;
    private final SystemInstance instance;
    private final boolean sound;

    /** Without a definition it is the system that an analysis means when it names the two itself. */
    public SystemReader(
            Optional<SystemDefinition> definition,
            Optional<ApplicationReader> application,
            PlatformReader platform,
            Amounts amounts,
            Findings findings) {
        this.application = application;
        this.platform = platform;
        this.findings = findings;
        NeedsReader needs = new NeedsReader(this::members, amounts, findings);
        ApplicationInstance work =
                application.map(reader -> withNeeds(reader, needs)).orElse(ApplicationInstance.NONE);
        instance = definition
                .map(system -> new SystemInstance(
                        system.getName(),
                        work,
                        platform.instance(),
                        amounts.positiveValue(system.getMission(), Dimension.TIME, "the mission"),
                        application
                                .map(reader -> new PlacementReader(reader, platform, findings).read(system))
                                .orElse(Map.of()),
                        functions(system, needs)))
                .orElseGet(() -> SystemInstance.of(work, platform.instance()));
        List<EObject> parts = new ArrayList<>(List.of(platform.declaration()));
        definition.ifPresent(parts::add);
        application.ifPresent(reader -> parts.add(reader.declaration()));
        sound = findings.list().stream()
                        .noneMatch(finding -> finding.isError() && EcoreUtil.isAncestor(parts, finding.element()))
                && platform.isComplete()
                && application.map(reader -> reader.expansion().isComplete()).orElse(true);
        if (sound && definition.isPresent()) {
            new Provision(instance).check(definition.get(), application, findings);
        }
    }

    public SystemInstance instance() {
        return instance;
    }

    /** Empty if the system runs none. */
    public Optional<ApplicationReader> application() {
        return application;
    }

    public PlatformReader platform() {
        return platform;
    }

    /** Whether it is whole and has no cycle, so that what rests on what can be followed. */
    public boolean isSound() {
        return sound;
    }

    private ApplicationInstance withNeeds(ApplicationReader reader, NeedsReader needs) {
        ApplicationInstance plain = reader.instance();
        if (reader.declaration().getTasks().stream().allMatch(task -> task.getNeeds() == null)) {
            return plain;
        }
        List<TaskInstance> tasks = new ArrayList<>(plain.tasks());
        for (Task task : reader.declaration().getTasks()) {
            List<Integer> elements = reader.expansion().all(task);
            IntFunction<Condition> needed = needs.read(task.getNeeds(), elements.size());
            for (int index = 0; index < elements.size(); index++) {
                tasks.set(elements.get(index), tasks.get(elements.get(index)).needing(needed.apply(index)));
            }
        }
        ApplicationInstance whole = new ApplicationInstance(plain.name(), tasks, plain.flows());
        NeedsGraph.of(whole)
                .check(
                        IntStream.range(0, tasks.size())
                                .mapToObj(reader::declaration)
                                .toList(),
                        findings);
        return whole;
    }

    private List<FunctionInstance> functions(SystemDefinition system, NeedsReader needs) {
        Names names = new Names(findings);
        system.getFunctions().forEach(function -> names.claim(function.getName(), function));
        return system.getFunctions().stream()
                .map(function -> new FunctionInstance(
                        function.getName(), needs.read(function.getNeeds(), 1).apply(0)))
                .toList();
    }

    private Optional<NeedsReader.Members> members(ProviderSelection selection) {
        Provider named = selection.getProvider();
        if (named.eIsProxy()) {
            return Optional.empty();
        }
        // A task cannot mean itself, so it may share its name with the device that it reads.
        if (platform.has(named.getName())
                && application.stream()
                        .flatMap(reader -> reader.declaration().getTasks().stream())
                        .anyMatch(task ->
                                task.getName().equals(named.getName()) && !EcoreUtil.isAncestor(task, selection))) {
            findings.add(
                    Code.DUPLICATE_NAME,
                    selection,
                    "'" + named.getName() + "' is both a task and a component of this system; rename one of them");
            return Optional.empty();
        }
        if (named instanceof Task task && !platform.has(named.getName())) {
            return application
                    .flatMap(reader -> reader.expansion().select(task, selection))
                    .map(positions -> new NeedsReader.Members(
                            positions.stream()
                                    .<Condition>map(Condition.Delivers::new)
                                    .toList(),
                            task.getCount() != null && selection.getIndex() == null));
        }
        return platform.members(selection);
    }
}
