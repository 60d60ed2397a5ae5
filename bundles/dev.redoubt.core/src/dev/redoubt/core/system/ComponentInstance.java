package dev.redoubt.core.system;

import java.util.OptionalDouble;

/** Anything that can fail. */
public sealed interface ComponentInstance permits ProcessorInstance, LinkInstance, DeviceInstance {
    /** Such as {@code ecu[2]} for an element of an array, or {@code net:P1-P2} for a link of a topology. */
    String name();

    /** The name of its declaration. */
    String group();

    /** The word for it: {@code processor}, {@code link} or {@code device}. */
    default String kind() {
        return this instanceof ProcessorInstance ? "processor" : this instanceof LinkInstance ? "link" : "device";
    }

    Failures failures();

    /** It works only while this holds. */
    Condition needs();

    /** Empty if the model gives none. */
    OptionalDouble cost();
}
