package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.page.Page;
import org.wetgas.app.validation.FlowPatterns;
import org.wetgas.app.validation.FluidScores;
import org.wetgas.app.validation.PipeScores;
import org.wetgas.app.validation.Scorecard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code validate}. */
@Command(
        description = "Score the flow models and the correlations, and write the scorecard and a page with charts.",
        sortOptions = false,
        footer = "  wetgas validate --dir scores")
final class ValidateCommand implements Action {
    @Option(
            names = "--dir",
            paramLabel = "DIR",
            description = "Where scorecard.md and scorecard.html go (default: validation).")
    private Path directory = Path.of("validation");

    @Option(names = "--fit", description = "Also fit the constants of physics afresh, and write fit.md.")
    private boolean fit;

    @Option(
            names = "--flow-patterns",
            paramLabel = "FILE.csv",
            description = "Also score the regime map on these observations, and write flow-patterns.md.")
    private @Nullable Path patterns;

    @Option(
            names = "--gradients",
            paramLabel = "FILE.csv",
            description = "Also score the inlet on these measured pipe gradients, and write gradients.md.")
    private @Nullable Path gradients;

    @Option(
            names = "--fluids",
            paramLabel = "DIR",
            description = "Also score the fluid properties on the reference files there, and write fluids.md.")
    private @Nullable Path fluids;

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Override
    public int run(Terminal terminal) throws IOException {
        Map<String, Page> pages = new LinkedHashMap<>();
        Page observed = patterns == null ? null : FlowPatterns.score(patterns);
        Page measured = gradients == null ? null : PipeScores.score(gradients);
        try {
            Files.createDirectories(directory);
        } catch (IOException e) {
            throw new InvalidInputException(
                    "", directory + ": the directory cannot be made; choose another with --dir");
        }
        try (OutputFiles outputs =
                new OutputFiles(Stream.concat(Stream.ofNullable(patterns), Stream.ofNullable(gradients))
                        .toList())) {
            ReportOption report = results.report.orElse(directory.resolve("scorecard.html"));
            results.claim(outputs);
            Scorecard scorecard = Scorecard.run();
            pages.put("scorecard.md", scorecard.page());
            if (fit) {
                pages.put("fit.md", Scorecard.fit());
            }
            if (fluids != null) {
                pages.put("fluids.md", FluidScores.score(fluids));
            }
            if (measured != null) {
                pages.put("gradients.md", measured);
            }
            if (observed != null) {
                pages.put("flow-patterns.md", observed);
            }
            for (Map.Entry<String, Page> page : pages.entrySet()) {
                outputs.create(directory.resolve(page.getKey()))
                        .write(page.getValue().toMarkdown().getBytes(UTF_8));
            }
            String printed = results.scores(
                    scorecard.scores(),
                    () -> pages.values().stream().map(Page::toTerminal).collect(Collectors.joining("\n")));
            report.write(scorecard.page()::toHtml);
            outputs.commit();
            terminal.print(printed);
            terminal.note("wrote " + String.join(", ", pages.keySet()) + " in " + directory + ", and the charts in "
                    + report.name());
            return scorecard.breaches().isEmpty() ? Main.DONE : Main.FAILED;
        }
    }
}
