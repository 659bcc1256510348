/** How a jar adds stress models and strength laws. */
package org.gbrisk.plugin;
