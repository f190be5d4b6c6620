package jp.genba.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The comparison itself, on a small library before and after some careless changes. */
class PublicSurfaceTest {
  public static final class Before {
    public interface Source {
      String read();

      String name();
    }

    public record Reading(int level) {}

    public enum Cause {
      FLOOD,
      SNOW
    }

    public static class Tools {
      public void removed() {}

      public void hidden() {}

      public void marked() {}

      public void throwing() {}

      public void movedUp() {}

      public List<String> retyped() {
        return List.of();
      }
    }
  }

  public static final class After {
    @Internal
    public interface Counted {
      int count();
    }

    public interface Source extends Counted {
      String read();

      default String name() {
        return "";
      }

      @Internal
      void close();
    }

    public record Reading(int level, @Internal int accuracy) {
      public Reading(int level) {
        this(level, 0);
      }
    }

    public enum Cause {
      FLOOD,
      TSUNAMI,
      @Internal
      TRIAL
    }

    @Internal
    public static class Base {
      public void movedUp() {}
    }

    public static class Tools extends Base {
      void hidden() {}

      @Internal
      public void marked() {}

      public void throwing() throws IOException {}

      public Set<String> retyped() {
        return Set.of();
      }
    }
  }

  private static final String AFTER = "compatibility.PublicSurfaceTest$After";

  private final PublicSurface after = new PublicSurface(List.of(After.class));
  private final List<String> listing =
      new PublicSurface(List.of(Before.class))
          .lines().stream().map(line -> line.replace("$Before", "$After")).toList();

  private static List<String> shortened(List<String> lines) {
    return lines.stream().map(line -> line.replace(AFTER + "$", "")).toList();
  }

  @Test
  void findsWhatIsRemovedHiddenOrChangedButNotWhatStillWorks() {
    assertThat(shortened(after.goneFrom(listing)))
        .containsExactlyInAnyOrder(
            "Cause: static final Cause SNOW",
            "Tools: void removed()",
            "Tools: void hidden()",
            "Tools: void marked()",
            "Tools: void throwing()",
            "Tools: List<String> retyped()");
  }

  @Test
  void findsANewAbstractMethodEvenIfItIsInternalOrInherited() {
    assertThat(shortened(after.newlyRequiredSince(listing)))
        .containsExactly("Source: abstract int count()", "Source: abstract void close()");
  }

  @Test
  void findsWhatIsNewUnlessItIsInternal() {
    assertThat(shortened(after.notIn(listing)))
        .containsExactlyInAnyOrder(
            "Cause: static final Cause TSUNAMI",
            "Source: abstract int count()",
            "Tools: void throwing() throws java.io.IOException",
            "Tools: Set<String> retyped()");
  }
}
