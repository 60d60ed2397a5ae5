package dev.redoubt.model.system;

import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.system.Condition;
import dev.redoubt.core.system.DeviceInstance;
import dev.redoubt.core.system.Failures;
import dev.redoubt.core.system.LinkInstance;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.ProcessorInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.Component;
import dev.redoubt.model.Device;
import dev.redoubt.model.Link;
import dev.redoubt.model.Platform;
import dev.redoubt.model.Processor;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.ProviderSelection;
import dev.redoubt.model.Repeatable;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.check.Names;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Expansion;
import dev.redoubt.model.value.TimeReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jgrapht.alg.util.UnionFind;

/** Expands and checks one platform. */
public final class PlatformReader {
    private final Platform platform;
    private final Amounts amounts;
    private final Findings findings;
    private final FailureReader failures;
    private final NeedsReader needs;
    private final Expansion processors;
    private final Expansion devices;
    private final LinkExpansion links;
    private final int firstLink;
    private final int firstDevice;
    private final Map<String, Component> byName = new HashMap<>();
    private final List<Component> declarations = new ArrayList<>();
    private final PlatformInstance instance;

    public PlatformReader(Platform platform, Amounts amounts, TimeReader times, Findings findings) {
        this.platform = platform;
        this.amounts = amounts;
        this.findings = findings;
        Names names = new Names(findings);
        processors = new Expansion(platform.getProcessors(), "processors", Limits.PROCESSORS, names, amounts, findings);
        links = new LinkExpansion(platform.getLinks(), processors, names, findings);
        devices = new Expansion(platform.getDevices(), "devices", Limits.DEVICES, names, amounts, findings);
        firstLink = processors.size();
        firstDevice = firstLink + links.count();
        Subjects.components(platform).forEach(component -> byName.putIfAbsent(component.getName(), component));
        failures = new FailureReader(amounts, times, findings);
        needs = new NeedsReader(this::members, amounts, findings);
        instance = new PlatformInstance(
                platform.getName(),
                platform.getProcessors().stream().flatMap(this::read).toList(),
                platform.getLinks().stream().flatMap(this::read).toList(),
                platform.getDevices().stream().flatMap(this::read).toList(),
                new CommonCauseReader(this::select, declarations, amounts, findings).read(platform),
                new RiskReader(processors, amounts, times, findings).read(platform));
        if (declarations.stream().anyMatch(component -> component.getNeeds() != null)) {
            NeedsGraph.of(instance).check(declarations, findings);
        }
    }

    public Platform declaration() {
        return platform;
    }

    /** That of the component at a position. */
    public Component declaration(int component) {
        return declarations.get(component);
    }

    public PlatformInstance instance() {
        return instance;
    }

    /** That of its processors. */
    public Expansion expansion() {
        return processors;
    }

    /** Whether every declaration could be expanded. */
    public boolean isComplete() {
        return processors.isComplete() && links.isComplete() && devices.isComplete();
    }

    /** The positions of the processors that a selection means; none if it is wrong, which has then been reported. */
    public List<Integer> processors(ProcessorSelection selection) {
        return processors.select(selection.getProcessor(), selection).orElse(List.of());
    }

    /**
     * The positions of the components that a selection means; empty if it is wrong, which has then been reported. It
     * goes by name, since an application or a part is written for any platform.
     */
    public Optional<List<Integer>> select(ProviderSelection selection) {
        if (selection.getProvider().eIsProxy()) {
            return Optional.empty();
        }
        String name = selection.getProvider().getName();
        Component component = byName.get(name);
        if (component instanceof Processor processor) {
            return processors.select(processor, selection);
        }
        if (component instanceof Device device) {
            return devices.select(device, selection)
                    .map(all -> all.stream().map(index -> firstDevice + index).toList());
        }
        if (!(component instanceof Link link)) {
            findings.add(
                    Code.UNKNOWN_NAME,
                    selection,
                    "platform '" + platform.getName() + "' has no component '" + name + "'"
                            + Spelling.suggestion(name, byName.keySet()));
            return Optional.empty();
        }
        if (selection.getIndex() != null) {
            findings.add(Code.BAD_INDEX, selection, "'" + name + "' is not an array");
            return Optional.empty();
        }
        return Optional.of(links.of(link).stream()
                        .map(medium -> firstLink + medium.position())
                        .toList())
                .filter(unused -> links.isComplete());
    }

    /** Whether a component has a name. */
    boolean has(String name) {
        return byName.containsKey(name);
    }

    Optional<NeedsReader.Members> members(ProviderSelection selection) {
        return select(selection)
                .map(positions -> new NeedsReader.Members(
                        positions.stream().<Condition>map(Condition.Works::new).toList(),
                        selection.getIndex() == null
                                && byName.get(selection.getProvider().getName()) instanceof Repeatable array
                                && array.getCount() != null));
    }

    /** Reports the first processor that the first one cannot reach, unless an earlier fault may be the cause. */
    public void checkConnected() {
        if (!processors.isComplete() || !links.isComplete()) {
            return;
        }
        UnionFind<Integer> parts =
                new UnionFind<>(IntStream.range(0, firstLink).boxed().collect(Collectors.toSet()));
        instance.links()
                .forEach(link ->
                        link.ends().forEach(end -> parts.union(link.ends().get(0), end)));
        IntStream.range(1, firstLink)
                .filter(position -> !parts.inSameSet(0, position))
                .findFirst()
                .ifPresent(apart -> findings.add(
                        Code.DISCONNECTED_PLATFORM,
                        declaration(apart),
                        "platform '" + platform.getName() + "' is not connected: no links lead from '"
                                + processors.name(0) + "' to '" + processors.name(apart) + "'"));
    }

    /** Warns of each component without a failure rate, for an analysis that it would flatter. */
    public static void checkFailureRates(List<? extends Component> components, Findings findings) {
        for (Component component : components) {
            if (component.getFailureRate() == null) {
                String advice = "write 'failure rate 0' if that is meant";
                findings.add(
                        Code.NO_FAILURE_RATE,
                        component,
                        "'" + component.getName() + "' has no failure rate, so it never fails; " + advice);
            }
        }
    }

    private Stream<ProcessorInstance> read(Processor processor) {
        double speed = amounts.divisor(processor.getSpeed(), Dimension.NONE, "the speed")
                .map(Quantity::value)
                .orElse(1.0);
        List<Integer> all = processors.all(processor);
        return elements(
                processor,
                all.size(),
                (index, own, needed, cost) -> new ProcessorInstance(
                        processors.name(all.get(index)), processor.getName(), own, needed, cost, speed));
    }

    private Stream<LinkInstance> read(Link link) {
        double latency = amounts.nonNegative(link.getLatency(), Dimension.TIME, "the latency", 0);
        double bandwidth = amounts.divisor(link.getBandwidth(), Dimension.BANDWIDTH, "the bandwidth")
                .map(Quantity::value)
                .orElse(1.0);
        List<LinkExpansion.Medium> all = links.of(link);
        return elements(
                link,
                all.size(),
                (index, own, needed, cost) -> new LinkInstance(
                        all.get(index).name(),
                        link.getName(),
                        own,
                        needed,
                        cost,
                        all.get(index).ends(),
                        latency,
                        bandwidth,
                        link.isContentionFree()));
    }

    private Stream<DeviceInstance> read(Device device) {
        List<Integer> all = devices.all(device);
        return elements(
                device,
                all.size(),
                (index, own, needed, cost) ->
                        new DeviceInstance(devices.name(all.get(index)), device.getName(), own, needed, cost));
    }

    private interface Element<T> {
        T at(int index, Failures failures, Condition needs, OptionalDouble cost);
    }

    /** Reads the options that all components have, once for all the elements of a declaration. */
    private <T> Stream<T> elements(Component component, int count, Element<T> element) {
        Failures own = failures.read(component);
        IntFunction<Condition> needed = needs.read(component.getNeeds(), component instanceof Link ? 1 : count);
        OptionalDouble cost = component.getCost() == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(amounts.nonNegative(component.getCost(), Dimension.NONE, "the cost", 0));
        declarations.addAll(Collections.nCopies(count, component));
        return IntStream.range(0, count).mapToObj(index -> element.at(index, own, needed.apply(index), cost));
    }
}
