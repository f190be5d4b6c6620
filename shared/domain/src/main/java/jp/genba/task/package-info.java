/**
 * What headquarters asks of its people and what comes of it: tasks, residents' calls, and which
 * places have been looked at. It uses records, plans, the muster and the package {@code safety}.
 */
package jp.genba.task;
