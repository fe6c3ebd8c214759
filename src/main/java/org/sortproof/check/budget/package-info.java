/**
 * Budget logs go through their kernel, under the driver of {@code check.log}. Read {@code
 * BudgetLogCheck} first.
 */
package org.sortproof.check.budget;
