/**
 * The intended differences between this build and the last release. Each entry excuses one field
 * after one statement, and every field that differs there needs an entry:
 *
 * - `says` is what holds now.
 * - `statement` matches the statement after which the two runs differ.
 * - `field` matches the name of the field, such as `0.@title`. See observe.js.
 * - `change` takes the field's value in the last release and in this build.
 *
 * An entry that excuses nothing fails a test.
 */
export const CORRECTIONS = [];
