// Package e2e tests the built server on loopback, with real OpenSSH and Chromium.
package e2e
