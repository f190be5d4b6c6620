/**
 * Changing a town's plan file and putting it in force. Edits work on the file's own nodes, so what
 * they do not touch stays as it was written. It uses the domain and the store, and no screen.
 */
package jp.genba.server.plan;
