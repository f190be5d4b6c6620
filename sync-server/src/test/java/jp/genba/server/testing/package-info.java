/**
 * What the server's tests share with one another and with the tests of both sides. It knows no
 * device.
 */
package jp.genba.server.testing;
