/**
 * Gives the tables of a sheet their meaning as records. Whatever could bear on a count is either
 * understood or becomes a question. The meaning follows from each type's declaration and labels.
 *
 * <p>It may use the packages {@code change}, {@code damage}, {@code export}, {@code intake}, {@code
 * intake.sheet}, {@code office}, {@code plan}, {@code record}, {@code review}, {@code rule} and
 * {@code text}. Its library is Gson. It runs on Android, so it keeps to API 26.
 */
package jp.genba.intake.ledger;
