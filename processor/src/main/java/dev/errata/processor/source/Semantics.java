package dev.errata.processor.source;

import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import org.jspecify.annotations.Nullable;

/** What can be asked about attributed code. A type that did not resolve matches nothing. */
public class Semantics {
    public static final String ERR = "dev.errata.Err";
    public static final String ERRORS = "dev.errata.Errors";
    public static final String RESULT = "dev.errata.Result";
    public static final String STEPS = RESULT + ".Steps";
    public static final String CARRIER = "dev.errata.ErrException";
    public static final String THROWABLE = "java.lang.Throwable";

    public final Trees trees;
    public final Elements elements;
    public final Types types;
    private final Map<Element, Set<String>> supertypes = new HashMap<>();
    private final Map<String, Name> encoded = new HashMap<>();

    protected Semantics(JavacTask task) {
        this.trees = Trees.instance(task);
        this.elements = task.getElements();
        this.types = task.getTypes();
    }

    public @Nullable TypeMirror typeOf(TreePath path) {
        return trees.getTypeMirror(path);
    }

    /** Returns the class of a type, of its bound, or of its box. */
    public @Nullable TypeElement classOf(@Nullable TypeMirror type) {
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
    public boolean is(@Nullable TypeMirror type, String className) {
        TypeElement element = classOf(type);
        return element != null && supertypesOf(element).contains(className);
    }

    public boolean is(TreePath expression, String className) {
        return is(typeOf(expression), className);
    }

    public boolean isErrOrResult(@Nullable TypeMirror type) {
        return type != null && !type.getKind().isPrimitive() && (is(type, ERR) || is(type, RESULT));
    }

    /** Returns the canonical names of a class and of all its supertypes. */
    public Set<String> supertypesOf(TypeElement type) {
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
    public @Nullable ExecutableElement methodOf(TreePath path) {
        Tree.Kind kind = path.getLeaf().getKind();
        return (kind == Tree.Kind.METHOD_INVOCATION || kind == Tree.Kind.MEMBER_REFERENCE)
                        && trees.getElement(path) instanceof ExecutableElement method
                ? method
                : null;
    }

    /** Whether the tree calls a method of the class with one of the names. */
    public boolean calls(TreePath path, String className, String... names) {
        ExecutableElement method = methodOf(path);
        return method != null
                && method.getEnclosingElement() instanceof TypeElement owner
                && isNamed(owner, className)
                && Arrays.asList(names).contains(method.getSimpleName().toString());
    }

    /** Whether it is this very class. Comparing names as text would make javac decode one each time. */
    public boolean isNamed(@Nullable TypeElement type, String className) {
        return type != null && type.getQualifiedName().equals(encoded.computeIfAbsent(className, elements::getName));
    }

    /** Returns what encloses a member or a type, which is never nothing. */
    public static Element around(Element element) {
        return Objects.requireNonNull(element.getEnclosingElement());
    }

    public static String ownerOf(Element member) {
        return member.getEnclosingElement() instanceof TypeElement type
                ? type.getQualifiedName().toString()
                : "";
    }

    /** Whether the member belongs to the runtime's own types for errors and results. */
    public static boolean belongsToRuntime(Element member) {
        return List.of(ERR, ERRORS, RESULT).contains(ownerOf(member));
    }

    /** Returns the annotations that a proxy applies to a method: its own, then those of its class that it lacks. */
    public List<AnnotationMirror> interceptingAnnotations(ExecutableElement method) {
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

    /** Whether a class, or the class of a member, is one of the JDK's. */
    public static boolean belongsToJdk(Element element) {
        return (element instanceof TypeElement type ? type.getQualifiedName().toString() : ownerOf(element))
                .startsWith("java.");
    }

    public static @Nullable AnnotationMirror annotationOn(Element element, Class<? extends Annotation> type) {
        for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
            if (((TypeElement) annotation.getAnnotationType().asElement())
                    .getQualifiedName()
                    .contentEquals(type.getName())) {
                return annotation;
            }
        }
        return null;
    }

    /** Returns the value that an annotation states for a member. */
    public static @Nullable AnnotationValue memberOf(AnnotationMirror annotation, String name) {
        for (var member : annotation.getElementValues().entrySet()) {
            if (member.getKey().getSimpleName().contentEquals(name)) {
                return member.getValue();
            }
        }
        return null;
    }
}
