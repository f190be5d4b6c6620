/**
 * Evacuation orders (避難情報): which are in force, which criteria await a decision, and when lifting
 * can be considered.
 *
 * <p>It may use the packages {@code flood}, {@code office}, {@code plan}, {@code record}, {@code
 * rule} and {@code text}. Its library is Gson. It runs on Android, so it keeps to API 26.
 */
package jp.genba.order;
