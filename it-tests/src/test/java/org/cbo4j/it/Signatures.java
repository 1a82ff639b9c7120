package org.cbo4j.it;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Prints what callers and subclasses can see of a type, with every name in full. */
final class Signatures {
  private static final int SHOWN =
      Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT | Modifier.FINAL;

  private Signatures() {}

  static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  static String heading(Class<?> type) {
    String kind =
        type.isInterface()
            ? "interface"
            : type.isEnum() ? "enum" : type.isRecord() ? "record" : "class";
    boolean plain = kind.equals("class");
    int modifiers = type.getModifiers() & (plain ? SHOWN : Modifier.PUBLIC | Modifier.PROTECTED);
    return Modifier.toString(modifiers)
        + (type.isSealed() ? " sealed " : " ")
        + kind
        + " "
        + type.getName()
        + variables(type.getTypeParameters(), "")
        + (type.isRecord()
            ? list(type.getRecordComponents(), part -> part.getName(), "(", ")")
            : "")
        + (plain && type.getSuperclass() != Object.class
            ? " extends " + type.getGenericSuperclass().getTypeName()
            : "")
        + list(
            type.getGenericInterfaces(),
            Type::getTypeName,
            type.isInterface() ? " extends " : " implements ",
            "");
  }

  /** Returns the fields, the constructors and the methods, each in the order of their names. */
  static List<String> members(Class<?> type) {
    return Stream.of(
            sorted(type.getDeclaredFields(), Signatures::field),
            sorted(type.getDeclaredConstructors(), Signatures::executable),
            sorted(type.getDeclaredMethods(), Signatures::executable))
        .flatMap(List::stream)
        .toList();
  }

  private static <M extends Member> List<String> sorted(M[] members, Function<M, String> print) {
    return Arrays.stream(members)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .sorted(Comparator.<M, String>comparing(Member::getName).thenComparing(print))
        .map(print)
        .toList();
  }

  private static String field(Field field) {
    return modifiers(field) + use(field.getAnnotatedType()) + " " + field.getName();
  }

  private static String executable(Executable code) {
    String name =
        code instanceof Method method
            ? (method.isDefault() ? "default " : "")
                + variables(method.getTypeParameters(), " ")
                + use(method.getAnnotatedReturnType())
                + " "
                + method.getName()
            : code.getDeclaringClass().getSimpleName();
    String parameters =
        Arrays.stream(code.getAnnotatedParameterTypes())
            .map(Signatures::use)
            .collect(joining(", "));
    return modifiers(code)
        + name
        + "("
        + (code.isVarArgs() ? parameters.replaceFirst("\\[]$", "...") : parameters)
        + ")"
        + list(code.getGenericExceptionTypes(), Type::getTypeName, " throws ", "");
  }

  private static String modifiers(Member member) {
    int modifiers = member.getModifiers() & SHOWN & ~Modifier.PUBLIC;
    return modifiers == 0 ? "" : Modifier.toString(modifiers) + " ";
  }

  private static String use(AnnotatedType type) {
    return (type.isAnnotationPresent(Nullable.class) ? "@Nullable " : "")
        + type.getType().getTypeName();
  }

  private static String variables(TypeVariable<?>[] variables, String after) {
    return list(
        variables,
        each ->
            each.getName()
                + list(each.getBounds(), Type::getTypeName, " extends ", "")
                    .replace(" extends java.lang.Object", ""),
        "<",
        ">" + after);
  }

  private static <T> String list(
      T[] items, Function<T, String> print, String before, String after) {
    return items.length == 0
        ? ""
        : Arrays.stream(items).map(print).collect(joining(", ", before, after));
  }
}
