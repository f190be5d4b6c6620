/**
 * Who is out, who is overdue or calling for help, recalls, the time to withdraw before a tsunami,
 * and the gates. It uses records, plans and rules.
 */
package jp.genba.safety;
