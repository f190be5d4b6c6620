/**
 * Giving tasks, watching over the people who are out, and recalling them. It uses the console's
 * frame, the devices and the shared screens.
 */
package jp.genba.server.console.dispatch;
