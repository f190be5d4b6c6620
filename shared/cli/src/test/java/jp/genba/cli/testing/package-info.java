/** What the tests of both command lines share. It knows neither the device nor the server. */
package jp.genba.cli.testing;
