/** Results as text, JSON, pictures and pages. */
package org.sortproof.report;
