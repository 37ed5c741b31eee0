package dev.errata.processor.fails;

import static dev.errata.processor.source.Semantics.around;
import static java.util.Objects.requireNonNull;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.errata.processor.library.LibraryModels;
import dev.errata.processor.library.Role;
import dev.errata.processor.source.Semantics;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Infers the failures of the bodies in one top-level class. javac has no trees of any other at this time. */
public final class Inference {
    /** How many expressions one body may cost, with all that it calls.  */
    private static final int STEP_LIMIT = 1_000_000;

    /** How deep calls are followed, which keeps javac's stack from overflowing. */
    private static final int DEPTH_LIMIT = 40;

    /** Thrown for a body that is too costly, or that does not compile. */
    static final class GaveUp extends RuntimeException {
        private static final long serialVersionUID = 1L;

        GaveUp() {
            super(null, null, false, false);
        }
    }

    /** A method and what it was given, since a helper may hand an error back. */
    private record Invocation(Element method, List<Value> arguments) {}

    final Semantics code;
    final DeclaredErrors errors;
    final FailsAnnotations lists;
    final AdoptionFinder adoptions;
    final ValueTypes types;

    private final LibraryModels models;
    private final TreePath topLevel;
    private final Map<TypeElement, Map<Element, TreePath>> declarations = new HashMap<>();
    private final Map<Tree, TreePath> sites = new HashMap<>();

    private final Map<Invocation, Outcome> settled = new HashMap<>();

    /** The outcomes of this attempt or, for a call that is still running, of the one before. */
    private final Map<Invocation, Outcome> estimates = new HashMap<>();

    private final Set<Invocation> visited = new HashSet<>();
    private final Deque<Element> running = new ArrayDeque<>();

    /** The members that were running when the limit on depth was reached. */
    private final Set<Element> cutShort = new HashSet<>();

    private Set<Element> unfollowed = Set.of();
    private @Nullable String gap;
    private boolean recursed;
    private boolean estimatesGrew;
    private int steps;
    private int growth;

    public Inference(
            TreePath topLevel,
            Semantics code,
            DeclaredErrors errors,
            FailsAnnotations lists,
            AdoptionFinder adoptions) {
        this(topLevel, code, errors, lists, adoptions, LibraryModels.ALL);
    }

    private Inference(
            TreePath topLevel,
            Semantics code,
            DeclaredErrors errors,
            FailsAnnotations lists,
            AdoptionFinder adoptions,
            LibraryModels models) {
        this.models = models;
        this.topLevel = topLevel;
        this.code = code;
        this.errors = errors;
        this.lists = lists;
        this.adoptions = adoptions;
        this.types = new ValueTypes(code, models);
    }

    /** Returns an inference that finds no more than release 0.2.0 did. That lost track of the members in too deep a call. */
    public Inference established() {
        Inference established = new Inference(topLevel, code, errors, lists, adoptions, LibraryModels.ESTABLISHED);
        established.unfollowed = cutShort;
        return established;
    }

    @Nullable
    Role roleOf(@Nullable ExecutableElement method) {
        return method == null ? null : models.roleOf(method, code);
    }

    /** Returns the failures of a method that has a body. */
    public Failures ofMethod(TreePath path, ExecutableElement method) {
        lists.of(method).ifPresent(adoptions::readDomainsOf);
        return solve(
                method.getReturnType(),
                () -> run(path, Collections.nCopies(method.getParameters().size(), Value.UNKNOWN)));
    }

    /** Returns the failures of a lambda or a method reference that implements this method. */
    public Failures ofFunction(TreePath path, ExecutableElement implemented) {
        lists.of(implemented).ifPresent(adoptions::readDomainsOf);
        return solve(implemented.getReturnType(), () -> {
            Body around = new Body(new Activation(this, path.getLeaf()), Variables.atStart());
            return Closure.apply(around.expressions.evaluate(path), Value.UNKNOWN)
                    .map(around.activation::withoutForgotten);
        });
    }

    public TreePath pathOf(Entry entry) {
        return requireNonNull(sites.get(entry.site()));
    }

    /** Runs the body again until no recursive call has anything new to give. */
    private Failures solve(TypeMirror returnType, Supplier<Outcome> body) {
        steps = 0;
        gap = null;
        try {
            Outcome outcome;
            do {
                visited.clear();
                recursed = false;
                estimatesGrew = false;
                outcome = body.get();
            } while (recursed && estimatesGrew);
            if (gap == null) {
                settled.putAll(estimates); // An answer with a gap would hide errors from other callers.
            }
            return failuresOf(outcome, returnType);
        } catch (GaveUp e) {
            return new Failures(List.of(), List.of(), false, gap);
        } catch (StackOverflowError e) {
            return new Failures(List.of(), List.of(), false, "it is nested too deeply for the compiler's stack");
        } finally {
            estimates.clear();
            running.clear();
        }
    }

    private Failures failuresOf(Outcome outcome, TypeMirror returnType) {
        Value returned = outcome.returned().contents();
        Value failing =
                types.isOutcome(returnType) ? returned : types.isFuture(returnType) ? returned.pending() : Value.NONE;
        Value all = failing.or(outcome.thrown());
        // An error that is returned as an Object may well be a failure, for all that we do not report it.
        boolean complete = !all.unknown()
                && (types.isOutcome(returnType) || returned.held().leads().isEmpty());
        return new Failures(
                List.copyOf(all.filter(lead -> !lead.received()).leads().keySet()),
                List.copyOf(all.filter(Entry::received).leads().keySet()),
                complete && gap == null,
                gap);
    }

    /** Returns the outcome of a call whose body is in this class, with its errors entering at the call, or else null. */
    @Nullable
    Outcome infer(Call call, Activation caller) {
        TreePath path = declarationOf(call.method());
        if (path == null || !(path.getLeaf() instanceof MethodTree callee) || callee.getBody() == null) {
            return null;
        }
        Outcome outcome = outcomeOf(call.method(), parametersOf(call), arguments -> run(path, arguments))
                .map(value -> value.map(lead -> lead.within().equals(callee)
                        ? lead.movedTo(siteAt(call.path()), caller.method, call.method())
                        : lead));
        return canBeOverridden(call.method()) ? outcome.map(Value::orUnknown) : outcome;
    }

    /** Returns the value of a static final field, if it is an error that this class makes. */
    Value constant(VariableElement field) {
        TreePath path = code.isErrOrResult(field.asType()) ? declarationOf(field) : null;
        if (path == null
                || !(path.getLeaf() instanceof VariableTree declaration)
                || declaration.getInitializer() == null) {
            return Value.UNKNOWN;
        }
        return outcomeOf(field, List.of(), none -> {
                    Body body = new Body(new Activation(this, declaration), Variables.atStart());
                    return new Outcome(body.expressions.evaluate(path, declaration.getInitializer()), Value.NONE);
                })
                .returned();
    }

    private Outcome outcomeOf(Element member, List<Value> given, Function<List<Value>, Outcome> body) {
        if (unfollowed.contains(member)) {
            return Outcome.UNKNOWN;
        }
        if (running.size() >= DEPTH_LIMIT) {
            cutShort.addAll(running);
            noteGap("its calls go more than " + DEPTH_LIMIT + " deep, so give " + member.getSimpleName()
                    + " or a method on the way a @Fails");
            return Outcome.UNKNOWN;
        }
        List<Value> detached = given.stream().map(Value::detached).toList();
        // A function or a container has state, so a call that is given one is run each time. Recursion ends that.
        if (given.stream().anyMatch(argument -> !argument.referents().isEmpty()) && !running.contains(member)) {
            return within(member, () -> body.apply(given));
        }
        Invocation invocation = new Invocation(member, detached);
        Outcome known = settled.get(invocation);
        if (known != null) {
            return known;
        }
        Outcome before = estimates.getOrDefault(invocation, Outcome.NONE);
        if (!visited.add(invocation)) {
            recursed |= running.contains(member);
            return before;
        }
        Outcome now = before.or(within(member, () -> body.apply(detached)));
        estimatesGrew |= !now.equals(before);
        estimates.put(invocation, now);
        return now;
    }

    private Outcome within(Element member, Supplier<Outcome> body) {
        running.push(member);
        Outcome outcome = body.get().map(Value::detached);
        running.pop();
        return outcome;
    }

    private static List<Value> parametersOf(Call call) {
        int count = call.method().getParameters().size();
        return IntStream.range(0, count)
                .mapToObj(i -> i == count - 1 && call.method().isVarArgs()
                        ? Value.anyOf(call.arguments()
                                .subList(
                                        Math.min(i, call.arguments().size()),
                                        call.arguments().size()))
                        : call.argument(i).identifiedBy(null))
                .toList();
    }

    private Outcome run(TreePath path, List<Value> arguments) {
        MethodTree method = (MethodTree) path.getLeaf();
        Body body = new Body(new Activation(this, method), Variables.atStart());
        for (int i = 0; i < Math.min(arguments.size(), method.getParameters().size()); i++) {
            body.bind(new TreePath(path, method.getParameters().get(i)), arguments.get(i));
        }
        if (method.getReturnType() == null) {
            runInitialisers(path.getParentPath(), body);
        }
        body.statements.run(path, method.getBody());
        return body.exits.outcome().map(body.activation::withoutForgotten);
    }

    private static void runInitialisers(TreePath type, Body constructor) {
        for (Tree member : ((ClassTree) type.getLeaf()).getMembers()) {
            if (member instanceof BlockTree block && !block.isStatic()) {
                constructor.statements.run(type, block);
            } else if (member instanceof VariableTree field
                    && !field.getModifiers().getFlags().contains(Modifier.STATIC)) {
                constructor.expressions.evaluate(new TreePath(type, field), field.getInitializer());
            }
        }
    }

    public static boolean canBeOverridden(ExecutableElement method) {
        return method.getKind() == ElementKind.METHOD
                && Collections.disjoint(
                        method.getModifiers(), Set.of(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL))
                && !around(method).getModifiers().contains(Modifier.FINAL)
                && ((TypeElement) around(method)).getNestingKind() != NestingKind.ANONYMOUS;
    }

    private @Nullable TreePath declarationOf(Element member) {
        return member.getEnclosingElement() instanceof TypeElement owner
                ? membersOf(owner).get(member)
                : null;
    }

    /** Returns the paths to a class's members, or none if it is outside the top-level class. */
    private Map<Element, TreePath> membersOf(TypeElement type) {
        Map<Element, TreePath> members = declarations.get(type);
        if (members == null) {
            members = new HashMap<>();
            TreePath path = pathTo(type);
            for (Tree member : path == null ? List.<Tree>of() : ((ClassTree) path.getLeaf()).getMembers()) {
                TreePath at = new TreePath(path, member);
                members.put(code.trees.getElement(at), at);
            }
            declarations.put(type, members);
        }
        return members;
    }

    private @Nullable TreePath pathTo(TypeElement type) {
        if (type.getNestingKind() == NestingKind.TOP_LEVEL) {
            return type.equals(code.trees.getElement(topLevel)) ? topLevel : null;
        }
        if (type.getNestingKind() == NestingKind.MEMBER) {
            return declarationOf(type);
        }
        // A local class can be named only from the code around it.
        Tree tree = code.trees.getTree(type);
        return tree == null ? null : TreePath.getPath(topLevel, tree);
    }

    Tree siteAt(TreePath path) {
        sites.putIfAbsent(path.getLeaf(), path);
        return path.getLeaf();
    }

    void noteGap(String why) {
        gap = gap == null ? why : gap;
    }

    void spendStep() {
        if (++steps > STEP_LIMIT) {
            gap = "it takes more than " + STEP_LIMIT + " steps to follow, so split it or give its helpers a @Fails";
            throw new GaveUp();
        }
    }

    /** Counts the times that any container has gained an error, after which a loop must turn again. */
    int growth() {
        return growth;
    }

    void noteGrowth() {
        growth++;
    }
}
