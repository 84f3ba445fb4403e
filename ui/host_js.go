package ui

import "mythmaze/ui/internal/browser"

var openHost = browser.Open
