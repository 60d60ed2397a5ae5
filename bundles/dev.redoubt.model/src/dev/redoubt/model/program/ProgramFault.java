package dev.redoubt.model.program;

import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** Why part of a program cannot be written out. It is blamed on the innermost element that was being read. */
final class ProgramFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Code code;
    private final String reason;
    private transient @Nullable EObject element;

    ProgramFault(Code code, String reason) {
        super(reason, null, false, false);
        this.code = code;
        this.reason = reason;
    }

    /** What follows from a fault that has its own message. */
    static ProgramFault reported() {
        return new ProgramFault(Code.UNKNOWN_NAME, "");
    }

    /** Reads an element, which takes the blame for what goes wrong unless a part of it does. */
    static <T> T blaming(EObject element, Supplier<T> reading) {
        try {
            return reading.get();
        } catch (ProgramFault misfit) {
            throw misfit.at(element);
        }
    }

    ProgramFault at(EObject culprit) {
        if (element == null) {
            element = culprit;
        }
        return this;
    }

    void report(Findings findings, EObject otherwise) {
        if (!reason.isEmpty()) {
            findings.add(code, element == null ? otherwise : element, reason);
        }
    }
}
