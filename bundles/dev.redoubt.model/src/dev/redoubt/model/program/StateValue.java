package dev.redoubt.model.program;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.program.Term;
import dev.redoubt.model.check.Code;
import java.util.List;
import java.util.OptionalDouble;

/** What an expression of a program means for one process, as far as that is known before the state is. */
sealed interface StateValue {
    /** What kind of value it is, for messages. */
    String description();

    /** An integer. */
    record Whole(Term term) implements StateValue {
        @Override
        public String description() {
            return "a number";
        }
    }

    /** A constant that is no {@code int}, such as a probability. */
    record Real(double value) implements StateValue {
        @Override
        public String description() {
            return "a number";
        }
    }

    /** A Boolean. */
    record Truth(Term term) implements StateValue {
        @Override
        public String description() {
            return "a condition";
        }
    }

    /** One of some processes or labels, given by their numbers; the index says which. */
    record Choice(boolean ofProcesses, List<Integer> options, Term index) implements StateValue {
        static Choice process(int number) {
            return new Choice(true, List.of(number), new Term.Constant(0));
        }

        @Override
        public String description() {
            return ofProcesses ? "a process" : "a label";
        }
    }

    /** A set in a fixed order. */
    record Group(List<StateValue> members) implements StateValue {
        static Group ofProcesses(List<Integer> numbers) {
            return new Group(numbers.stream().<StateValue>map(Choice::process).toList());
        }

        @Override
        public String description() {
            return "a set";
        }
    }

    /** The registers of one name that a process has, in the order of its neighbours. */
    record Registers(int owner, List<StateValue> values) implements StateValue {
        @Override
        public String description() {
            return "a register without its neighbour in brackets";
        }
    }

    static StateValue number(double value) {
        return value == (int) value ? new Whole(new Term.Constant((int) value)) : new Real(value);
    }

    /** The value, if it is a number that does not depend on the state. */
    default OptionalDouble constant() {
        if (this instanceof Whole whole && whole.term() instanceof Term.Constant constant) {
            return OptionalDouble.of(constant.value());
        }
        return this instanceof Real real ? OptionalDouble.of(real.value()) : OptionalDouble.empty();
    }

    default double asConstant(String what) {
        return constant()
                .orElseThrow(() -> this instanceof Whole
                        ? new ProgramFault(Code.WRONG_TYPE, what + " cannot depend on the state")
                        : instead("a number"));
    }

    default int asInteger(String what) {
        asConstant(what);
        return ((Term.Constant) asWhole()).value();
    }

    default Term asWhole() {
        if (this instanceof Real real) {
            double nearest = Math.rint(real.value());
            if (Math.abs(real.value() - nearest) > 1e-9 || nearest != (int) nearest) {
                throw new ProgramFault(
                        Code.WRONG_TYPE, "expected an integer, but this is " + Numbers.exact(real.value()));
            }
            return new Term.Constant((int) nearest);
        }
        return as(Whole.class, "a number").term();
    }

    default Term asTruth() {
        return as(Truth.class, "a condition").term();
    }

    default List<StateValue> asGroup() {
        return as(Group.class, "a set, such as 'neighbours' or 'range(0, 3)'").members();
    }

    default Choice asProcess() {
        if (this instanceof Choice choice && choice.ofProcesses()) {
            return choice;
        }
        throw instead("a process");
    }

    default ProgramFault instead(String expected) {
        return new ProgramFault(Code.WRONG_TYPE, "expected " + expected + ", but this is " + description());
    }

    private <T> T as(Class<T> kind, String expected) {
        if (!kind.isInstance(this)) {
            throw instead(expected);
        }
        return kind.cast(this);
    }
}
