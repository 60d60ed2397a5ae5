package dev.redoubt.core.system;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Which components must work, and which tasks must deliver. More that works never makes it false. */
public sealed interface Condition {
    /** That of whatever needs nothing. */
    static Condition always() {
        return new AtLeast(0, List.of());
    }

    /** All of some conditions. */
    static Condition all(List<Condition> members) {
        return atLeast(members.size(), members);
    }

    /** So many of some conditions; a single one stands for itself. */
    static Condition atLeast(int count, List<Condition> members) {
        return count == 0 ? always() : members.size() == 1 && count == 1 ? members.get(0) : new AtLeast(count, members);
    }

    /** Whether it asks for nothing. */
    default boolean isEmpty() {
        return this instanceof AtLeast gate && gate.count() == 0;
    }

    /** The components and tasks that it names. */
    default Stream<Condition> leaves() {
        return this instanceof AtLeast gate ? gate.members().stream().flatMap(Condition::leaves) : Stream.of(this);
    }

    /** Whether it holds, given which of its leaves do. */
    default boolean holds(Predicate<Condition> leaf) {
        return this instanceof AtLeast gate
                ? gate.members().stream().filter(member -> member.holds(leaf)).count() >= gate.count()
                : leaf.test(this);
    }

    /** As a model could write it, with arrays spelled out; empty if it asks for nothing. */
    default String text(SystemInstance system) {
        if (this instanceof AtLeast gate) {
            List<String> members = gate.members().stream()
                    .map(each -> each instanceof AtLeast ? "(" + each.text(system) + ")" : each.text(system))
                    .toList();
            return gate.count() == members.size()
                    ? String.join(" and ", members)
                    : gate.count() == 1
                            ? String.join(" or ", members)
                            : gate.count() + " of " + String.join(", ", members);
        }
        return this instanceof Works works
                ? system.platform().component(works.component()).name()
                : system.application().tasks().get(((Delivers) this).task()).name();
    }

    /** The component at a position has not failed, and has what it needs. */
    record Works(int component) implements Condition {}

    /** Enough replicas of the task at a position are on working processors, and have their needs and their inputs. */
    record Delivers(int task) implements Condition {}

    /** K of n, which is also how {@code and} and {@code or} are held. */
    record AtLeast(int count, List<Condition> members) implements Condition {
        public AtLeast {
            members = List.copyOf(members);
        }
    }
}
