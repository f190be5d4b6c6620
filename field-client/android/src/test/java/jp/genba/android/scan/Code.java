package jp.genba.android.scan;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Compiled classes by name. */
record Code(Map<String, ClassNode> classes) {
  /** All of the APK that Genba can reach, as R8 works it out from the desugared classes. */
  static final Code REACHED = read(Path.of("target/apk/reached.jar"));

  /** One call, with its first argument if that is a constant string. */
  record Call(String caller, MethodInsnNode to, Optional<String> constant) {}

  private static Code read(Path jar) {
    Map<String, ClassNode> classes = new TreeMap<>();
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry :
          zip.stream().filter(each -> each.getName().endsWith(".class")).toList()) {
        ClassNode node = new ClassNode();
        new ClassReader(zip.getInputStream(entry)).accept(node, 0);
        classes.put(node.name, node);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Code(classes);
  }

  static boolean isOurs(String name) {
    return name.startsWith("jp/genba/") || name.startsWith("gg/jte/generated/");
  }

  List<Call> calls(BiPredicate<String, MethodInsnNode> wanted) {
    List<Call> calls = new ArrayList<>();
    for (ClassNode owner : classes.values()) {
      for (MethodNode method : owner.methods) {
        for (AbstractInsnNode each : method.instructions) {
          if (each instanceof MethodInsnNode call && wanted.test(owner.name, call)) {
            calls.add(new Call(owner.name, call, firstArgument(owner, method, call)));
          }
        }
      }
    }
    return calls;
  }

  private static Optional<String> firstArgument(
      ClassNode owner, MethodNode method, MethodInsnNode call) {
    int count = Type.getArgumentCount(call.desc);
    try {
      Frame<SourceValue> frame =
          new Analyzer<>(new Origins())
              .analyze(owner.name, method)[method.instructions.indexOf(call)];
      Set<AbstractInsnNode> origins =
          count == 0 || frame == null
              ? Set.of()
              : frame.getStack(frame.getStackSize() - count).insns;
      return origins.size() == 1
              && origins.iterator().next() instanceof LdcInsnNode constant
              && constant.cst instanceof String text
          ? Optional.of(text)
          : Optional.empty();
    } catch (AnalyzerException e) {
      throw new IllegalStateException(owner.name, e);
    }
  }

  /** Follows a value through local variables to where it was made. */
  private static final class Origins extends SourceInterpreter {
    Origins() {
      super(Opcodes.ASM9);
    }

    @Override
    public SourceValue copyOperation(AbstractInsnNode copy, SourceValue value) {
      return value;
    }
  }
}
