package dev.errata.processor.lint;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.RuleDescription;
import dev.errata.processor.diagnostic.RuleLevels;
import dev.errata.processor.fails.AdoptionFinder;
import dev.errata.processor.fails.DeclaredErrors;
import dev.errata.processor.fails.FailsAnnotations;
import dev.errata.processor.library.LibraryModels;
import dev.errata.processor.library.Role;
import dev.errata.processor.read.SiteLookup;
import dev.errata.processor.source.Semantics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/** What the rules ask about the code, and where they report. */
final class LintContext extends Semantics {
    final DeclaredErrors errors = new DeclaredErrors(this);
    final FailsAnnotations lists = new FailsAnnotations(this, errors);
    final AdoptionFinder adoptions;

    /** The canonical names of the top-level classes among this compile's hand-written sources. */
    final Set<String> compiled;

    private final RuleLevels levels;
    private final Map<Class<?>, Object> shared = new HashMap<>();
    private final Set<Gap> gaps = new HashSet<>();
    private @Nullable TreePath topLevel;

    private record Gap(Tree member, String what) {}

    LintContext(JavacTask task, RuleLevels levels, Set<String> compiled, Set<String> generated) {
        super(task);
        this.adoptions = new AdoptionFinder(this, errors, generated);
        this.compiled = compiled;
        this.levels = levels;
    }

    /** Starts on a top-level class, and forgets the last one. */
    void enter(TreePath type) {
        topLevel = type;
        shared.clear();
        gaps.clear();
    }

    TreePath topLevel() {
        return Objects.requireNonNull(topLevel);
    }

    /** Returns the one instance of an analysis that all rules use in this top-level class. */
    <T> T shared(Class<T> type, Function<LintContext, T> maker) {
        if (!shared.containsKey(type)) {
            shared.put(type, maker.apply(this));
        }
        return type.cast(shared.get(type));
    }

    UseAnalysis uses() {
        return shared(UseAnalysis.class, UseAnalysis::new);
    }

    /** Returns what the table says of the method that a tree calls. */
    @Nullable
    Role roleOf(TreePath call) {
        ExecutableElement method = methodOf(call);
        return method == null ? null : LibraryModels.ALL.roleOf(method, this);
    }

    /** Whether an error or a result is among the type's arguments, at any depth. */
    boolean holdsFailure(@Nullable TypeMirror type) {
        if (type instanceof DeclaredType declared) {
            for (TypeMirror argument : declared.getTypeArguments()) {
                TypeMirror held = argument instanceof WildcardType wildcard ? wildcard.getExtendsBound() : argument;
                if (isErrOrResult(held) || holdsFailure(held)) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean isFutureOfFailure(@Nullable TypeMirror type) {
        return holdsFailure(type) && LibraryModels.ALL.isFuture(type, this);
    }

    boolean isOn(RuleDescription rule) {
        return levels.of(rule) != Level.OFF;
    }

    /** Says that the method, field or class around a tree was not checked for something, once for each such pair. */
    void unchecked(TreePath at, String what, String why) {
        TreePath member = at;
        while (!(member.getLeaf() instanceof ClassTree || member.getParentPath().getLeaf() instanceof ClassTree)) {
            member = member.getParentPath();
        }
        if (gaps.add(new Gap(member.getLeaf(), what))) {
            Element named = trees.getElement(member);
            String name = named == null ? "this initialiser" : named.toString();
            report(new UncheckedRule(), new Finding(member, name + " was not checked for " + what + ": " + why));
        }
    }

    void report(RuleDescription rule, Finding finding) {
        Level level = levels.of(rule).atMost(finding.ceiling());
        TreePath at = finding.at();
        if (level != Level.OFF && !isSuppressed(rule, at)) {
            trees.printMessage(level.kind(), rule.tag(finding.message()), at.getLeaf(), at.getCompilationUnit());
        }
    }

    private boolean isSuppressed(RuleDescription rule, TreePath at) {
        for (TreePath path = at; path != null && rule.canBeSuppressed(); path = path.getParentPath()) {
            Tree tree = path.getLeaf();
            boolean declaration =
                    tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree;
            Element element = declaration ? trees.getElement(path) : null;
            if (element != null && SiteLookup.isSuppressed(element, rule.id())) {
                return true;
            }
        }
        return false;
    }
}
