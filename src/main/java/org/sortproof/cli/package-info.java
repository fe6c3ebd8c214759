/** The commands: they read options, call the API and print its results. */
package org.sortproof.cli;
