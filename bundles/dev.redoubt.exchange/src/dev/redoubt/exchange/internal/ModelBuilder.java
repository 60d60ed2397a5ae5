package dev.redoubt.exchange.internal;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.exchange.DeployedModel;
import dev.redoubt.exchange.Deployment;
import dev.redoubt.exchange.TaskGraph;
import dev.redoubt.model.Application;
import dev.redoubt.model.BinaryOperation;
import dev.redoubt.model.BinaryOperator;
import dev.redoubt.model.ExecutionTime;
import dev.redoubt.model.Expression;
import dev.redoubt.model.Flow;
import dev.redoubt.model.Link;
import dev.redoubt.model.Model;
import dev.redoubt.model.NumberLiteral;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.ParameterReference;
import dev.redoubt.model.Platform;
import dev.redoubt.model.Processor;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.RedoubtFactory;
import dev.redoubt.model.ScheduleAnalysis;
import dev.redoubt.model.Task;
import dev.redoubt.model.TaskSelection;
import dev.redoubt.model.Topology;
import dev.redoubt.model.check.Code;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Builds the model of a workload on a platform, with the platform's figures as parameters. */
public final class ModelBuilder {
    private static final RedoubtFactory NEW = RedoubtFactory.eINSTANCE;

    private final TaskGraph workload;
    private final Deployment deployment;
    private final Model model = NEW.createModel();
    private final Processor processors = NEW.createProcessor();
    private final List<String> kinds;
    private final int count;
    /** What divides the times that a file lists, to which a processor's speed does not apply. */
    private @Nullable Parameter listedSpeed;

    public ModelBuilder(TaskGraph workload, Deployment deployment) {
        this.workload = workload;
        this.deployment = deployment;
        kinds = workload.hardware().kinds();
        count = kinds.size() > 1 && !deployment.processorsStated() ? kinds.size() : deployment.processors();
    }

    /** The model on as many like processors as the deployment asks for. */
    public DeployedModel build() {
        return build(platform());
    }

    /** The model on the nodes and edges of a topology. */
    public DeployedModel build(NetworkGraph graph) {
        return build(platform(graph));
    }

    private DeployedModel build(Platform platform) {
        model.setName(workload.name());
        ScheduleAnalysis plan = NEW.createScheduleAnalysis();
        plan.setName("plan");
        plan.setPlatform(platform);
        plan.setApplication(application());
        deployment
                .gsfr()
                .ifPresent(gsfr -> plan.setGsfr(use(parameter("target", given(gsfr, Dimension.RATE, "--gsfr")))));
        deployment.method().ifPresent(plan::setMethod);
        model.getDeclarations().addAll(List.of(plan.getApplication(), plan.getPlatform(), plan));
        List<String> remarks = new ArrayList<>(workload.remarks());
        for (int kind = 0; kinds.size() > 1 && kind < kinds.size(); kind++) {
            String again = kind + kinds.size() < count ? ", and so is each one " + kinds.size() + " further on." : ".";
            remarks.add(
                    kind < count
                            ? "cpu[" + kind + "] is " + kinds.get(kind) + again
                            : kinds.get(kind) + " is left out.");
        }
        if (deployment.failureRate().isEmpty()) {
            remarks.add("The failure rate is a placeholder: put in that of your hardware.");
        }
        return new DeployedModel(model, remarks);
    }

    private Platform platform() {
        // Listed times are for a fixed number of processors, and speed does not apply to them.
        boolean listed = workload.tasks().stream().anyMatch(task -> task.times().size() > 1);
        if (listed && !kinds.isEmpty()) {
            listedSpeed = speed();
        } else if (listed && deployment.speed().isPresent()) {
            throw refusal(
                    "--speed", "it has no effect where each processor has its own times", Code.CONFLICTING_OPTIONS);
        }

        processors.setName("cpu");
        processors.setCount(listed ? number(count, "") : use(parameter("processors", number(count, ""))));
        if (!listed) {
            processors.setSpeed(use(speed()));
        }
        Parameter bandwidth = bandwidth();
        Parameter failureRate = failureRate();
        processors.setFailureRate(use(failureRate));

        Link network = NEW.createLink();
        network.setName("net");
        network.setTopology(deployment.network() == Deployment.Network.MESH ? Topology.MESH : Topology.BUS);
        network.setContentionFree(deployment.network() == Deployment.Network.IDEAL);
        network.getEnds().add(allProcessors());
        network.setBandwidth(use(bandwidth));
        network.setFailureRate(use(failureRate));

        Platform platform = NEW.createPlatform();
        platform.setName("cluster");
        platform.getProcessors().add(processors);
        platform.getLinks().add(network);
        return platform;
    }

    private Platform platform(NetworkGraph graph) {
        Parameter speed = speed();
        Parameter bandwidth = bandwidth();
        Parameter failureRate = failureRate();
        List<Processor> nodes = new ArrayList<>();
        for (String name : graph.nodes()) {
            Processor node = NEW.createProcessor();
            node.setName(name);
            node.setSpeed(use(speed));
            node.setFailureRate(use(failureRate));
            nodes.add(node);
        }
        Platform platform = NEW.createPlatform();
        platform.setName("network");
        platform.getProcessors().addAll(nodes);
        for (NetworkGraph.Edge edge : graph.edges()) {
            Link link = NEW.createLink();
            link.setName(edge.name());
            link.setTopology(Topology.LINK);
            link.getEnds().addAll(List.of(select(nodes.get(edge.source())), select(nodes.get(edge.target()))));
            boolean stated = edge.bitsPerSecond() > 0 && deployment.bandwidth().isEmpty();
            link.setBandwidth(stated ? number(edge.bitsPerSecond() / 1e6, "Mbit/s") : use(bandwidth));
            link.setFailureRate(use(failureRate));
            platform.getLinks().add(link);
        }
        return platform;
    }

    private Parameter speed() {
        return parameter(
                "speed",
                option(
                        deployment.speed(),
                        Dimension.NONE,
                        "--speed",
                        number(workload.hardware().speed(), "")));
    }

    private Parameter bandwidth() {
        NumberLiteral usual = workload.measured()
                ? number(1, "Gbit/s")
                : number(workload.hardware().bandwidth().orElse(1), "");
        return parameter("bandwidth", option(deployment.bandwidth(), Dimension.BANDWIDTH, "--bandwidth", usual));
    }

    private Parameter failureRate() {
        NumberLiteral usual = workload.measured() ? number(1e-6, "/h") : number(1e-5, "");
        return parameter("failureRate", option(deployment.failureRate(), Dimension.RATE, "--failure-rate", usual));
    }

    private Application application() {
        Application application = NEW.createApplication();
        application.setName("graph");
        List<Task> tasks = workload.tasks().stream().map(this::task).toList();
        application.getTasks().addAll(tasks);
        List<Flow> flows = new ArrayList<>();
        for (TaskGraph.Flow given : workload.flows()) {
            Flow flow = NEW.createFlow();
            flow.setSource(select(tasks.get(given.source())));
            flow.setTarget(select(tasks.get(given.target())));
            if (given.size() != 0) {
                flow.setSize(number(given.size(), workload.measured() ? "B" : ""));
            }
            flows.add(flow);
        }
        application.getFlows().addAll(flows);
        return application;
    }

    private Task task(TaskGraph.Task given) {
        Task task = NEW.createTask();
        task.setName(given.name());
        String unit = workload.measured() ? "s" : "";
        given.deadline().ifPresent(deadline -> task.setDeadline(number(deadline, unit)));
        if (given.times().size() == 1) {
            task.setWcet(number(given.times().get(0), unit));
            return task;
        }
        for (int processor = 0; processor < count; processor++) {
            double time = given.times().get(processor % given.times().size());
            if (Double.isFinite(time)) {
                ExecutionTime entry = NEW.createExecutionTime();
                entry.setProcessors(allProcessors());
                entry.getProcessors().setIndex(number(processor, ""));
                entry.setTime(atSpeed(number(time, unit)));
                task.getExecutionTimes().add(entry);
            }
        }
        if (task.getExecutionTimes().isEmpty()) {
            throw refusal(
                    "--processors",
                    "none of the file's first " + count + " processors can run task '" + given.name() + "'",
                    Code.NO_PROCESSOR);
        }
        return task;
    }

    private Expression atSpeed(NumberLiteral time) {
        if (listedSpeed == null) {
            return time;
        }
        BinaryOperation quotient = NEW.createBinaryOperation();
        quotient.setLeft(time);
        quotient.setOperator(BinaryOperator.DIVIDE);
        quotient.setRight(use(listedSpeed));
        return quotient;
    }

    private NumberLiteral option(Optional<Quantity> value, Dimension dimension, String flag, NumberLiteral byDefault) {
        return value.map(quantity -> given(quantity, dimension, flag)).orElse(byDefault);
    }

    private NumberLiteral given(Quantity quantity, Dimension dimension, String flag) {
        if (quantity.dimension().isNone()) {
            return number(
                    quantity.value(), workload.measured() ? Unit.base(dimension).symbol() : "");
        }
        if (!quantity.dimension().equals(dimension)) {
            throw refusal(
                    flag,
                    "expected " + dimension.description() + ", but this is "
                            + quantity.dimension().description(),
                    Code.WRONG_DIMENSION);
        }
        if (!workload.measured()) {
            throw refusal(flag, "the graph's times and sizes have no units, so give a bare number", Code.MIXED_UNITS);
        }
        Unit unit = Units.parse(quantity.unit().symbol()).orElseGet(() -> Unit.base(dimension));
        return number(unit.fromBase(quantity.value()), unit.symbol());
    }

    private Parameter parameter(String name, Expression value) {
        Parameter parameter = NEW.createParameter();
        parameter.setName(name);
        parameter.setValue(value);
        model.getDeclarations().add(parameter);
        return parameter;
    }

    private ProcessorSelection allProcessors() {
        return select(processors);
    }

    static ProcessorSelection select(Processor processor) {
        ProcessorSelection selection = NEW.createProcessorSelection();
        selection.setProcessor(processor);
        return selection;
    }

    private static TaskSelection select(Task task) {
        TaskSelection selection = NEW.createTaskSelection();
        selection.setTask(task);
        return selection;
    }

    private static ParameterReference use(Parameter parameter) {
        ParameterReference reference = NEW.createParameterReference();
        reference.setParameter(parameter);
        return reference;
    }

    static NumberLiteral number(double value, String unit) {
        NumberLiteral literal = NEW.createNumberLiteral();
        literal.setValue(value);
        if (!unit.isEmpty()) {
            literal.setUnit(unit);
        }
        return literal;
    }

    private static BadInputException refusal(String flag, String message, Code code) {
        return new BadInputException(Diagnostic.error(Place.of(flag), message, code.id()));
    }
}
