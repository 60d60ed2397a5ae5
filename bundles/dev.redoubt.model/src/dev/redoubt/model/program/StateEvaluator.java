package dev.redoubt.model.program;

import dev.redoubt.core.program.Term;
import dev.redoubt.core.program.Term.Operator;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.Aggregation;
import dev.redoubt.model.BinaryOperation;
import dev.redoubt.model.BinaryOperator;
import dev.redoubt.model.Binder;
import dev.redoubt.model.BuiltIn;
import dev.redoubt.model.Definition;
import dev.redoubt.model.Expression;
import dev.redoubt.model.FunctionCall;
import dev.redoubt.model.Indexing;
import dev.redoubt.model.Label;
import dev.redoubt.model.MemberAccess;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.NumberLiteral;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.StateVariable;
import dev.redoubt.model.SymbolReference;
import dev.redoubt.model.UnaryOperation;
import dev.redoubt.model.UnaryOperator;
import dev.redoubt.model.VariableKind;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.program.Processes.Cell;
import dev.redoubt.model.program.Processes.Owned;
import dev.redoubt.model.program.StateValue.Choice;
import dev.redoubt.model.program.StateValue.Group;
import dev.redoubt.model.program.StateValue.Registers;
import dev.redoubt.model.program.StateValue.Truth;
import dev.redoubt.model.value.Conditions;
import dev.redoubt.model.value.Evaluator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates the expressions of a program as far as the topology allows, and leaves terms over the state. What a
 * constant condition rules out is not read, so {@code id > 0 and left.x == 1} is fine on a line.
 */
final class StateEvaluator {
    private final Processes processes;
    private final Terms terms;
    private final Evaluator constants;
    private final StateOperations operations;
    private final StateFunctions functions;
    private final Group everyone;
    private final Map<Owned, StateValue> definitions = new HashMap<>();
    private final Set<Owned> open = new HashSet<>();
    private @Nullable Term legal;
    private int depth;

    /** Who is asking, and what the binders stand for. */
    record Context(int self, Map<Binder, StateValue> bound) {
        /** No process, but an observer of the whole system. */
        static final Context OBSERVER = of(-1);

        static Context of(int process) {
            return new Context(process, Map.of());
        }

        Context with(Binder binder, StateValue value) {
            Map<Binder, StateValue> more = new HashMap<>(bound);
            more.put(binder, value);
            return new Context(self, more);
        }
    }

    StateEvaluator(Processes processes, Terms terms, Evaluator constants) {
        this.processes = processes;
        this.terms = terms;
        this.constants = constants;
        operations = new StateOperations(terms);
        functions = new StateFunctions(terms, operations, processes.graph());
        everyone = Group.ofProcesses(
                IntStream.range(0, processes.graph().size()).boxed().toList());
    }

    /** From now on the name {@code legal} means this. */
    void defineLegal(Term condition) {
        legal = condition;
    }

    /** The value of an expression in some form. The expression is blamed if it has no such form. */
    <T> T value(Expression expression, Context context, Function<StateValue, T> form) {
        try {
            terms.spend(1);
            if (++depth > Limits.PROGRAM_DEPTH) {
                throw new ProgramFault(
                        Code.TOO_LARGE, "definitions are nested deeper than the limit of " + Limits.PROGRAM_DEPTH);
            }
            return form.apply(evaluate(expression, context));
        } catch (ProgramFault misfit) {
            throw misfit.at(expression);
        } finally {
            depth = Math.max(0, depth - 1);
        }
    }

    StateValue value(Expression expression, Context context) {
        return value(expression, context, Function.identity());
    }

    /** A context for each member of a binder's set. */
    List<Context> bind(Binder binder, Context context) {
        return value(binder.getDomain(), context, StateValue::asGroup).stream()
                .map(member -> context.with(binder, member))
                .toList();
    }

    /** The variable or definition that a process has under the name of a declaration. */
    NamedElement member(int process, NamedElement declaration) {
        NamedElement own = processes.members(process).get(declaration.getName());
        if (own == null) {
            throw new ProgramFault(
                    Code.UNKNOWN_NAME, processes.name(process) + " has no '" + declaration.getName() + "'");
        }
        return own;
    }

    private StateValue evaluate(Expression expression, Context context) {
        if (expression instanceof NumberLiteral literal) {
            String unit = literal.getUnit();
            if (unit != null && unit.startsWith("/")) {
                throw new ProgramFault(Code.AMBIGUOUS_UNIT, "this reads as a unit; to divide, write 'div(a, b)'");
            }
            return plain(constants.value(literal));
        }
        if (expression instanceof SymbolReference reference) {
            return symbol(reference.getSymbol(), context);
        }
        if (expression instanceof MemberAccess access) {
            Choice owner = value(access.getOwner(), context, StateValue::asProcess);
            return of(owner, process -> symbol(access.getMember(), Context.of(process)));
        }
        if (expression instanceof Indexing indexing) {
            return element(indexing, context);
        }
        if (expression instanceof Aggregation aggregation) {
            List<Context> contexts = bind(aggregation.getBinder(), context);
            return functions.aggregate(
                    aggregation.getFunction(),
                    contexts.stream()
                            .map(each -> symbol(aggregation.getBinder(), each))
                            .toList(),
                    contexts.stream()
                            .map(each -> value(aggregation.getBody(), each))
                            .toList());
        }
        if (expression instanceof FunctionCall call) {
            return call(call.getFunction(), call.getArguments(), context);
        }
        if (expression instanceof UnaryOperation unary) {
            return unary.getOperator() == UnaryOperator.NOT
                    ? new Truth(terms.apply(Operator.NOT, truth(unary.getOperand(), context)))
                    : operations.arithmetic(
                            BinaryOperator.MINUS, StateValue.number(0), value(unary.getOperand(), context));
        }
        if (expression instanceof BinaryOperation binary) {
            return binary(binary, context);
        }
        return plain(constants.value(expression));
    }

    private Term truth(Expression expression, Context context) {
        return value(expression, context, StateValue::asTruth);
    }

    private StateValue binary(BinaryOperation binary, Context context) {
        BinaryOperator operator = binary.getOperator();
        if (operator == BinaryOperator.AND || operator == BinaryOperator.OR) {
            boolean and = operator == BinaryOperator.AND;
            Term left = truth(binary.getLeft(), context);
            return new Truth(
                    (and ? Terms.FALSE : Terms.TRUE).equals(left)
                            ? left
                            : terms.apply(and ? Operator.AND : Operator.OR, left, truth(binary.getRight(), context)));
        }
        StateValue left = value(binary.getLeft(), context);
        StateValue right = value(binary.getRight(), context);
        return Conditions.isCondition(binary)
                ? new Truth(operations.compare(operator, left, right))
                : operations.arithmetic(operator, left, right);
    }

    private StateValue call(String function, List<Expression> arguments, Context context) {
        if (function.equals("if")) {
            StateFunctions.checkCount(function, arguments, 3);
            return operations.select(
                    truth(arguments.get(0), context), holds -> value(arguments.get(2 - holds), context));
        }
        return functions.call(
                function, arguments.stream().map(each -> value(each, context)).toList());
    }

    private StateValue element(Indexing indexing, Context context) {
        // The register of a process that a variable points to is chosen last, since each has other neighbours.
        if (indexing.getCollection() instanceof MemberAccess access) {
            Choice owner = value(access.getOwner(), context, StateValue::asProcess);
            return of(
                    owner,
                    process -> element(symbol(access.getMember(), Context.of(process)), indexing.getIndex(), context));
        }
        return element(value(indexing.getCollection(), context), indexing.getIndex(), context);
    }

    private StateValue element(StateValue collection, Expression index, Context context) {
        if (collection instanceof Registers registers) {
            return of(
                    value(index, context, StateValue::asProcess),
                    neighbour -> registers.values().get(processes.port(registers.owner(), neighbour)));
        }
        if (!(collection instanceof Group group)) {
            throw collection.instead("a register or a set before '['");
        }
        Term position = value(index, context, StateValue::asWhole);
        Terms.Bounds bounds = terms.bounds(position);
        if (bounds.low() < 0 || bounds.high() >= group.members().size()) {
            throw new ProgramFault(
                    Code.BAD_INDEX,
                    "the index can be " + (bounds.low() < 0 ? bounds.low() : bounds.high()) + ", but the set has "
                            + group.members().size() + " members, counted from 0");
        }
        terms.spend(bounds.high() - bounds.low());
        return operations.select(position, group.members()::get);
    }

    private StateValue of(Choice process, Function<Integer, StateValue> value) {
        terms.spend(process.options().size() - 1L);
        return operations.select(
                process.index(), option -> value.apply(process.options().get(option)));
    }

    private StateValue symbol(EObject symbol, Context context) {
        if (symbol instanceof Binder binder) {
            return Objects.requireNonNull(context.bound().get(binder));
        }
        if (symbol instanceof Parameter parameter) {
            return plain(constants.value(parameter));
        }
        if (symbol instanceof Label label) {
            return processes.label(List.of(label), new Term.Constant(0));
        }
        if (!(symbol instanceof NamedElement named)) {
            return builtIn(ProgramNames.builtIn(symbol).orElseThrow(ProgramFault::reported), context);
        }
        boolean observed = context.self() < 0 && named instanceof Definition;
        NamedElement member = observed ? named : member(self(context, named.getName()), named);
        if (member instanceof StateVariable variable) {
            List<StateValue> values = processes.cells(context.self(), variable).stream()
                    .map(Cell::value)
                    .toList();
            return variable.getKind() == VariableKind.VAR ? values.get(0) : new Registers(context.self(), values);
        }
        return definition(context.self(), (Definition) member);
    }

    private StateValue definition(int process, Definition definition) {
        Owned key = new Owned(process, definition);
        StateValue known = definitions.get(key);
        if (known != null) {
            return known;
        }
        if (!open.add(key)) {
            throw new ProgramFault(Code.CYCLE, "'" + definition.getName() + "' is defined by itself");
        }
        try {
            StateValue value = value(definition.getValue(), Context.of(process));
            definitions.put(key, value);
            return value;
        } finally {
            open.remove(key);
        }
    }

    private StateValue builtIn(BuiltIn name, Context context) {
        return switch (name) {
            case TRUE -> new Truth(Terms.TRUE);
            case FALSE -> new Truth(Terms.FALSE);
            case PROCESSES -> everyone;
            case LEGAL -> {
                if (legal == null) {
                    throw new ProgramFault(Code.WRONG_TYPE, "only 'start where' can ask whether the state is legal");
                }
                yield new Truth(legal);
            }
            case SELF -> Choice.process(self(context, name.getName()));
            case ID -> StateValue.number(self(context, name.getName()));
            case LEFT, RIGHT ->
                Choice.process(processes.graph().beside(self(context, name.getName()), name == BuiltIn.LEFT ? -1 : 1));
            case NEIGHBOURS, NEIGHBORS ->
                Group.ofProcesses(processes.graph().neighbours(self(context, name.getName())));
        };
    }

    private static int self(Context context, String name) {
        if (context.self() < 0) {
            throw new ProgramFault(
                    Code.WRONG_TYPE,
                    "say whose '" + name + "' is meant, as in 'all(p in processes: ...)' or 'processes[0]'");
        }
        return context.self();
    }

    private static StateValue plain(Optional<Quantity> constant) {
        Quantity quantity = constant.orElseThrow(ProgramFault::reported);
        if (!quantity.dimension().isNone()) {
            throw new ProgramFault(
                    Code.WRONG_DIMENSION,
                    "a program uses plain numbers, but this is "
                            + quantity.dimension().description());
        }
        if (Double.isNaN(quantity.value())) {
            throw ProgramFault.reported(); // it waits for an analysis, and is checked when that has run
        }
        return StateValue.number(quantity.value());
    }
}
