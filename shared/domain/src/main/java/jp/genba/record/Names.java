package jp.genba.record;

/** Finds the id of a gauge, site or incident from what a user called it. */
@FunctionalInterface
public interface Names {
  Names AS_WRITTEN = (reference, written) -> written;

  /** Refuses, listing the known names, when there is no such thing. */
  String resolve(Reference reference, String written);
}
