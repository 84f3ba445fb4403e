//go:build !js

package ui

import "mythmaze/ui/internal/local"

var openHost = local.Open
