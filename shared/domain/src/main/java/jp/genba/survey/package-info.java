/**
 * The national house survey (住家の被害認定), first stage: from a building's answers to one of six grades.
 * It may use {@code record} and {@code text}.
 */
package jp.genba.survey;
