package dev.redoubt.design.figure;

import dev.redoubt.core.result.Run;
import dev.redoubt.dsl.ide.Source;
import dev.redoubt.dsl.resource.RdtResource;
import dev.redoubt.model.Application;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.Expression;
import dev.redoubt.model.Model;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.Platform;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.file.Imports;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The figures of one version of a model, which may have any error but one of syntax. */
public final class Drawing {
    /** Beyond these, Sirius takes many seconds for each change, and nobody could read the result. */
    private static final int MOST_FIGURES = 1200;

    private static final int MOST_CELLS = 6000;

    private final Source source;
    private final Elaboration elaboration;
    private final List<Run> runs;
    private final Map<String, List<Figure>> contents = new HashMap<>();

    private Drawing(Source source, Elaboration elaboration, List<Run> runs) {
        this.source = source;
        this.elaboration = elaboration;
        List<String> texts = source.resource().withImports().stream()
                .map(file -> file.file().text())
                .toList();
        this.runs = runs.stream()
                .filter(run ->
                        run.inputs().stream().map(Run.Input::text).toList().containsAll(texts))
                .toList();
    }

    /**
     * Empty if the model or a file that it imports has a syntax error.
     *
     * @param runs newest first; those of another text are passed over
     */
    public static Optional<Drawing> of(Source source, List<Run> runs) {
        return source.diagnosis().elaboration().map(elaboration -> new Drawing(source, elaboration, runs));
    }

    /** Where the first syntax error is, as a sentence. */
    public static String syntaxError(Source source) {
        RdtResource file = source.resource().withImports().stream()
                .filter(each -> each.syntaxFault().isPresent())
                .findFirst()
                .orElseThrow();
        int line = file.file()
                .lines()
                .place(file.syntaxFault().orElseThrow().offset(), 0)
                .line();
        return file.path().getFileName() + " has a syntax error in line " + line + ".";
    }

    public Source source() {
        return source;
    }

    public Model model() {
        return elaboration.model();
    }

    public Elaboration elaboration() {
        return elaboration;
    }

    /** The file's own declarations of one kind. */
    public <T> List<T> own(Class<T> kind) {
        return Imports.declarations(List.of(model()), kind);
    }

    /** Those of the files that it imports too. */
    public <T> List<T> visible(Class<T> kind) {
        return Imports.declarations(Imports.closure(model()), kind);
    }

    /** The diagrams and tables that the file has. */
    public List<Figure> sheets() {
        Boxes sheets = new Boxes(this);
        own(Application.class).forEach(each -> sheets.add(sheet(Kind.APPLICATION, each, "application")));
        own(Application.class).forEach(each -> sheets.add(sheet(Kind.TIMES, each, "execution times")));
        own(Platform.class).forEach(each -> sheets.add(sheet(Kind.PLATFORM, each, "platform")));
        own(DistributedProgram.class).forEach(each -> sheets.add(sheet(Kind.PROGRAM, each, "processes")));
        sheets.add(Figure.of(Kind.REDUNDANCIES, "", model().getName() + " redundancy", model()));
        return sheets.all();
    }

    /** The boxes of a sheet, then its edges; empty if there are too many. */
    public Optional<List<Figure>> contents(Figure sheet) {
        List<Figure> figures = contents.computeIfAbsent(sheet.key(), unused -> draw(sheet));
        return figures.size() > (sheet.kind() == Kind.TIMES ? MOST_CELLS : MOST_FIGURES)
                ? Optional.empty()
                : Optional.of(figures);
    }

    /** The value of a count or an index, if it has one. */
    public OptionalInt whole(@Nullable Expression expression) {
        return Optional.ofNullable(expression)
                .flatMap(elaboration::value)
                .filter(value -> value.value() == Math.rint(value.value()))
                .map(value -> OptionalInt.of((int) value.value()))
                .orElse(OptionalInt.empty());
    }

    List<Run> runs() {
        return runs;
    }

    private List<Figure> draw(Figure sheet) {
        Boxes boxes = new Boxes(this);
        switch (sheet.kind()) {
            case APPLICATION -> ApplicationFigures.draw(this, (Application) sheet.element(), boxes);
            case TIMES -> TimeFigures.draw(this, (Application) sheet.element(), boxes, MOST_CELLS);
            case PLATFORM -> PlatformFigures.draw(this, (Platform) sheet.element(), boxes);
            case PROGRAM -> ProgramFigures.draw(this, (DistributedProgram) sheet.element(), boxes, MOST_FIGURES);
            default -> RedundancyFigures.draw(this, boxes);
        }
        List<Figure> boxesFirst = new ArrayList<>(boxes.all());
        boxesFirst.sort((a, b) -> Boolean.compare(a.isEdge(), b.isEdge()));
        return boxesFirst;
    }

    private static Figure sheet(Kind kind, NamedElement element, String what) {
        return Figure.of(kind, element.getName(), element.getName() + " " + what, element);
    }
}
