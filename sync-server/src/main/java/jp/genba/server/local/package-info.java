/**
 * A whole server in one object, for the demo and the tests. It may use any part of the server, and
 * no part uses it.
 */
package jp.genba.server.local;
