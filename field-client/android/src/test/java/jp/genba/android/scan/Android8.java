package jp.genba.android.scan;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.codehaus.mojo.animal_sniffer.Clazz;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** The classes and members that a program finds on API 26: the platform's, and its own. */
final class Android8 {
  private final Map<String, Clazz> known = new HashMap<>();

  Android8(Code program) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(
            new GZIPInputStream(Files.newInputStream(Path.of("target/tools/api-26.signature"))))) {
      for (Object each = in.readObject(); each != null; each = in.readObject()) {
        known.put(((Clazz) each).getName(), (Clazz) each);
      }
    }
    for (ClassNode own : program.classes().values()) {
      Set<String> members = new HashSet<>();
      own.methods.forEach(method -> members.add(method.name + method.desc));
      own.fields.forEach(field -> members.add(field.name + "#" + field.desc));
      known.putIfAbsent(
          own.name,
          new Clazz(own.name, members, own.superName, own.interfaces.toArray(String[]::new)));
    }
  }

  /** What the class refers to and would not find. */
  Set<String> missingFor(ClassNode user) {
    Set<String> missing = new TreeSet<>();
    parents(user.superName, user.interfaces.stream())
        .forEach(type -> missingType(type).ifPresent(missing::add));
    for (MethodNode method : user.methods) {
      method.tryCatchBlocks.stream()
          .filter(block -> block.type != null)
          .forEach(block -> missingType(block.type).ifPresent(missing::add));
      method.instructions.forEach(each -> missing(each).ifPresent(missing::add));
    }
    return missing;
  }

  private Optional<String> missing(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return missingMember(call.owner, call.name + call.desc);
    }
    if (instruction instanceof FieldInsnNode field) {
      return missingMember(field.owner, field.name + "#" + field.desc);
    }
    if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      return Optional.of(dynamic.bsm.getOwner());
    }
    if (instruction instanceof LdcInsnNode constant && constant.cst instanceof Type type) {
      return missingType(type.getInternalName());
    }
    return instruction instanceof TypeInsnNode type ? missingType(type.desc) : Optional.empty();
  }

  private Optional<String> missingType(String name) {
    Type type =
        name.startsWith("[") ? Type.getType(name).getElementType() : Type.getObjectType(name);
    return Optional.of(type.getInternalName())
        .filter(element -> type.getSort() == Type.OBJECT && !known.containsKey(element));
  }

  private Optional<String> missingMember(String owner, String member) {
    boolean found = has(owner.startsWith("[") ? "java/lang/Object" : owner, member);
    return found
        ? Optional.empty()
        : missingType(owner).or(() -> Optional.of(owner + "." + member));
  }

  private boolean has(String owner, String member) {
    Clazz type = known.get(owner);
    if (type == null || type.getSignatures().contains(member)) {
      return type != null;
    }
    return !member.startsWith("<init>")
        && parents(
                type.getSuperClass(),
                Stream.ofNullable(type.getSuperInterfaces()).flatMap(Arrays::stream))
            .anyMatch(parent -> has(parent, member));
  }

  private static Stream<String> parents(String superclass, Stream<String> interfaces) {
    return Stream.concat(Stream.ofNullable(superclass), interfaces);
  }
}
