package dev.redoubt.dsl.syntax;

import com.google.inject.Singleton;
import dev.redoubt.core.format.Numbers;
import java.util.function.Function;
import org.eclipse.xtext.conversion.IValueConverter;
import org.eclipse.xtext.conversion.ValueConverter;
import org.eclipse.xtext.conversion.ValueConverterException;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Converts between tokens and the values in the model. */
@Singleton
public class RdtValueConverters extends AbstractDeclarativeValueConverterService {
    @ValueConverter(rule = "Name")
    public IValueConverter<String> name() {
        return converter(Quoting::read, Quoting::write);
    }

    /** A path has no escapes, so that one with backslashes means what it says. */
    @ValueConverter(rule = "Path")
    public IValueConverter<String> path() {
        return converter(text -> text.substring(1, Math.max(1, text.length() - 1)), path -> '"' + path + '"');
    }

    @ValueConverter(rule = "Unit")
    public IValueConverter<String> unit() {
        return converter(text -> text.replace(" ", ""), unit -> unit.startsWith("/") ? "/ " + unit.substring(1) : unit);
    }

    @ValueConverter(rule = "NUMBER")
    public IValueConverter<Double> number() {
        return converter(RdtValueConverters::readNumber, Numbers::exact);
    }

    static double readNumber(String text) {
        double value = Double.parseDouble(text);
        if (value < Double.MIN_NORMAL && text.matches("[0.]*[1-9].*")) {
            throw new IllegalArgumentException("this number is too small to hold; the least is about 2.3e-308");
        }
        return value;
    }

    private static <T> IValueConverter<T> converter(Function<String, T> read, Function<T, String> write) {
        return new IValueConverter<>() {
            @Override
            public @Nullable T toValue(@Nullable String text, INode node) {
                try {
                    return text == null ? null : read.apply(text); // there is no text after a syntax error
                } catch (IllegalArgumentException e) {
                    throw new ValueConverterException(e.getMessage(), node, e);
                }
            }

            @Override
            public String toString(T value) {
                return write.apply(value);
            }
        };
    }
}
