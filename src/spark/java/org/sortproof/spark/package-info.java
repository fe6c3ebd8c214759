/** Drivers that run the search and the SAT instances on Apache Spark. Nothing here is trusted. */
package org.sortproof.spark;
