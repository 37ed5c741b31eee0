package dev.errata.processor.lint;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.errata.processor.diagnostic.Level;
import dev.errata.processor.diagnostic.Rule;
import dev.errata.processor.diagnostic.RuleLevels;
import dev.errata.processor.read.SiteLookup;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What the rules ask about the code, and where they report. A type that did not resolve matches nothing. */
final class LintContext {
    static final String ERR = "dev.errata.Err";
    static final String ERRORS = "dev.errata.Errors";
    static final String RESULT = "dev.errata.Result";
    static final String STEPS = RESULT + ".Steps";
    static final String CARRIER = "dev.errata.ErrException";
    static final String THROWABLE = "java.lang.Throwable";

    final Trees trees;
    final Elements elements;
    private final Types types;
    private final RuleLevels levels;
    private final Map<Element, Set<String>> supertypes = new HashMap<>();

    LintContext(JavacTask task, RuleLevels levels) {
        this.trees = Trees.instance(task);
        this.elements = task.getElements();
        this.types = task.getTypes();
        this.levels = levels;
    }

    @Nullable
    TypeMirror typeOf(TreePath path) {
        return trees.getTypeMirror(path);
    }

    /** Returns the class of a type, of its bound, or of its box. */
    @Nullable
    TypeElement classOf(@Nullable TypeMirror type) {
        TypeKind kind = type == null ? TypeKind.NONE : type.getKind();
        if (type instanceof DeclaredType declared && kind == TypeKind.DECLARED) {
            return (TypeElement) declared.asElement();
        }
        if (type instanceof TypeVariable variable && kind == TypeKind.TYPEVAR) {
            return classOf(variable.getUpperBound());
        }
        return type instanceof PrimitiveType primitive && kind.isPrimitive() ? types.boxedClass(primitive) : null;
    }

    /** Whether the type is the named class or a subtype of it. */
    boolean is(@Nullable TypeMirror type, String className) {
        TypeElement element = classOf(type);
        return element != null && supertypesOf(element).contains(className);
    }

    boolean is(TreePath expression, String className) {
        return is(typeOf(expression), className);
    }

    boolean isErrOrResult(@Nullable TypeMirror type) {
        return is(type, ERR) || is(type, RESULT);
    }

    /** Returns the canonical names of a class and of all its supertypes. */
    Set<String> supertypesOf(TypeElement type) {
        Set<String> names = supertypes.get(type);
        if (names == null) {
            names = new HashSet<>();
            names.add(type.getQualifiedName().toString());
            supertypes.put(type, names);
            for (TypeMirror direct : types.directSupertypes(type.asType())) {
                TypeElement supertype = classOf(direct);
                if (supertype != null) {
                    names.addAll(supertypesOf(supertype));
                }
            }
        }
        return names;
    }

    /** Returns the method that an invocation or a method reference names, or null for any other tree. */
    @Nullable
    ExecutableElement methodOf(TreePath path) {
        Tree.Kind kind = path.getLeaf().getKind();
        return (kind == Tree.Kind.METHOD_INVOCATION || kind == Tree.Kind.MEMBER_REFERENCE)
                        && trees.getElement(path) instanceof ExecutableElement method
                ? method
                : null;
    }

    /** Whether the tree calls a method of the class with one of the names. */
    boolean calls(TreePath path, String className, String... names) {
        ExecutableElement method = methodOf(path);
        if (method != null) {
            for (String name : names) {
                if (method.getSimpleName().contentEquals(name)) {
                    return ownerOf(method).equals(className);
                }
            }
        }
        return false;
    }

    static String ownerOf(Element member) {
        return member.getEnclosingElement() instanceof TypeElement type
                ? type.getQualifiedName().toString()
                : "";
    }

    /** Whether the member belongs to the runtime's own types for errors and results. */
    static boolean isErratas(Element member) {
        return List.of(ERR, ERRORS, RESULT).contains(ownerOf(member));
    }

    /** Returns the annotations that a proxy applies to a method: its own, then those of its class that it lacks. */
    List<AnnotationMirror> interceptingAnnotations(ExecutableElement method) {
        List<AnnotationMirror> all = new ArrayList<>(method.getAnnotationMirrors());
        Set<Modifier> modifiers = method.getModifiers();
        if (modifiers.contains(Modifier.PUBLIC) && !modifiers.contains(Modifier.STATIC)) {
            for (AnnotationMirror ofClass : elements.getAllAnnotationMirrors(method.getEnclosingElement())) {
                if (all.stream()
                        .noneMatch(own -> types.isSameType(own.getAnnotationType(), ofClass.getAnnotationType()))) {
                    all.add(ofClass);
                }
            }
        }
        return all;
    }

    boolean isOn(Rule rule) {
        return levels.of(rule) != Level.OFF;
    }

    void report(Rule rule, TreePath at, String message) {
        reportAtMost(Level.ERROR, rule, at, message);
    }

    /** Reports a lesser finding of a rule, which stays at this level if the rule is set to a louder one. */
    void reportAtMost(Level ceiling, Rule rule, TreePath at, String message) {
        Level level = levels.of(rule).atMost(ceiling);
        if (level != Level.OFF && !isSuppressed(rule, at)) {
            trees.printMessage(level.kind(), rule.tag(message), at.getLeaf(), at.getCompilationUnit());
        }
    }

    private boolean isSuppressed(Rule rule, TreePath at) {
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
