package jp.genba.compatibility;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What another program can use of some classes, as one line for each class, supertype and member.
 * Whatever is marked {@link Internal} is left out. The mark on a record's component covers its
 * accessor and the canonical constructor.
 */
final class PublicSurface {
  private static final String ABSTRACT = ": abstract ";

  /** What the classes declare themselves. An override offers nothing new, and is left out. */
  private final SortedSet<String> declared = new TreeSet<>();

  /** All that can be used, inherited or not, so that a member may move to a supertype. */
  private final Set<String> usable = new TreeSet<>();

  /** The methods that a caller's own subclass has to write, even if they are marked internal. */
  private final SortedSet<String> required = new TreeSet<>();

  PublicSurface(List<Class<?>> classes) {
    classes.forEach(this::addClass);
  }

  /** Prints the listing for a folder of sources, whose classes must be on the class path. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    ofSources(Path.of(arguments[0])).lines().forEach(System.out::println);
  }

  static PublicSurface ofSources(Path folder) throws IOException, ClassNotFoundException {
    List<Class<?>> classes = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        String name = folder.relativize(file).toString().replaceAll("[/\\\\]", ".");
        if (name.endsWith(".java") && !name.endsWith("-info.java")) {
          classes.add(
              Class.forName(
                  name.replaceFirst("[.]java$", ""), false, PublicSurface.class.getClassLoader()));
        }
      }
    }
    return new PublicSurface(classes);
  }

  List<String> lines() {
    return List.copyOf(declared);
  }

  /** The listed lines that no longer hold. An abstract method may gain a body. */
  List<String> goneFrom(List<String> listing) {
    return listing.stream()
        .filter(line -> !usable.contains(line) && !usable.contains(line.replace(ABSTRACT, ": ")))
        .toList();
  }

  List<String> notIn(List<String> listing) {
    Set<String> listed = new TreeSet<>(listing);
    listing.forEach(line -> listed.add(line.replace(ABSTRACT, ": ")));
    return declared.stream().filter(line -> !listed.contains(line)).toList();
  }

  /** The abstract methods that a subclass written against this listing would lack. */
  List<String> newlyRequiredSince(List<String> listing) {
    Set<String> owners = new TreeSet<>(listing.stream().map(PublicSurface::owner).toList());
    return required.stream()
        .filter(line -> owners.contains(owner(line)) && !listing.contains(line))
        .toList();
  }

  private static String owner(String line) {
    return line.substring(0, line.indexOf(':'));
  }

  private void addClass(Class<?> type) {
    if (!isVisible(type.getModifiers()) || isInternal(type)) {
      return;
    }
    declare(line(type, kind(type) + variables(type.getTypeParameters())));
    for (Type parent : parents(type)) {
      if (isOffered(erased(parent)) && !isImplied(erased(parent))) {
        declare(line(type, "extends " + parent.getTypeName()));
      }
    }
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (isOffered(constructor)) {
        declare(line(type, modifiers(type, constructor) + signature(constructor, "new")));
      }
    }
    for (Class<?> source : lineage(type).toList()) {
      addMembers(type, source);
    }
    Stream.of(type.getDeclaredClasses()).forEach(this::addClass);
  }

  /** Adds what a class has from a source, which is the class itself or one of its supertypes. */
  private void addMembers(Class<?> type, Class<?> source) {
    boolean own = source == type || !isVisible(source.getModifiers());
    for (Field field : source.getDeclaredFields()) {
      if (isOffered(field)) {
        String what = field.getGenericType().getTypeName() + " " + field.getName();
        add(line(type, modifiers(type, field) + what), own);
      }
    }
    for (Method method : source.getDeclaredMethods()) {
      boolean inherited = !Modifier.isStatic(method.getModifiers()) || !source.isInterface();
      if (source != type && !inherited) {
        continue;
      }
      String what = method.getGenericReturnType().getTypeName() + " " + method.getName();
      String line = line(type, modifiers(type, method) + signature(method, what));
      boolean listedElsewhere = source != type && isOffered(source);
      if (line.contains(ABSTRACT) && !listedElsewhere && isStillAbstract(type, method)) {
        required.add(line);
        if (isOffered(method)) {
          declare(line);
        }
      } else if (isOffered(method)) {
        add(line, own && !overrides(type, method) && !isMadeForEveryEnum(method));
      }
    }
  }

  private void declare(String line) {
    add(line, true);
  }

  private void add(String line, boolean isDeclared) {
    usable.add(line);
    if (isDeclared) {
      declared.add(line);
    }
  }

  private static List<Type> parents(Class<?> type) {
    return Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .toList();
  }

  private static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.concat(
        Stream.of(type), parents(type).stream().flatMap(parent -> lineage(erased(parent))));
  }

  private static Class<?> erased(Type type) {
    return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
  }

  private static boolean isImplied(Class<?> parent) {
    return parent == Object.class || parent == Enum.class || parent == Record.class;
  }

  private static boolean isMadeForEveryEnum(Method method) {
    return method.getDeclaringClass().isEnum()
        && Set.of("values", "valueOf").contains(method.getName());
  }

  private static boolean overrides(Class<?> type, Method method) {
    return lineage(type)
        .filter(parent -> parent != type && isVisible(parent.getModifiers()))
        .flatMap(parent -> Stream.of(parent.getDeclaredMethods()))
        .anyMatch(
            other ->
                isVisible(other.getModifiers())
                    && !Modifier.isStatic(other.getModifiers())
                    && isCalledAlike(other, method)
                    && other.getGenericReturnType().equals(method.getGenericReturnType()));
  }

  private static boolean isStillAbstract(Class<?> type, Method method) {
    return Stream.of(type.getMethods())
        .noneMatch(
            other -> isCalledAlike(other, method) && !Modifier.isAbstract(other.getModifiers()));
  }

  private static boolean isCalledAlike(Method one, Method other) {
    return one.getName().equals(other.getName())
        && Arrays.equals(one.getParameterTypes(), other.getParameterTypes());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static boolean isOffered(Class<?> type) {
    return isVisible(type.getModifiers()) && !isInternal(type);
  }

  private static <M extends Member & AnnotatedElement> boolean isOffered(M member) {
    return isVisible(member.getModifiers())
        && !member.isSynthetic()
        && !isInternal(member)
        && !servesInternalComponent(member);
  }

  /** Goes by name, so that a release from before the mark existed can be listed too. */
  private static boolean isInternal(AnnotatedElement element) {
    return Stream.of(element.getDeclaredAnnotations())
        .anyMatch(
            mark -> mark.annotationType().getName().equals("jp.genba.compatibility.Internal"));
  }

  private static boolean servesInternalComponent(Member member) {
    Class<?> type = member.getDeclaringClass();
    if (!type.isRecord() || !(member instanceof Executable called)) {
      return false;
    }
    Stream<String> internal =
        Stream.of(type.getDeclaredFields()).filter(PublicSurface::isInternal).map(Field::getName);
    if (called instanceof Method) {
      return called.getParameterCount() == 0 && internal.anyMatch(called.getName()::equals);
    }
    Object[] canonical = Stream.of(type.getRecordComponents()).map(c -> c.getType()).toArray();
    return Arrays.equals(called.getParameterTypes(), canonical)
        && Stream.of(type.getRecordComponents())
            .map(component -> component.getName())
            .anyMatch(internal.toList()::contains);
  }

  private static boolean callersMayExtend(Class<?> type) {
    return !type.isSealed()
        && !Modifier.isFinal(type.getModifiers())
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors())
                .anyMatch(constructor -> isVisible(constructor.getModifiers())));
  }

  private static String kind(Class<?> type) {
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "enum" : "record";
    }
    String closed = callersMayExtend(type) ? "" : "closed ";
    if (type.isInterface()) {
      return closed + "interface";
    }
    return closed + (Modifier.isAbstract(type.getModifiers()) ? "class, abstract" : "class");
  }

  /** Only the modifiers that can make a difference to a caller. */
  private static String modifiers(Class<?> type, Member member) {
    int shown = Modifier.PROTECTED | Modifier.STATIC;
    if (member instanceof Field || callersMayExtend(type)) {
      shown |= Modifier.FINAL;
    }
    int all = member.getModifiers();
    String words = (all & shown) == 0 ? "" : Modifier.toString(all & shown) + " ";
    return (Modifier.isAbstract(all) && callersMayExtend(type) ? "abstract " : "") + words;
  }

  private static String signature(Executable called, String name) {
    String parameters = names(called.getGenericParameterTypes(), ", ");
    String thrown = names(called.getGenericExceptionTypes(), ", ");
    return (variables(called.getTypeParameters()) + " " + name).strip()
        + "("
        + (called.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + (thrown.isEmpty() ? ")" : ") throws " + thrown);
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds(), " & "))
            .collect(joining(", ", "<", ">"))
            .replace(" extends java.lang.Object", "");
  }

  private static String names(Type[] types, String between) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(between));
  }

  private static String line(Class<?> type, String what) {
    return (type.getName() + ": " + what).replaceAll("(jp[.]genba|java[.](lang|util|time))[.]", "");
  }
}
