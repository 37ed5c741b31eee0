package dev.errata.internal.map.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * One quick pass over every given class, for what no single method can tell: which classes are annotated, and when each
 * object is made. One that is made as the application starts may be behind any interface that it has. One that is made
 * for a call runs only for that call.
 */
public final class Survey {
    private static final Pattern BEAN = Pattern.compile(
            ".*/(Component|Service|Repository|Controller|RestController|Configuration|Named|Singleton|Stateless|Dependent|\\w+Scoped)");
    private static final Pattern FACTORY = Pattern.compile(".*/(Bean|Produces);");
    private static final Pattern AT_START = Pattern.compile(".*/(Bean|Produces|PostConstruct|Autowired|Inject);");
    private static final Pattern STARTING =
            Pattern.compile("<init>|<clinit>|main|afterPropertiesSet|(init|register|configure|setUp|setup).*");

    /** A lambda or a method reference somewhere in the classes. */
    public record LambdaUse(String method, Handle target, boolean lasting) {}

    private final Annotations annotations;
    private final List<ClassInfo> annotated = new ArrayList<>();
    private final Set<String> fromFactories = new HashSet<>();
    private final Set<String> lasting = new HashSet<>();
    private final Set<String> made = new HashSet<>();
    private final Map<String, List<LambdaUse>> lambdas = new HashMap<>();

    public Survey(Classes classes) {
        annotations = new Annotations(classes);
        classes.given().forEach(type -> type.accept(new Pass(type), ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES));
    }

    /** Returns the types that have an annotation themselves. */
    public List<ClassInfo> annotated() {
        return annotated;
    }

    /** Whether a container makes the class, and so may inject it anywhere. */
    public boolean isBean(ClassInfo type) {
        return fromFactories.contains(type.name())
                || annotations.find(type.annotations(), BEAN.asMatchPredicate()).isPresent();
    }

    /** Whether each instance is made in the course of some call, and is not kept in a field or returned. */
    public boolean isMadePerCall(ClassInfo type) {
        return made.contains(type.name()) && !lasting.contains(type.name()) && !isBean(type);
    }

    public List<LambdaUse> lambdasOf(String anInterface) {
        return lambdas.getOrDefault(anInterface, List.of());
    }

    /** Whether the method may run as the application starts, going by its name and annotations. */
    public static boolean runsAtStart(MethodInfo method) {
        return STARTING.matcher(method.name()).matches()
                || method.annotations().stream()
                        .anyMatch(one -> AT_START.matcher(one.desc).matches());
    }

    private final class Pass extends ClassVisitor {
        private final ClassInfo type;

        Pass(ClassInfo type) {
            super(Opcodes.ASM9);
            this.type = type;
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            if (visible
                    && (annotated.isEmpty()
                            || !annotated.get(annotated.size() - 1).equals(type))) {
                annotated.add(type);
            }
            return null;
        }

        @Override
        public MethodVisitor visitMethod(
                int access, String name, String descriptor, @Nullable String signature, String @Nullable [] thrown) {
            return new Making(STARTING.matcher(name).matches());
        }
    }

    /** Notes each object that a method makes, and looks at the next instruction to see whether it is kept. */
    private final class Making extends MethodVisitor {
        private boolean atStart;
        private boolean isFactory;
        private @Nullable Consumer<Boolean> last;

        Making(boolean atStart) {
            super(Opcodes.ASM9);
            this.atStart = atStart;
        }

        @Override
        public @Nullable AnnotationVisitor visitAnnotation(String descriptor, boolean visible) {
            atStart |= AT_START.matcher(descriptor).matches();
            isFactory |= FACTORY.matcher(descriptor).matches();
            return null;
        }

        @Override
        public void visitTypeInsn(int opcode, String type) {
            if (opcode == Opcodes.NEW) {
                next(false);
                made.add(type);
                if (isFactory) {
                    fromFactories.add(type);
                }
                if (atStart) {
                    lasting.add(type);
                }
            }
        }

        @Override
        public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
            next(false);
            if (name.equals("<init>")) {
                last = kept -> {
                    if (kept) {
                        lasting.add(owner);
                    }
                };
            }
        }

        @Override
        public void visitInvokeDynamicInsn(String name, String descriptor, Handle bootstrap, Object... arguments) {
            next(false);
            if (OriginInterpreter.isLambda(bootstrap)) {
                last = kept -> lambdas.computeIfAbsent(
                                Type.getReturnType(descriptor).getInternalName(), key -> new ArrayList<>())
                        .add(new LambdaUse(name, (Handle) arguments[1], kept || atStart));
            }
        }

        @Override
        public void visitInsn(int opcode) {
            next(opcode == Opcodes.ARETURN);
        }

        @Override
        public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
            next(opcode == Opcodes.PUTFIELD || opcode == Opcodes.PUTSTATIC);
        }

        @Override
        public void visitVarInsn(int opcode, int variable) {
            next(false);
        }

        private void next(boolean keeps) {
            if (last != null) {
                last.accept(keeps);
                last = null;
            }
        }
    }
}
