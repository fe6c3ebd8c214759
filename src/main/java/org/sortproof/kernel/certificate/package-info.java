/** The trusted checker for sortnetopt's certificates. */
package org.sortproof.kernel.certificate;
