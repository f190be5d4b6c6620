/**
 * Replays a file of past water levels as a drill, to show when a town's criteria would have been
 * met. It reads the plans, and stores nothing. It may use the domain, the shared views, and the
 * console's frame and file options.
 */
package jp.genba.server.console.replay;
