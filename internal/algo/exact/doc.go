// Package exact finds the best half-duplex route and proves it best.
package exact
