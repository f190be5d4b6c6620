/**
 * What the app and the console both show of work in the field: tasks, gates, shelters, residents'
 * calls and the places that were checked. It uses the views and {@code web.screen}.
 */
package jp.genba.web.dispatch;
