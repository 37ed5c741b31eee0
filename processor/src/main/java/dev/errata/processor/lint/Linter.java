package dev.errata.processor.lint;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.diagnostic.RuleLevels;
import java.io.File;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Scans each hand-written top-level class, once javac has given its expressions their types. */
final class Linter implements TaskListener {
    /** Where Maven and Gradle put what other tools generated. */
    private static final Pattern GENERATED_FOLDER = Pattern.compile("/(generated-(test-)?sources|build/generated)/");

    /** They are loaded only for code that has the runtime. */
    private final Supplier<List<RuleDescription>> rules;

    private final JavacTask task;
    private final List<String> complaints = new ArrayList<>();
    private final RuleLevels levels;
    private final Set<String> generated = new HashSet<>();
    private final Set<String> compiled = new HashSet<>();
    private final Set<String> generatedClasses = new HashSet<>();
    private boolean processing;
    private boolean started;
    private @Nullable LintContext context;
    private @Nullable RuleScanner scanner;

    Linter(JavacTask task, String settings, Supplier<List<RuleDescription>> rules) {
        this.rules = rules;
        this.task = task;
        this.levels = RuleLevels.parse(settings, RuleDescription.Group.USE_SITE, complaints::add);
    }

    @Override
    public void started(TaskEvent event) {
        processing |= event.getKind() == TaskEvent.Kind.ANNOTATION_PROCESSING_ROUND;
    }

    @Override
    public void finished(TaskEvent event) {
        try {
            switch (event.getKind()) {
                case ANNOTATION_PROCESSING -> processing = false;
                case PARSE -> {
                    if (processing) {
                        generated.add(event.getSourceFile().getName());
                    }
                    if (processing || !isGenerated(event)) {
                        noteClasses(event.getCompilationUnit(), processing ? generatedClasses : compiled);
                    }
                }
                case ANALYZE -> scan(event);
                default -> {}
            }
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError fault) {
            UncheckedRule rule = new UncheckedRule();
            CompilationUnitTree unit = event.getCompilationUnit();
            if (unit != null && levels.of(rule) != Level.OFF) {
                String text = rule.tag("the plugin failed, and left part of this file unchecked: " + fault);
                Trees.instance(task).printMessage(levels.of(rule).kind(), text, unit, unit);
            }
        }
    }

    private boolean isGenerated(TaskEvent event) {
        String source = event.getSourceFile().getName();
        // Asking for its URI would cost a call to the file system.
        String path = new File(source).getAbsolutePath().replace(File.separatorChar, '/');
        return generated.contains(source) || GENERATED_FOLDER.matcher(path).find();
    }

    private static void noteClasses(CompilationUnitTree unit, Set<String> names) {
        String prefix = unit.getPackageName() == null ? "" : unit.getPackageName() + ".";
        for (Tree declaration : unit.getTypeDecls()) {
            if (declaration instanceof ClassTree type) {
                names.add(prefix + type.getSimpleName());
            }
        }
    }

    private void scan(TaskEvent event) {
        if (!started) {
            started = true;
            context = task.getElements().getTypeElement(LintContext.ERR) == null
                    ? null
                    : new LintContext(task, levels, compiled, generatedClasses);
            scanner = context == null ? null : new RuleScanner(rules.get(), context);
        }
        // Trees.getPath would search the file from its start for each class in it.
        Tree tree = context == null || event.getTypeElement() == null
                ? null
                : context.trees.getTree(event.getTypeElement());
        if (context == null || scanner == null || tree == null) {
            return;
        }
        TreePath type = new TreePath(new TreePath(event.getCompilationUnit()), tree);
        for (String complaint : complaints) {
            context.report(Rule.BAD_OPTION, new Finding(type, "in -Xplugin:Errata, " + complaint));
        }
        complaints.clear();
        if (!isGenerated(event)) {
            scanner.check(type);
        }
    }
}
