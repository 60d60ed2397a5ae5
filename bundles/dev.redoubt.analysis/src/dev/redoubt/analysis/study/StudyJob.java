package dev.redoubt.analysis.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.study.Point.Outcome;
import dev.redoubt.core.Progress;
import dev.redoubt.core.Redoubt;
import dev.redoubt.core.file.FileErrors;
import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Result.Status;
import dev.redoubt.core.result.Run;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.StudyKind;
import dev.redoubt.model.feed.MetricKey;
import dev.redoubt.model.study.StudySetup;
import java.io.UncheckedIOException;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;

/** Runs a study's points, or takes them from its journal, and sums them up. */
public final class StudyJob implements Job {
    private static final int MOST_SHOWN = 6;
    /** Raised with any change to what a journal's bytes mean, so that older ones are passed over. */
    private static final int JOURNAL_FORMAT = 2;

    private final String name;
    private final StudySetup setup;
    private final boolean wholeRun;
    private final StudyContext context;
    private Optional<Readout> readout = Optional.empty();
    private Optional<Journal> spent = Optional.empty();
    private Optional<StudyDesign> design = Optional.empty();
    private boolean complete;
    private int resumed;

    /** A study that is the whole run, as the command line's sweep is, falls short wherever one of its points does. */
    public StudyJob(String name, StudySetup setup, boolean wholeRun, StudyContext context) {
        this.name = name;
        this.setup = setup;
        this.wholeRun = wholeRun;
        this.context = context;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String kind() {
        return setup.kind().getLiteral();
    }

    @Override
    public String method() {
        return "";
    }

    @Override
    public void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
        try {
            summarize(result, design(), traverse(design(), threads, progress));
        } catch (UncheckedIOException e) {
            result.fallShort(
                    Status.FAILED,
                    "The study could not store its points: " + FileErrors.describe(Objects.requireNonNull(e.getCause()))
                            + ".");
        }
    }

    /** Some points as a journal holds them, for the driver of a cluster. Several threads may ask at once. */
    public List<byte[]> serve(List<Integer> points, Progress progress) {
        List<byte[]> encoded = new ArrayList<>();
        for (int point : points) {
            encoded.add(PointCodec.encode(design().run(point, 1, progress)));
            progress.checkCancelled();
        }
        return encoded;
    }

    /** The results of the points that finished. */
    public Run.Points points() {
        return new Run.Points(name, new AbstractList<>() {
            @Override
            public List<Result> get(int row) {
                return readout.orElseThrow().point(row, true).results();
            }

            @Override
            public int size() {
                return readout.map(Readout::rows).orElse(0);
            }
        });
    }

    /** The verdict on each requirement over all points. */
    public List<Judgement> judgements() {
        return readout.map(found -> Verdicts.over(found, complete)).orElse(List.of());
    }

    public int resumed() {
        return resumed;
    }

    /** Gives up the journal, unless another run could still use it. */
    public void dropJournal() {
        spent.ifPresent(Journal::drop);
    }

    private synchronized StudyDesign design() {
        design = design.or(() -> Optional.of(new StudyDesign(setup, context)));
        return design.orElseThrow();
    }

    private Readout traverse(StudyDesign design, int threads, Progress progress) {
        Journal journal = Journal.open(context.journals(), fingerprint(), design.size());
        IntStream.range(0, design.size())
                .filter(point -> journal.has(point)
                        && journal.isFormer(point)
                        && !design.isFormerPointSound(point, journal.get(point, false)))
                .forEach(journal::forget);
        Traversal traversal = new Traversal(design, journal, progress);
        try {
            context.cluster()
                    .ifPresentOrElse(cluster -> traversal.run(cluster, name, threads), () -> traversal.run(threads));
        } finally {
            journal.release();
        }
        resumed = traversal.resumed();
        complete = traversal.isComplete();
        Readout found = new Readout(design, journal, traversal.points());
        readout = Optional.of(found);
        // With more memory, a point that failed may yet succeed.
        spent = Optional.of(journal)
                .filter(unused -> complete
                        && found.rowsWhere(Outcome.FAILED::equals).findAny().isEmpty());
        return found;
    }

    private void summarize(ResultBuilder result, StudyDesign design, Readout found) {
        List<Series> shown = shown(found);
        if (complete) {
            switch (setup.kind()) {
                case SWEEP -> SweepSummary.write(found, setup, shown, result);
                case SEARCH -> SearchSummary.write(found, design, shown, result);
                case SENSITIVITY -> SensitivitySummary.write(found, setup, shown, result);
                case UNCERTAINTY -> UncertaintySummary.write(found, setup, shown, result);
            }
        }
        if (setup.kind() == StudyKind.SWEEP || setup.kind() == StudyKind.SEARCH || !complete) {
            result.table(found.overview(shown));
        }
        result.table(found.table());
        StudyOmissions.addTo(result, found, setup, context.model());
        mention(found, Outcome.UNREACHABLE, "cannot reach an objective", wholeRun, Status.UNREACHABLE, result);
        mention(
                found,
                Outcome.INVALID,
                "make the model invalid",
                setup.kind() != StudyKind.SEARCH,
                Status.FAILED,
                result);
        mention(found, Outcome.FAILED, "failed", true, Status.FAILED, result);
        if (!complete) {
            result.fallShort(
                    Status.CANCELLED,
                    "The run was stopped after " + found.rows() + " of " + design.size()
                            + " points. The same run goes on from there.");
        }
    }

    private static void mention(
            Readout found, Outcome outcome, String what, boolean fallsShort, Status status, ResultBuilder result) {
        int[] rows = found.rowsWhere(outcome::equals).toArray();
        if (rows.length > 0) {
            String note = "Points that " + what + ": " + rows.length + " of " + found.rows() + ". The first is "
                    + found.describe(rows[0]) + ". "
                    + found.point(rows[0], false).reason();
            if (fallsShort) {
                result.fallShort(status, note);
            } else {
                result.note(note);
            }
        }
    }

    /** What the study names; or else what the requirements use, and the first metric of each other analysis. */
    private List<Series> shown(Readout found) {
        List<MetricKey> keys = new ArrayList<>(setup.shown());
        if (keys.isEmpty()) {
            context.model().requirements().stream()
                    .flatMap(each -> context.model().dependencies().metricsOf(each).stream())
                    .map(MetricKey::of)
                    .filter(found.keys()::contains)
                    .distinct()
                    .forEach(keys::add);
            for (MetricKey key : found.keys()) {
                if (keys.stream().noneMatch(each -> each.analysis().equals(key.analysis()))) {
                    keys.add(key);
                }
            }
        }
        return keys.stream()
                .flatMap(key -> found.metric(key).stream())
                .limit(setup.shown().isEmpty() ? MOST_SHOWN : keys.size())
                .toList();
    }

    /** Everything that the points depend on. */
    private String fingerprint() {
        List<Object> parts = List.of(
                JOURNAL_FORMAT,
                Redoubt.VERSION,
                context.inputs().stream().map(Run.Input::sha256).toList(),
                context.seed(),
                context.model().parameters(),
                name,
                wholeRun,
                setup.analyses().stream().map(Analysis::getName).toList(),
                setup.factors());
        return UUID.nameUUIDFromBytes(parts.toString().getBytes(UTF_8)).toString();
    }
}
